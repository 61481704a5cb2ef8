import { asRecord } from '../../src/record/format';
import { beansOfRecord } from '../../src/record/observed-beans';
import { tempProject } from '../support/cli';
import { bean, field, record } from './records';

test.each([[null], [[]], [{ contexts: {} }]])('%j is no record', (document) => {
  expect(asRecord(document, 'a.json')).toBeUndefined();
});

test.each([
  [{ ...record(), version: 2 }, 'The record a.json has version 2'],
  [{ ...record(), contexts: {} }, 'The record a.json is damaged: contexts is not a list'],
  [record([{ ...bean('card'), name: 7 as never }]), 'contexts[0].beans[0].name is not a string'],
  [record([bean('card', {}, { name: 'a' } as never)]), 'classes[0].fields[0].holds is missing'],
])('a damaged record is refused with the place of the fault (%#)', (document, message) => {
  expect(() => asRecord(document, 'a.json')).toThrow(message);
});

test('--beans gets each bean once, with what any context injected into it', () => {
  const orders = (dependency: string) =>
    bean('orders', { aliases: ['sales'], dependencies: [dependency] }, field('a', []));
  expect(beansOfRecord(record([orders('card')], [orders('cash')]), 'a.json')).toEqual([
    { names: ['orders', 'sales'], type: 'shop.Orders', dependencies: ['card', 'cash'] },
  ]);
  expect(() => beansOfRecord(record(), 'a.json')).toThrow('has no beans');
});

test.each([
  [['--run', 'touch ran'], 'record needs a command and a file'],
  [['--run', 'touch ran', '--out', 'pom.xml'], 'pom.xml exists and is not a record'],
  [['--run', 'touch ran', '--out', '.'], 'it is a folder'],
])('record %j stops before it runs anything', (flags, message) => {
  const project = tempProject({ 'pom.xml': '<project/>' });
  expect(project.run('record', ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(project.snapshot()).toEqual({ 'pom.xml': '<project/>' });
});
