import { check, explain, plan } from '../../src';
import { runCodemod, testCodemod } from '../../src/testing';
import { gitProject, tempProject } from '../support/cli';
import { javaFile, pathOf, SHOP } from '../support/shop';

const WORDS = { name: 'mark', title: 'Mark the points', demand: 'can be marked' };
const NOT_TODAY = { 'not-today': { title: 'Not today', next: 'Try tomorrow.' } };
const INVOICES = pathOf('billing.Invoices');
const ORDERS = pathOf('orders.Orders');
const insert = (file: string, text = '// marked\n') => ({ file, start: 0, end: 0, text });
const returning = (outcome: unknown) => ({ ...WORDS, java: () => outcome });

/** One change for each point, so that two of them edit the same file in the same way. */
const mark = {
  ...WORDS,
  reasons: NOT_TODAY,
  async java(project) {
    const points = project.points().filter(({ file }) => !project.textOf(file).startsWith('// marked'));
    const isLeft = (point) => point.class.endsWith('Refunds');
    return {
      changes: points
        .filter((point) => !isLeft(point))
        .map((point) => ({ members: [point], edits: [insert(point.file)] })),
      skips: points.filter(isLeft).map((point) => ({ ...point, code: 'not-today', message: 'It is late.' })),
    };
  },
};
const plugins = [{ codemods: [mark] }];
const shop = gitProject(SHOP);

test('its codemod follows the default plan, or runs where phases names it', async () => {
  const namesWith = async (phases?) => (await plan(shop.root, { plugins, phases })).phases.map(({ name }) => name);
  expect((await namesWith()).slice(2)).toEqual(['qualifier-to-resource', 'mark']);
  expect(await namesWith(['mark', 'explicit-bean-names'])).toEqual(['mark', 'explicit-bean-names']);
  expect(await namesWith(['explicit-bean-names'])).toEqual(['explicit-bean-names']);
  await expect(namesWith(['makr'])).rejects.toThrow('Did you mean "mark"?');
});

test('check and explain know it', async () => {
  expect((await check(shop.root, { plugins, phases: ['mark'] })).findings).toHaveLength(3);
  const { points } = await explain(shop.root, { plugins, point: 'Refunds.orders' });
  expect(points[0].codemods.at(-1)).toMatchObject({ phase: 'mark', action: 'skip', code: 'not-today' });
});

test('reports and commits take their words from a plug-in file', () => {
  const code = tempProject({
    'plugin.ts': `export const codemods = [{ ...${JSON.stringify({ ...WORDS, reasons: NOT_TODAY })}, java(project: any) {
      const [first, second] = project.points();
      const edits = [{ file: first.file, start: 0, end: 0, text: '// marked\\n' }];
      return { changes: [{ members: [first], edits }], skips: [{ ...second, code: 'not-today', message: 'Late.' }] };
    } }];`,
  });
  const project = gitProject(SHOP);
  const flags = ['--plugin', code.path('plugin.ts'), '--phases', 'mark'];
  expect(project.run('plan', ...flags).stdout).toMatch(/Not today[^]*Late\.[^]*Try tomorrow\./);
  expect(project.run('check', ...flags).stdout).toContain('can be marked');
  project.json('apply', '--commit', ...flags);
  expect(project.git('log', '-1', '--format=%s')).toBe('Mark the points (mark)');
});

test("changes to one file become one, with the file's line breaks", async () => {
  const text = SHOP[ORDERS].replaceAll('\n', '\r\n');
  const { files, changed } = await runCodemod(mark, { ...SHOP, [ORDERS]: text });
  expect(files[ORDERS]).toBe(`// marked\r\n${text}`);
  expect(changed.map(({ member }) => member)).toEqual(['card', 'stock', 'refunds']);
});

test('a change that needs an excluded file is skipped whole', async () => {
  const codemod = returning({ changes: [{ members: [], edits: [insert(INVOICES), insert(ORDERS)] }] });
  const options = { plugins: [{ codemods: [codemod] }], phases: ['mark'], exclude: ['**/orders'] };
  const [{ files, skipped }] = (await plan(shop.root, options)).phases;
  expect(files).toEqual([]);
  expect(skipped).toMatchObject([{ file: INVOICES, code: 'excluded-file' }]);
});

test('it gets the scripts of a project without injection', async () => {
  const codemod = {
    ...WORDS,
    typescript: ({ paths }) => ({ changes: paths.map((path) => ({ members: [], edits: [insert(path)] })) }),
  };
  expect((await runCodemod(codemod, { 'a.ts': 'export {};' })).files).toEqual({ 'a.ts': '// marked\nexport {};' });
});

