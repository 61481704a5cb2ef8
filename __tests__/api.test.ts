import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ENVIRONMENT, gitProject, REPOSITORY, tempProject } from './support/cli';
import { pathOf, SHOP } from './support/shop';

/** A project that depends on the package, so that its `exports` decide what can be reached. */
const consumer = tempProject();
mkdirSync(consumer.path('node_modules'));
symlinkSync(REPOSITORY, consumer.path('node_modules/beanshift'));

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

test('it exports three functions, the transforms, the schema and nothing else', () => {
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
  const open = ['package.json', 'beanshift.schema.json', 'dist/transforms/field-to-constructor.js'];
  expect([...open, 'dist/src/plan/plan.js'].filter(reaches)).toEqual(open);
});

test('apply writes, with options for each phase', () => {
  const project = gitProject(SHOP);
  const options = "{ phases: [{ name: 'field-to-constructor', include: ['**/orders'] }] }";
  expect(evaluate(`api.apply(dir, ${options})`, project.root).summary.files).toBe(1);
  expect(project.git('diff', '--name-only')).toBe(pathOf('orders.Orders'));
});

test.each([
  ["api.plan(dir, { phase: ['x'] })", 'options: unknown key "phase". Did you mean "phases"?'],
  ['api.plan(dir, { commit: true })', 'options: unknown key "commit".'],
  ["api.apply(dir, { allowDirty: 'no' })", 'options: allowDirty: expected true or false, not "no".'],
  ['api.plan({ dir })', "Give the folder's path and then the options"],
  ["api.scan(dir + '/missing')", 'The folder'],
])('%s rejects', (expression, complaint) => {
  expect(evaluate(expression, shop.root)).toContain(`UserError: ${complaint}`);
});

test('its types hold in both kinds of module', () => {
  const source = `import { plan, type Skip } from 'beanshift';
    export const skips: Promise<readonly Skip[]> = plan('.', { cycles: 'lazy' }).then(({ phases }) => phases[0].skipped);
    // @ts-expect-error no such phase
    void plan('.', { phases: ['nope'] });`;
  consumer.write({ 'script.cts': source, 'script.mts': source });
  const tsc = [require.resolve('typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'node16', '--lib', 'es2022'];
  expect(node([...tsc, 'script.cts', 'script.mts'])).toMatchObject({ status: 0, stdout: '' });
});

describe('the phased script in examples', () => {
  const script = join(REPOSITORY, 'examples/phased-migration.mjs');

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
