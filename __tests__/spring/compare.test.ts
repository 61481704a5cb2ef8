import { DEFAULT_CODEMOD_OPTIONS } from '../../src/plan/options';
import { loadFiles } from '../support/java-projects';
import { app } from '../support/java-sources';

const COURIERS =
  'interface Courier {} @Service class Van implements Courier {} @Service class Bike implements Courier {}';
const FIELD = '@Service class User { @Autowired Courier van; }';
const parameter = (text: string) => `@Service class User { final Courier van; User(${text} it) { this.van = it; } }`;

async function differences(before: string, after: string) {
  const [old, now] = await Promise.all([before, after].map((code) => loadFiles(app(code))));
  return old!.project.compare(now!.project, DEFAULT_CODEMOD_OPTIONS);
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
