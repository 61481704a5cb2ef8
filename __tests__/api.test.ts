import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dependencies } from '../package.json';
import { ENVIRONMENT, gitProject, REPOSITORY, tempProject } from './support/cli';
import { INVERSIFY, pathOf, SHOP } from './support/shop';

/** A project with the packed package and its declared dependencies, so that `files` and `exports` count. */
const consumer = tempProject();

beforeAll(() => {
  // npm would run the build of a folder that it packs, whatever its flags say.
  const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  const source = tempProject({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const path of manifest.files) cpSync(join(REPOSITORY, path), source.path(path), { recursive: true });
  const pack = ['pack', '--silent', '--offline', '--pack-destination', consumer.root];
  const tarball = execFileSync('npm', pack, { cwd: source.root, encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', tarball], { cwd: consumer.root });
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(consumer.path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(join(REPOSITORY, 'node_modules', name), consumer.path(`node_modules/${name}`));
  }
  renameSync(consumer.path('package'), consumer.path('node_modules/beanshift'));
  cpSync(join(REPOSITORY, 'examples'), consumer.path('examples'), {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
});

const COMMAND = 'node_modules/beanshift/dist/bin/beanshift.js';

const node = (args: string[], env = {}) =>
  spawnSync(process.execPath, args, { cwd: consumer.root, env: { ...ENVIRONMENT, ...env }, encoding: 'utf8' });

/** What an expression resolves to, or the name and message of its error. */
function evaluate(expression: string, dir = '', load = "const api = require('beanshift')", type = 'commonjs') {
  const script = `${load}; const dir = ${JSON.stringify(dir)};
    Promise.resolve(${expression}).catch(String).then((value) => console.log(JSON.stringify(value)));`;
  const { stdout, stderr } = node([`--input-type=${type}`, '--eval', script]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const shop = gitProject(SHOP);

test('require and import give what the commands print', () => {
  expect(evaluate('api.scan(dir)', shop.root)).toEqual(shop.json('scan'));
  const imports = "import { scan, plan, apply } from 'beanshift'";
  expect(evaluate('plan(dir)', shop.root, imports, 'module')).toEqual(shop.json('plan'));
});

test('it exports the commands, the transforms, the schema and nothing else', () => {
  expect(evaluate('Object.keys(api).sort()')).toEqual([
    'apply',
    'check',
    'explain',
    'plan',
    'record',
    'scan',
    'undo',
    'verify',
  ]);
  const reaches = (path: string) => node(['--eval', `require.resolve('beanshift/${path}')`]).status === 0;
  const open = ['testing', 'package.json', 'beanshift.schema.json', 'dist/transforms/field-to-constructor.js'];
  expect([...open, 'dist/src/plan/plan.js'].filter(reaches)).toEqual(open);
});

test('apply writes, with options for each phase', () => {
  const project = gitProject(SHOP);
  const options = "{ phases: [{ name: 'field-to-constructor', include: ['**/orders'] }] }";
  expect(evaluate(`api.apply(dir, ${options})`, project.root).summary.files).toBe(1);
  expect(project.git('diff', '--name-only')).toBe(pathOf('orders.Orders'));
});

test('check, explain, verify and undo give what the commands print', () => {
  const project = gitProject(SHOP);
  const calls = "Promise.all([api.check(dir, { strict: true }), api.explain(dir, { point: 'Invoices.card' })])";
  expect(evaluate(calls, project.root)).toEqual([
    project.json('check', '--strict'),
    project.json('explain', 'Invoices.card'),
  ]);
  const path = pathOf('billing.Invoices');
  const rewired = project.write({ [path]: SHOP[path].replace('card', 'cash') }).snapshot();
  expect(evaluate("api.verify(dir, { against: 'main' })", project.root)).toEqual(
    project.json('verify', '--against', 'main'),
  );
  const undone = evaluate('api.apply(dir, { allowDirty: true }).then(() => api.undo(dir))', project.root);
  expect(undone.files).toContain(path);
  expect(project.snapshot()).toEqual(rewired);
});

test('a wrong call rejects, and says what is wrong', () => {
  const calls = [
    ["api.record(dir, { run: 'mvn test' })", 'options: the key "out" is missing.'],
    ['api.verify(dir)', 'options: the key "against" is missing.'],
    ['api.explain(dir, {})', 'options: the key "point" is missing.'],
    ["api.plan(dir, { phases: ['nope'] })", 'options: phases[0]: unknown value "nope".'],
    ["api.plan(dir, { phase: ['x'] })", 'options: unknown key "phase". Did you mean "phases"?'],
    ['api.plan(dir, { commit: true })', 'options: unknown key "commit".'],
    ["api.apply(dir, { allowDirty: 'no' })", 'options: allowDirty: expected true or false, not "no".'],
    ['api.plan({ dir })', "Give the folder's path and then the options"],
    ["api.scan(dir + '/missing')", 'The folder'],
  ];
  const all = `Promise.all([${calls.map(([call]) => `${call}.catch(String)`)}])`;
  expect(evaluate(all, shop.root)).toEqual(
    calls.map(([, complaint]) => expect.stringContaining(`UserError: ${complaint}`)),
  );
});

test('its types hold in both kinds of module', () => {
  const source = `import { type Codemod, plan, type Skip } from 'beanshift';
    import { runCodemod } from 'beanshift/testing';
    const own: Codemod = { name: 'own', title: '', demand: '', java: ({ paths }) => ({ notes: paths }) };
    void runCodemod(own, {});
    void plan('.', { phases: ['own'], plugins: [{ codemods: [own] }] });
    export const skips: Promise<readonly Skip[]> = plan('.', { cycles: 'lazy' }).then(({ phases }) => phases[0].skipped);
    // @ts-expect-error no such phase
    void plan('.', { phases: ['nope'] });`;
  consumer.write({ 'script.cts': source, 'script.mts': source });
  const tsc = [
    require.resolve('typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--skipDefaultLibCheck',
    '--module',
    'node16',
    '--lib',
    'es2022',
  ];
  expect(node([...tsc, 'script.cts', 'script.mts'])).toMatchObject({ status: 0, stdout: '' });
});

test('the plug-in in examples passes its own test and runs on the shop', () => {
  expect(node(['examples/plugin/spell-out-qualifiers.test.mjs'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('pass 1'),
  });
  const flags = ['--plugin', 'examples/plugin/spell-out-qualifiers.mjs', '--phases', 'spell-out-qualifiers'];
  expect(node([COMMAND, 'plan', 'examples/shop', ...flags]).stdout).toMatch(
    /\+ +@Qualifier\("voucherGateway"\)\n +private/,
  );
});

test('the steps of docs/extending.md work', () => {
  const page = readFileSync(join(REPOSITORY, 'docs/extending.md'), 'utf8');
  const [codemod, itsTest] = page.match(/(?<=```js\n)[^]*?(?=```)/g)!;
  consumer.write({ 'note-choices.mjs': codemod, 'note-choices.test.mjs': itsTest });
  expect(node(['note-choices.test.mjs'])).toMatchObject({ status: 0, stdout: expect.stringContaining('pass 1') });
  const flags = /npx beanshift plan \S+ (--plugin .*)/.exec(page)![1].split(' ');
  expect(node([COMMAND, 'plan', shop.root, ...flags]).stdout).toContain('+    // Gets Card.');
});

describe('the phased script in examples', () => {
  const script = 'examples/phased-migration.mjs';

  test('runs its own transform on the output of ours', () => {
    const project = gitProject({ 'web/cart.ts': INVERSIFY['web/cart.ts'].replace('readonly ', '') });
    expect(node([script, project.root, 'web'])).toMatchObject({ status: 0, stderr: '' });
    expect(project.git('log', '-2', '--format=%s')).toMatch(/readonly-dependencies\)\n.*field-to-constructor\)$/);
    expect(project.read('web/cart.ts')).toMatch(/constructor\([^]*private readonly prices: Prices/);
  });

  test('commits the modules that have no cycle', () => {
    const project = gitProject(SHOP);
    const { status, stdout } = node([script, project.root, '**/orders', '**/billing']);
    expect(stdout).toMatch(/orders: left alone because of .*\n.*billing: \d+ changed.*\n.*fields: 4 before, 3 now\n$/);
    expect(status).toBe(0);
    expect(project.git('show', '--format=', '--name-only')).toBe(pathOf('billing.Invoices'));
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('explains a dirty tree in one line', () => {
    const project = gitProject(SHOP).write({ 'notes.txt': '' });
    const { status, stderr } = node([script, project.root, '**/billing']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^.*uncommitted changes: notes.txt.*\n$/);
  });

  test('stops when the check fails', () => {
    const project = gitProject(SHOP);
    expect(node([script, project.root, '**/billing'], { CHECK: 'exit 1' }).status).toBe(1);
    expect(project.snapshot()).toEqual(SHOP);
  });
});
