import { DamagedError } from '../../src/jvm/jars/archive';
import { ACCESS } from '../../src/jvm/jars/class-file';
import { readClass } from '../../src/jvm/jars/read-class';
import { sampleBytes } from './sample';

const rethrow = (error) => {
  throw error;
};
const read = (name) => readClass(sampleBytes(name), rethrow);
const store = read('Store');
const named = (members, name) => members.find((member) => member.name === name);

/** A type as Java writes it, without packages. */
function show(type) {
  if (type.kind === 'array') return `${show(type.element)}[]`;
  if (type.kind === 'wildcard') {
    return type.bound ? `? ${type.isLowerBound ? 'super' : 'extends'} ${show(type.bound)}` : '?';
  }
  const name = type.name.replace(/.*\./, '');
  return type.arguments?.length ? `${name}<${type.arguments.map(show).join(', ')}>` : name;
}

test('reads supertypes with their generics', () => {
  expect(store).toMatchObject({ name: 'shop.Store', majorVersion: 61, superclass: { name: 'java.util.AbstractList' } });
  expect([store.superclass, ...store.interfaces].map(show)).toEqual([
    'AbstractList<T>',
    'Supplier<Map<? super K, List<? extends T>[]>>',
    'Cloneable',
  ]);
  expect(store.typeParameters.map(({ name, bounds }) => [name, ...bounds.map(show)])).toEqual([
    ['T', 'Number', 'Comparable<T>'],
    ['K', 'Serializable'],
  ]);
});

test('tells members from local classes, with the access that their source gives', () => {
  expect(store.memberClasses.toSorted()).toEqual(['shop.Store$Shelf', 'shop.Store$Till']);
  expect(store.outerClass).toBeUndefined();
  expect(read('Store$Till')).toMatchObject({
    outerClass: 'shop.Store',
    isLocal: false,
    access: ACCESS.protected | ACCESS.static | ACCESS.final,
  });
  expect(read('Store$1')).toMatchObject({ outerClass: 'shop.Store', isLocal: true });
});

test('reads fields', () => {
  expect(store.fields.map(({ constant }) => constant)).toEqual([2 ** 40, 0.5, true, 'café\0🛒', undefined, undefined]);
  const { type, annotations } = named(store.fields, 'shelf');
  expect([show(type), show(type.outer), annotations[0].name]).toEqual([
    'Store$Shelf<String>',
    'Store<T, ?>',
    'shop.Marked',
  ]);
});

test('reads annotations, with only the values that were written', () => {
  const constant = (value) => ({ kind: 'constant', value });
  const [visible, hidden] = store.annotations;
  expect(hidden).toMatchObject({ name: 'shop.Marked$Hidden', isVisible: false });
  expect(visible.isVisible).toBe(true);
  expect(Object.fromEntries(visible.values)).toEqual({
    value: constant('store'),
    sizes: { kind: 'array', values: [constant(1), constant(-2)] },
    on: constant(false),
    type: {
      kind: 'class',
      type: { kind: 'array', element: { kind: 'class', name: 'java.lang.String', arguments: [] } },
    },
    where: { kind: 'enum', type: 'java.lang.annotation.ElementType', name: 'FIELD' },
  });
});

test("reads an annotation's defaults", () => {
  const defaultOf = (name) => named(read('Marked').methods, name).defaultValue;
  expect(['value', 'on', 'letter'].map((name) => defaultOf(name).value)).toEqual(['plain', true, 'x']);
  expect(defaultOf('type').type).toEqual({ kind: 'primitive', name: 'void' });
  expect(defaultOf('note').annotation.values.get('since').value).toBe('1');
});

describe('parameters', () => {
  const of = ({ parameters }) =>
    parameters.map(({ name, type, annotations }) => `${'@'.repeat(annotations.length)}${show(type)} ${name}`);

  test('have their names from debug information, past those that take two variables', () => {
    expect(of(named(store.methods, 'weigh'))).toEqual(['long grams', '@@String unit', 'double rate', 'R[] rest']);
    expect(of(named(store.methods, 'restock'))).toEqual(['int undefined']);
  });

  test('keep their types and annotations after the outer instance', () => {
    expect(of(named(read('Store$Shelf').methods, '<init>'))).toEqual(['Store this$0', '@List<S> items']);
  });
});

test('lists what a method uses, past switches and wide instructions', () => {
  const code = named(store.methods, 'open').code();
  expect(code.calls.map(({ kind, owner, name }) => `${kind} ${owner}.${name}`)).toEqual([
    'reference java.util.ArrayList.<init>',
    'reference shop.Store.lambda$open$0',
    'static shop.Store.describe',
    'special shop.Store$1.<init>',
  ]);
  expect(code).toMatchObject({
    instantiates: ['java.util.ArrayList', 'shop.Store$1'],
    classConstants: ['shop.Store$Till'],
    strings: ['opens on ', ' at nine'],
    fieldReads: [{ owner: 'shop.Store', name: 'count', descriptor: 'I' }],
    fieldWrites: [{ name: 'count' }, { name: 'count' }],
  });
  expect(named(store.methods, 'restock').code()).toBeUndefined();
});

test('a class file that is cut short anywhere is damaged', () => {
  const bytes = sampleBytes('Store$Shelf');
  for (const length of bytes.keys()) expect(() => readClass(bytes.subarray(0, length), rethrow)).toThrow(DamagedError);
});

test('a damaged method is reported when methods are first asked for', () => {
  const bytes = Buffer.from(sampleBytes('Store'));
  bytes.write('?', bytes.indexOf('(J'));
  const errors = [];
  const damaged = readClass(bytes, (error) => errors.push(error));
  expect([damaged.fields.length, errors.length]).toEqual([store.fields.length, 0]);
  expect([damaged.methods, errors]).toEqual([[], [expect.any(DamagedError)]]);
});

test('any changed byte is read or called damage', () => {
  const whole = sampleBytes('Store');
  const errors = [...whole.keys()].flatMap((at) => {
    const bytes = Buffer.from(whole);
    bytes[at] ^= 0xff;
    try {
      const found = [];
      const { fields, methods } = readClass(bytes, (error) => found.push(error));
      for (const member of [...fields, ...methods]) member.code?.();
      return found;
    } catch (error) {
      return error;
    }
  });
  expect(errors.length).toBeGreaterThan(100);
  expect(errors.filter((error) => !(error instanceof DamagedError))).toEqual([]);
});
