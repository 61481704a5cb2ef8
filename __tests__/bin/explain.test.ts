import { PHASE_NAMES } from '../../src/languages/codemods';
import { gitProject } from '../support/cli';
import { INVERSIFY, service, SHOP } from '../support/shop';

const project = gitProject({ ...SHOP, ...INVERSIFY });
const verdict = (point: string, ...flags: string[]) =>
  project.json('explain', point, ...flags).points[0].codemods.find(({ phase }) => phase === 'field-to-constructor');

test('it lists the candidates, the rule and what each codemod would do', () => {
  const { status, stdout } = project.run('explain', 'Invoices.card');
  expect(status).toBe(0);
  expect(stdout).toMatch(/\* card {2}Card .*Card.java:\d+\n {4}cash {2}Cash/);
  expect(stdout).toMatch(/Rule: .*name/);
  expect(stdout).toMatch(
    /field-to-constructor: changes it[^]*\+ +public Invoices\(@Qualifier\("card"\) Payment card\)/,
  );
  for (const phase of PHASE_NAMES) expect(stdout).toContain(`  ${phase}: `);
  expect(project.git('status', '--porcelain', '--ignored')).toBe('');
});

test('a skip comes with its cause and next step', () => {
  expect(project.run('explain', 'shop.orders.Orders.refunds').stdout).toMatch(
    /field-to-constructor: skips it.*\[cycle\][^]*orders -> refunds -> orders[^]*Next: /,
  );
});

test('options and globs count', () => {
  expect(verdict('Orders.stock').action).toBe('change');
  expect(verdict('Orders.stock', '--exclude', 'Orders.java').action).not.toBe('change');
  expect(verdict('Orders.refunds', '--cycles', 'lazy').action).toBe('change');
});

test('it answers for TypeScript', () => {
  expect(verdict('Cart.prices')).toMatchObject({ action: 'change', files: ['web/cart.ts'] });
});

test('a simple name that two classes share gives both', () => {
  const { points } = gitProject({ ...SHOP, ...service('orders.Invoices', 'Stock card') }).json(
    'explain',
    'Invoices#card',
  );
  expect(points.map((point) => point.class)).toEqual(['shop.billing.Invoices', 'shop.orders.Invoices']);
});

test.each(['Orders::stock', 'Orders.stock()'])('%s is understood', (point) => {
  expect(verdict(point).action).toBe('change');
});

test('--phases chooses the codemods to try', () => {
  const [{ codemods }] = project.json('explain', 'Orders.stock', '--phases', 'field-to-constructor').points;
  expect(codemods).toMatchObject([{ phase: 'field-to-constructor', action: 'change' }]);
});

test.each([
  ['Orders.stok', 'Did you mean Orders.stock?'],
  ['shop.orders.Orders.stok', 'Did you mean Orders.stock?'],
  ['shop.billing.Invoices', 'Try Invoices.card.'],
])('the unknown point %s is named with a known one', (point, hint) => {
  expect(project.run('explain', point)).toMatchObject({
    status: 2,
    stderr: `error: No injection point is called ${point}. ${hint}\n`,
  });
});
