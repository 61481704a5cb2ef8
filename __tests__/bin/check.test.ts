import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import draft4 from 'ajv/lib/refs/json-schema-draft-04.json';
import { gitProject, tempProject } from '../support/cli';
import { INVERSIFY, javaFile, names, pathOf, service, SHOP } from '../support/shop';

const CHECK = ['check', '--phases', 'field-to-constructor'];
const WITH_BASELINE = [...CHECK, '--baseline', 'known.json'];
const ORDERS = pathOf('orders.Orders');

function withBaseline() {
  const project = gitProject(SHOP);
  expect(project.run(...WITH_BASELINE, '--update-baseline').status).toBe(0);
  return project;
}

test('it fails until the plan is applied; skips do not count', () => {
  const project = gitProject(SHOP);
  const { status, stdout } = project.run('check');
  expect(status).toBe(1);
  expect(stdout).toMatch(/Orders.java:\d+ {2}Orders.stock can be a constructor parameter/);
  expect(project.git('status', '--porcelain', '--ignored')).toBe('');
  project.run('apply');
  expect(project.run('check')).toMatchObject({ status: 0, stdout: 'No findings.\n' });
});

test('a finding of a later phase has the line that is on disk', () => {
  const project = gitProject(SHOP);
  const namesAfter = (phases: string) =>
    project.json('check', '--phases', phases).findings.filter(({ phase }) => phase === 'explicit-bean-names');
  expect(namesAfter('field-to-constructor,explicit-bean-names')).toHaveLength(6);
  expect(namesAfter('field-to-constructor,explicit-bean-names')).toEqual(namesAfter('explicit-bean-names'));
});

describe('--baseline', () => {
  test('is written without lines, and passes although code moves', () => {
    const project = withBaseline();
    const { version, findings } = JSON.parse(project.read('known.json'));
    expect(version).toBe(1);
    expect(findings[1]).toEqual({ file: ORDERS, class: 'shop.orders.Orders', member: 'stock', phase: CHECK[2] });
    project.write({ [ORDERS]: `// Moved down.\n\n${SHOP[ORDERS]}` });
    expect(project.run(...WITH_BASELINE)).toMatchObject({ status: 0, stdout: expect.stringContaining('covers 2') });
  });

  test('fails on a new finding alone', () => {
    const project = withBaseline().write(service('billing.Invoices', 'Payment card', 'Cash cash'));
    expect(project.run(...WITH_BASELINE).status).toBe(1);
    expect(names(project.json(...WITH_BASELINE).findings)).toEqual(['Invoices.cash']);
  });

  test('tells of entries that are gone, which an update prunes', () => {
    const project = withBaseline().write(service('billing.Invoices'));
    expect(project.json(...WITH_BASELINE).baseline).toEqual({ known: 1, gone: 1, updated: false });
    project.run(...WITH_BASELINE, '--update-baseline');
    expect(project.json(...WITH_BASELINE).baseline).toEqual({ known: 1, gone: 0, updated: false });
  });

  test('may be written over an empty file, which is no baseline until then', () => {
    const project = gitProject({ ...SHOP, 'known.json': '' });
    expect(project.run(...WITH_BASELINE).status).toBe(2);
    expect(project.run(...WITH_BASELINE, '--update-baseline').status).toBe(0);
    expect(project.run(...WITH_BASELINE).status).toBe(0);
  });

  test('must exist', () => {
    const { status, stderr } = gitProject(SHOP).run(...WITH_BASELINE);
    expect(status).toBe(2);
    expect(stderr).toMatch(/known.json does not exist.*--update-baseline/);
  });

  test.each([
    ['{ "version": 1, "findings": [', 'not valid JSON'],
    ['{ "version": 2, "findings": [] }', 'version: unknown value 2'],
    ['{ "version": 1, "findings": [{ "file": "A.java" }] }', 'findings[0]: the key "class" is missing'],
    ['{ "name": "some other file" }', 'unknown key "name"'],
  ])('%s is neither trusted nor overwritten', (content, complaint) => {
    const project = gitProject({ ...SHOP, 'known.json': content });
    for (const args of [WITH_BASELINE, [...WITH_BASELINE, '--update-baseline']]) {
      expect(project.run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(complaint) });
    }
    expect(project.read('known.json')).toBe(content);
  });
});

