import { compareRecords } from '../../src/record/compare';
import type { BeanRecord, RecordedField } from '../../src/record/format';
import { bean, field, record } from './records';

const TRANSACTIONAL = ['cglib(TransactionInterceptor)'];
const messages = (before: BeanRecord, after: BeanRecord) => compareRecords(before, after).map((one) => one.message);
const shop = (...fields: RecordedField[]) => [bean('card'), bean('cash'), bean('orders', {}, ...fields)];
const pays = (...names: string[]) => field('pay', names);

test('a field that holds another bean points at itself first', () => {
  expect(compareRecords(record(shop(pays('card'))), record(shop(pays('cash'))))).toEqual([
    {
      kind: 'field',
      message: "Orders.pay held 'card' and now holds 'cash'.",
      classes: expect.arrayContaining(['shop.Orders', 'shop.Card', 'shop.Cash']),
      field: 'pay',
    },
  ]);
});

test('a field that is now null, and a list in another order, differ', () => {
  expect(messages(record(shop(pays('card'))), record(shop(pays())))).toEqual([
    "Orders.pay held 'card' and now holds no bean.",
  ]);
  expect(messages(record(shop(pays('card', 'cash'))), record(shop(pays('cash', 'card'))))).toEqual([
    "Orders.pay held ['card', 'cash'] and now holds ['cash', 'card'].",
  ]);
});

test('a list may follow the order of a scan, but not that of the methods in one class', () => {
  const context = (more: object, ...names: string[]) => [
    ...names.map((name) => bean(name, more)),
    bean('orders', {}, pays(...names)),
  ];
  expect(messages(record(context({}, 'card', 'cash')), record(context({}, 'cash', 'card')))).toEqual([]);
  const method = { declaredIn: 'shop.Config' };
  expect(messages(record(context(method, 'card', 'cash')), record(context(method, 'cash', 'card')))).toHaveLength(1);
});

test('a lost proxy is reported once, and a factory bean that needs the bean is the first suspect', () => {
  const context = (proxies: string[]) => [
    bean('rates', { proxies }),
    bean('orders', { dependencies: ['rates'] }, field('rates', [{ name: 'rates', proxies }])),
    bean('&client', { class: 'shop.Clients', dependencies: ['rates'] }),
  ];
  const [difference, ...rest] = compareRecords(record(context(TRANSACTIONAL)), record(context([])));
  expect(rest).toEqual([]);
  expect(difference!.message).toBe(
    "The bean 'rates' had the proxy cglib(TransactionInterceptor) and now has no proxy.",
  );
  expect(difference!.classes[0]).toBe('shop.Clients');
});

test('a field that gets the bean without its proxy differs', () => {
  const context = (proxies: string[]) => [
    bean('rates', { proxies: TRANSACTIONAL }),
    bean('orders', {}, field('rates', [{ name: 'rates', proxies }])),
  ];
  expect(messages(record(context(TRANSACTIONAL)), record(context([])))).toEqual([
    "Orders.rates held 'rates' and now holds 'rates' with no proxy.",
  ]);
});

test('a renamed bean is blamed, and not the fields that hold it', () => {
  const context = (name: string) => [bean(name, { class: 'shop.Card' }), bean('orders', {}, pays(name))];
  const differences = compareRecords(record(context('card')), record(context('visa')));
  expect(differences.map(({ kind }) => kind)).toEqual(['bean', 'bean', 'field']);
  expect(new Set(differences.flatMap(({ classes }) => classes))).toEqual(new Set(['shop.Card']));
});

test('a change in one context shows although another context has had that bean all along', () => {
  const other = [...shop(pays('cash')), bean('extra')];
  const third = [...shop(pays('card')), bean('third')];
  expect(messages(record(shop(pays('card')), other, third), record(shop(pays('cash')), other, third))).toHaveLength(1);
});

test('a context that is missing differs', () => {
  expect(messages(record(shop(), [bean('batch')]), record(shop()))).toEqual([
    "A context no longer starts: the one with 'batch'.",
  ]);
});

describe('no difference', () => {
  const generated = (name: string, more = {}) => [
    bean(name, { class: 'shop.Card', ...more }),
    bean('orders', {}, pays(name)),
  ];
  const small = [bean('orders', {}, pays())];
  const lazily = (created: boolean) => [
    bean('archive', created ? { proxies: TRANSACTIONAL } : { created, classes: [] }),
  ];
  test.each<[string, BeanRecord, BeanRecord]>([
    [
      'contexts in another order or number',
      record(shop(pays('card')), small),
      record(small, shop(pays('card')), small),
    ],
    ['a counter in a name', record(generated('shop.Card#0')), record(generated('shop.Card#1'))],
    [
      'a name made up by code',
      record(generated('job-x7f', { registered: true })),
      record(generated('job-q2a', { registered: true })),
    ],
    ['a lazy bean that one run created', record(lazily(true)), record(lazily(false))],
    [
      'a lazy proxy in place of the bean',
      record(shop(field('pay', [{ name: 'card', proxies: [] }]))),
      record(shop(field('pay', ['card'], { holds: 'lazy' }))),
    ],
    [
      'the order in a hash set',
      record(shop(field('pay', ['card', 'cash'], { unordered: true }))),
      record(shop(field('pay', ['cash', 'card'], { unordered: true }))),
    ],
    [
      'a field that could not be read',
      record(shop(pays('card'))),
      record(shop(field('pay', [], { holds: 'unknown' }))),
    ],
    ['a field that was removed', record(shop(pays('card'))), record(shop())],
  ])('%s', (_, before, after) => expect(messages(before, after)).toEqual([]));
});
