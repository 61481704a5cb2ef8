import { existsSync, symlinkSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { plan } from '../../src';
import { initFolder } from '../../src/commands/init';
import { tempProject } from '../support/cli';
import { INVERSIFY, names, POM, service, SHOP } from '../support/shop';

const CONFIG = 'beanshift.config.json';
const MOVE = 'field-to-constructor';
const NAMES = { name: 'explicit-bean-names', onlyReferenced: true };

async function init(files, reading = {}) {
  const project = tempProject(files);
  const result = await initFolder(project.root, reading);
  return { project, result, config: parse(project.read(CONFIG)) };
}

test('it names only the beans that are looked up by name, and its counts are those of the plan', async () => {
  const { project, result, config } = await init(SHOP);
  expect(config).toEqual({ version: 1, phases: [NAMES, MOVE] });
  const { phases, summary } = await plan(project.root);
  expect(phases.map(({ changed }) => names(changed))).toEqual([['Card'], ['Invoices.card', 'Orders.stock']]);
  expect(result.summary).toEqual(summary);
});

test('where nothing looks a bean up by name, it names none', async () => {
  const { config } = await init({ ...POM, ...service('orders.Stock'), ...service('orders.Orders', 'Stock stock') });
  expect(config).toEqual({ version: 1, phases: [MOVE] });
});

test('it offers @Lazy for cycles in a comment, which works once it is uncommented', async () => {
  const { project } = await init(SHOP);
  project.write({ [CONFIG]: project.read(CONFIG).replace('// "cycles"', '"cycles"') });
  expect((await plan(project.root)).summary).toMatchObject({ changed: 5, skipped: 0 });
});

test('it serves TypeScript, and saves the flags that later runs need', async () => {
  const files = { 'cart.ts': INVERSIFY['web/cart.ts'].replace("'inversify'", "'@acme/di'") };
  const reading = { decoratorSources: ['inversify=@acme/di'] };
  const { project, config } = await init(files, reading);
  expect(config).toEqual({ version: 1, ...reading, phases: [MOVE] });
  expect(names((await plan(project.root)).phases[0].changed)).toEqual(['Cart.prices']);
});

test('on Midway 3 it turns no class lookup into a string', async () => {
  const { project, config } = await init({
    'package.json': '{ "dependencies": { "@midwayjs/core": "^3.20.0" } }',
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
    'src/cart.ts': `import { Inject, Provide } from '@midwayjs/core';

@Provide()
export class PriceList {}

@Provide()
export class Cart {
  @Inject()
  priceList: PriceList;
}
`,
  });
  expect(config.phases).toEqual([MOVE]);
  expect((await plan(project.root)).summary).toEqual({ changed: 0, skipped: 1, files: 0 });
});

test('it points an editor to the schema only where that is installed', async () => {
  const { config } = await init({ ...SHOP, 'node_modules/beanshift/beanshift.schema.json': '{}' });
  expect(config.$schema).toBe('./node_modules/beanshift/beanshift.schema.json');
});

test('it overwrites nothing, not even through a link', async () => {
  const project = tempProject({ ...SHOP, [CONFIG]: 'not even JSON' });
  await expect(initFolder(project.root, {})).rejects.toThrow(/beanshift.config.json exists already/);
  expect(project.read(CONFIG)).toBe('not even JSON');

  const linked = tempProject(SHOP);
  symlinkSync('elsewhere.json', linked.path(CONFIG));
  await expect(initFolder(linked.root, {})).rejects.toThrow(/exists already/);
  expect(existsSync(linked.path('elsewhere.json'))).toBe(false);
});

test('it writes nothing for a project without injection', async () => {
  const project = tempProject({ 'menu.js': '' });
  await expect(initFolder(project.root, {})).rejects.toThrow(/No beans or injection points/);
  expect(project.snapshot()).toEqual({ 'menu.js': '' });
});

test('the command says what the config would do, and exits 2 the second time', () => {
  const project = tempProject(SHOP);
  const { status, stdout } = project.run('init');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Wrote beanshift.config.json. It would change 3 files.[^]*field-to-constructor +2 +2 +2/);
  expect(project.run('init').status).toBe(2);
});