describe('--strict', () => {
  const STRICT = ['check', '--strict'];
  const migrated = () => {
    const project = tempProject(SHOP);
    project.run('apply');
    return project;
  };

  test.each([[[]], [['--phases', 'explicit-bean-names']]])('fails on fields that cannot be moved, with %j', (flags) => {
    const project = migrated();
    expect(project.run('check', ...flags).status).toBe(0);
    expect(project.run(...STRICT, ...flags)).toMatchObject({ status: 1, stdout: expect.stringContaining('cycle') });
    expect(project.json(...STRICT, ...flags).findings).toMatchObject([
      { member: 'refunds', phase: 'field-to-constructor', skip: { code: 'cycle' } },
      { member: 'orders', phase: 'field-to-constructor', skip: { code: 'cycle' } },
    ]);
  });

  test('passes those that are ignored or in the baseline', () => {
    const project = migrated();
    project.write({ [ORDERS]: project.read(ORDERS).replace('@Autowired\n', '// beanshift-ignore\n    @Autowired\n') });
    expect(names(project.json(...STRICT).findings)).toEqual(['Refunds.orders']);
    project.run(...STRICT, '--baseline', 'known.json', '--update-baseline');
    expect(project.run(...STRICT, '--baseline', 'known.json').status).toBe(0);
  });

  test('fails on a TypeScript property that cannot be moved', () => {
    const project = tempProject({ ...INVERSIFY, 'web/main.ts': "import { Cart } from './cart';\nnew Cart();" });
    expect([project.run('check').status, names(project.json(...STRICT).findings)]).toEqual([0, ['Cart.prices']]);
  });

  test('fails on a file that cannot be read, unless it is excluded, and on a glob that matches nothing', () => {
    const project = tempProject(javaFile('orders.Torn', '@Service\npublic class Torn {\n<<<<<<< HEAD'));
    expect([project.run('check').status, project.run(...STRICT).status]).toEqual([0, 1]);
    expect(project.json(...STRICT).faults).toEqual([expect.stringContaining('Torn.java:')]);
    expect(project.run(...STRICT, '--exclude', 'Torn.java').status).toBe(0);
    expect(project.run(...STRICT, '--include', 'biling').status).toBe(1);
    expect(project.json(...STRICT, '--include', 'biling').faults).toEqual([expect.stringContaining('"biling"')]);
  });
});

describe('with file names', () => {
  const INVOICES = pathOf('billing.Invoices');
  const shop = tempProject({ ...SHOP, ...javaFile('orders.Rush', '@Service\npublic class Rush extends Orders {}') });

  test.each([
    [[ORDERS], ['Orders.stock']],
    [['.', ORDERS], ['Orders.stock']],
    [
      [INVOICES, 'pom.xml', shop.path(ORDERS)],
      ['Invoices.card', 'Orders.stock'],
    ],
    [
      ['src/main/java/shop/billing', ORDERS],
      ['Invoices.card', 'Orders.stock'],
    ],
    [[pathOf('orders.Stock')], []],
  ])('it reports on those alone, though the fix may need others (%#)', (files, expected) => {
    expect(names(shop.json(...CHECK, ...files).findings)).toEqual(expected);
  });

  test('they may lie outside the current folder, and must exist', () => {
    expect(tempProject().json(...CHECK, shop.path(ORDERS)).findings).toMatchObject([{ file: ORDERS }]);
    for (const files of [['Gone.java'], [ORDERS, 'Gone.java']]) {
      expect(shop.run(...CHECK, ...files)).toMatchObject({
        status: 2,
        stderr: 'error: The file Gone.java does not exist.\n',
      });
    }
  });

  test("the baseline's entries for other files are neither gone nor pruned", () => {
    const project = withBaseline();
    const before = project.read('known.json');
    expect(project.json(...WITH_BASELINE, ORDERS).baseline).toEqual({ known: 1, gone: 0, updated: false });
    project.run(...WITH_BASELINE, '--update-baseline', ORDERS);
    expect(project.read('known.json')).toBe(before);
  });
});

describe('--format sarif', () => {
  const isSarif = new Ajv({ schemaId: 'auto', format: 'full' }).addMetaSchema(draft4).compile(sarifSchema);
  function sarifRun(project, status: number, ...args: string[]) {
    const outcome = project.run(...args, '--format', 'sarif');
    const log = JSON.parse(outcome.stdout);
    isSarif(log);
    expect({ status: outcome.status, errors: isSarif.errors }).toEqual({ status, errors: null });
    return log.runs[0];
  }

  test('is valid, with paths from the top of the repository and a note for each broken file', () => {
    const files = { ...SHOP, ...javaFile('orders.Torn', '@Service\npublic class Torn {\n<<<<<<< HEAD') };
    const nested = Object.fromEntries(Object.entries(files).map(([file, text]) => [`my café/${file}`, text]));
    const { results, tool, invocations } = sarifRun(gitProject(nested), 1, 'check', 'my café');
    const moved = results.at(-1);
    expect(moved.message.text).toBe('Orders.stock can be a constructor parameter.');
    expect(tool.driver.rules[moved.ruleIndex].id).toBe('field-to-constructor');
    expect(moved.locations[0].physicalLocation.artifactLocation.uri).toBe(`my%20caf%C3%A9/${ORDERS}`);
    expect(invocations[0].toolExecutionNotifications).toHaveLength(1);
  });

  test('leaves out what the baseline covers', () => {
    expect(sarifRun(withBaseline(), 0, ...WITH_BASELINE).results).toEqual([]);
  });
});