test.each([
  [{ ...mark, name: 'field-to-constructor' }, 'has the name of another'],
  [{ ...mark, name: 'My Codemod' }, 'name: expected a value like use-clock'],
  [{ ...mark, title: undefined }, 'the key "title" is missing'],
  [{ ...WORDS, Java: mark.java }, 'Did you mean "java"?'],
  [WORDS, 'needs a function called java or typescript'],
  [{ ...mark, reasons: { cycle: NOT_TODAY['not-today'] } }, 'the skip code cycle, which is taken'],
  [{ ...mark, reasons: { odd: { title: 'Odd' } } }, 'reasons.odd: the key "next" is missing'],
  [{ ...WORDS, java: () => Promise.reject(new Error('no luck')) }, 'The codemod mark failed: no luck'],
  [{ ...WORDS, java: (project) => project.textOf('pom.xml') }, 'pom.xml is not among project.paths'],
  [returning(undefined), 'expected an object, not undefined'],
  [returning({ changes: [{ members: [], edits: [insert('pom.xml')] }] }), 'it edits pom.xml, which is not among'],
  [returning({ changes: [{ members: [], edits: [{ ...insert(ORDERS), end: 1e6 }] }] }), 'does not lie in'],
  [returning({ changes: [{ members: [], edits: [{ ...insert(ORDERS), start: -1 }] }] }), 'edits[0].start: expected 0'],
  [
    returning({ skips: [{ file: ORDERS, line: 1, class: 'A', member: '', code: 'odd', message: '' }] }),
    'unknown value "odd"',
  ],
])('mistake %# is named', async (codemod, complaint) => {
  const error = { name: 'UserError', message: expect.stringContaining(complaint) };
  await expect(runCodemod(codemod, SHOP)).rejects.toMatchObject(error);
});

test('a container that it describes is migrated, but for what it keeps', async () => {
  const project = tempProject({
    'cart.ts': `import { Managed, Wire } from '@acme/di';
@Managed() export class Prices {}
@Managed() export class Cart {
  @Wire(Prices) private prices!: Prices;
  @Wire(Prices, LAZY) private later!: Prices;
}\n`,
  });
  const whyKeep = ({ decorators }) => (decorators[0].args.includes('LAZY') ? 'It is lazy.' : undefined);
  const acme = {
    id: 'acme',
    title: 'Acme',
    modules: ['@acme/di'],
    decorators: { Wire: 'inject', Managed: 'bean' },
    whyKeep,
  };
  const phaseWith = async (containers) => (await plan(project.root, { plugins: [{ containers }] })).phases[1];
  const faulty = { ...acme, whyKeep: () => JSON.parse('') };
  await expect(phaseWith([faulty])).rejects.toThrow('The container acme failed on cart.ts');
  expect((await phaseWith([])).changed).toEqual([]);
  expect(await phaseWith([acme])).toMatchObject({
    changed: [{ member: 'prices' }],
    skipped: [{ message: 'It is lazy.' }],
  });
});

describe('facts about a library', () => {
  const project = tempProject({
    ...SHOP,
    ...javaFile('orders.Packer', '@com.acme.Worker class Packer { @Autowired Stock stock; }'),
    ...javaFile('orders.Job', '@com.acme.Worker @com.acme.Nightly class Job { @Autowired Stock stock; }'),
  });
  const fateWith = async (libraries) => {
    const [, { changed, skipped }] = (await plan(project.root, { plugins: [{ libraries }], classpath: false })).phases;
    const packer = changed.some((place) => place.class.endsWith('Packer'));
    return { packer, job: skipped.find((place) => place.class.endsWith('Job'))?.code };
  };

  test('let one class move and hold another back', async () => {
    const acme = { name: 'Acme', stereotypes: { 'com.acme.Worker': 'value' }, instantiates: ['com.acme.Nightly'] };
    expect((await fateWith([])).packer).toBe(false);
    expect(await fateWith([acme])).toEqual({ packer: true, job: 'foreign-instantiation' });
  });

  test.each([
    [{ name: 'Acme', instantiate: [] }, 'Did you mean "instantiates"?'],
    [{ name: 'Acme', instantiates: 'a.B' }, 'libraries[0].instantiates: expected a list'],
    [{ name: 'Acme', types: { 'a.B': 'a.C' } }, 'libraries[0].types.a.B: expected a list'],
    [{}, 'the key "name" is missing'],
  ])('%j is refused', async (library, complaint) => {
    await expect(fateWith([library])).rejects.toThrow(complaint);
  });
});

describe('testCodemod', () => {
  const under = (folder: string, files: object) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
  const fixture = (output: object, input: object = SHOP) =>
    tempProject({ ...under('input', input), ...under('output', output) }).root;
  const marked = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, `// marked\n${SHOP[path]}`]));
  const start = SHOP[INVOICES].indexOf('card');

  test('passes on the right output', async () => {
    expect((await testCodemod(mark, fixture(marked(INVOICES, ORDERS)))).skipped).toMatchObject([{ code: 'not-today' }]);
  });

  test.each([
    ['a change that is not expected', mark, fixture(marked(INVOICES)), 'Orders.java'],
    [
      'a second run that changes more',
      returning({ changes: [{ members: [], edits: [insert(ORDERS)] }] }),
      fixture(marked(ORDERS)),
      'A second run',
    ],
    [
      'a change of wiring',
      returning({ changes: [{ members: [], edits: [{ file: INVOICES, start, end: start + 4, text: 'cash' }] }] }),
      fixture({}),
      'The self-check',
    ],
    ['an input that does not parse', mark, fixture({}, { 'A.java': '@Service class {' }), 'A.java'],
    ['a missing input', mark, tempProject().root, 'does not exist'],
  ])('fails on %s', async (_, codemod, folder, complaint) => {
    await expect(testCodemod(codemod, folder)).rejects.toThrow(complaint);
  });
});
