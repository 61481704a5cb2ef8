import { DEFAULT_CODEMOD_OPTIONS } from '../../src/plan/options';
import { loadFiles } from '../support/java-projects';
import { app } from '../support/java-sources';

const COURIERS =
  'interface Courier {} @Service class Van implements Courier {} @Service class Bike implements Courier {}';
const FIELD = '@Service class User { @Autowired Courier van; }';
const parameter = (text: string) => `@Service class User { final Courier van; User(${text} it) { this.van = it; } }`;

async function differences(before: string, after: string, extent?) {
  const [old, now] = await Promise.all([before, after].map((code) => loadFiles(app(code))));
  return old!.project.compare(now!.project, DEFAULT_CODEMOD_OPTIONS, extent);
}

test.each([
  ['a qualified parameter', `${COURIERS} ${parameter('@Qualifier("van") Courier')}`],
  [
    'a bean that moves into a @Bean method',
    `${COURIERS.replace('@Service class Van', 'class Van')} ${FIELD} @Configuration class C { @Bean Van van() { return new Van(); } }`,
  ],
  ['a field that is deleted', `${COURIERS} @Service class User {}`],
])('%s is no difference', async (_, after) => {
  expect(await differences(`${COURIERS} ${FIELD}`, after)).toEqual([]);
});

test.each([
  ['a new @Primary', `${COURIERS.replace('class Bike', '@Primary class Bike')} ${FIELD}`, 'bike'],
  ['a wrong qualifier', `${COURIERS} ${parameter('@Qualifier("bike") Courier')}`, 'bike'],
  ['a lost name', `${COURIERS} ${parameter('Courier')}`, expect.stringContaining('no single bean')],
  ['a lost annotation', `${COURIERS} @Service class User { Courier van; }`, 'nothing from the container'],
  [
    'a @Primary in one profile',
    `${COURIERS} ${FIELD} @Service @Primary @Profile("x") class Cart implements Courier {}`,
    'cart',
  ],
])('%s is one', async (_, after, gets) => {
  expect(await differences(`${COURIERS} ${FIELD}`, after)).toMatchObject([
    { kind: 'bean', member: 'van', before: 'van', after: gets },
  ]);
});

test('arguments that are swapped on their way to the base class are caught', async () => {
  const before = `${COURIERS} class Base { @Autowired Courier van; @Autowired Courier bike; } @Service class User extends Base {}`;
  const after = `${COURIERS} class Base { Courier van; Courier bike; Base(Courier a, Courier b) { van = a; bike = b; } }
    @Service class User extends Base { User(@Qualifier("van") Courier v, @Qualifier("bike") Courier b) { super(b, v); } }`;
  expect((await differences(before, after)).map(({ member }) => member)).toEqual(['van', 'bike']);
});

test('a cycle is new once a constructor is on it', async () => {
  const other = '@Service class B { @Autowired A a; }';
  const after = `@Service class A { final B b; A(B b) { this.b = b; } } ${other}`;
  expect(await differences(`@Service class A { @Autowired B b; } ${other}`, after)).toMatchObject([
    { kind: 'cycle', cycle: ['a', 'b', 'a'] },
  ]);
  expect(await differences(after, after)).toEqual([]);
});

describe('where the codemod says how far its edits go', () => {
  const other = '@Service class B { @Autowired A a; }';
  const takesB = '@Service class A { final B b; A(B b) { this.b = b; } }';

  test.each([
    ['a field on a cycle', '@Service class A { @Autowired B b; }'],
    ['a field that loses its @Lazy', '@Service class A { @Autowired @Lazy B b; }'],
    ['a field that nothing filled', '@Service class A { B b; }'],
  ])('%s still makes a new cycle as a parameter', async (_, before) => {
    expect(await differences(`${before} ${other}`, `${takesB} ${other}`, 'points')).toMatchObject([
      { kind: 'cycle', cycle: ['a', 'b', 'a'] },
    ]);
  });

  test('a wrong name is still caught, and a right one is none', async () => {
    const named = (name: string) =>
      `${COURIERS.replace('@Service class Van', `@Service("${name}") class Van`)} ${FIELD}`;
    expect(await differences(`${COURIERS} ${FIELD}`, named('van'), 'names')).toEqual([]);
    expect(await differences(`${COURIERS} ${FIELD}`, named('lorry'), 'names')).toMatchObject([{ member: 'van' }]);
  });
});
