import { existsSync } from 'node:fs';
import { beanshift, gitProject, tempProject } from '../support/cli';
import { INVERSIFY, javaFile, names, pathOf, service, SHOP } from '../support/shop';

const BILLING = 'src/main/java/shop/billing';
const MOVE = ['--phases', 'field-to-constructor'];

/** A class in billing has a subclass outside it. */
const FAMILY = {
  ...SHOP,
  ...service('billing.Ledger', 'Card card'),
  ...javaFile('orders.Archive', '@Service\npublic class Archive extends shop.billing.Ledger {}'),
};

test('a plan sees the rest of the build, and counts paths from its own folder', () => {
  const { phases, warnings } = tempProject(FAMILY).json('plan', BILLING, ...MOVE);
  expect(phases[0].changed).toMatchObject([{ file: 'Invoices.java', member: 'card' }]);
  expect(phases[0].diff).toContain('+++ b/Invoices.java');
  expect(phases[0].skipped).toMatchObject([
    { file: 'Ledger.java', code: 'excluded-file', culprit: { file: '../orders/Archive.java' } },
  ]);
  expect(warnings).toEqual([]);
});

test('globs start from the folder, and those of the config from the config', () => {
  const config = { 'beanshift.config.json': '{ "version": 1, "exclude": ["src/main/java/shop/orders"] }' };
  const project = tempProject({ ...SHOP, ...config });
  const changed = (...flags: string[]) => names(project.json('check', 'src/main', ...MOVE, ...flags).findings);
  expect(changed()).toEqual(['Invoices.card']);
  expect(changed('--exclude', 'java/shop/billing')).toEqual(['Orders.stock']);
});

test('apply, its patches and undo stay in the folder', () => {
  const project = gitProject(FAMILY);
  const patches = tempProject();
  project.run('plan', BILLING, ...MOVE, '--out', patches.root);
  expect(project.run('apply', BILLING, ...MOVE, '--commit').status).toBe(0);
  expect(project.git('diff', '--name-only', 'HEAD~1')).toBe(pathOf('billing.Invoices'));
  expect(existsSync(project.path('.beanshift'))).toBe(false);
  const applied = project.snapshot();
  expect(project.run('undo', BILLING).status).toBe(0);
  expect(project.snapshot()).toEqual(FAMILY);
  project.git('apply', patches.path('01-field-to-constructor.patch'));
  expect(project.snapshot()).toEqual(applied);
});

test('undo points to an apply in a folder above', () => {
  const project = tempProject(SHOP);
  project.run('apply');
  expect(project.run('undo', BILLING)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`There is one in ${project.root}:`),
  });
});

test('verify and explain see a bean outside the folder', () => {
  const project = gitProject(SHOP);
  project.write(javaFile('orders.Gift', '@Primary\n@Service\npublic class Gift implements shop.billing.Payment {}'));
  const differences = (dir: string) => project.json('verify', dir, '--against', 'main').differences;
  expect(differences(BILLING)).toMatchObject([{ file: 'Invoices.java', after: 'gift' }]);
  expect(differences(`${BILLING}/../orders`)).toMatchObject([{ file: '../billing/Invoices.java' }]);

  const [point] = project.json('explain', 'Invoices.card', BILLING).points;
  expect(point.file).toBe('Invoices.java');
  expect(point.resolutions[0].candidates.find(({ chosen }) => chosen).at.file).toBe('../orders/Gift.java');
});

test('scan counts the folder alone, and says so', () => {
  const { languages, warnings } = tempProject(SHOP).json('scan', BILLING);
  expect(languages[0].beans).toBe(3);
  expect(warnings).toEqual([expect.stringContaining('part of the build in')]);
});

test('a folder that its build ignores is read alone, with a warning', () => {
  const project = gitProject({ ...SHOP, '.gitignore': 'billing/' });
  const { status, stderr } = beanshift(['check'], { cwd: project.path(BILLING) });
  expect(status).toBe(1);
  expect(stderr).toContain('the rest was not read');
});

test('a TypeScript source folder gets the tsconfig above it', () => {
  const project = tempProject({
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "erasableSyntaxOnly": true } }',
    'src/cart.ts': INVERSIFY['web/cart.ts'],
  });
  expect(project.json('plan', 'src', ...MOVE).phases[0].diff).toContain('this.prices = prices;');
});
