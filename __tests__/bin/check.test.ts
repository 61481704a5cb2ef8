import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import draft4 from 'ajv/lib/refs/json-schema-draft-04.json';
import { gitProject } from '../support/cli';
import { javaFile, names, pathOf, service, SHOP } from '../support/shop';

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
