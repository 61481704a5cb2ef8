import { beanNamesIn } from '../../src/spring/wiring/expressions';
import { app, beansOf, runPhase } from '../support/java-sources';

/** What no container in the fixtures can judge, as it rests on a library that is not there. */

const NO_JARS = { classpath: false } as const;
const STOCK = '@Service class Shelf {} @Service class Stock { Stock(Shelf shelf) {} int count() { return 1; } }';

const skipsOf = async (code: string, imports = 'import com.acme.*; import com.acme.Base; import com.acme.Later;') =>
  (await runPhase(app(code, imports), 'field-to-constructor', NO_JARS)).skips;

test.each([
  ['#{orders.size()}', ['orders']],
  ['#{@orders?.first.name + &maker.name}', ['orders', 'maker']],
  ["#{@'app.orders'.size()} and ${orders.limit}", ['app.orders']],
  ["#{'${shop.orders:it''s}'.split(',')}", []],
  ['#{${shop.orders} * rate}', ['rate']],
  ['#{T(java.lang.Math).max(1, #orders)}', []],
  ["#{ {'}': stock} } orders #{till}", ['stock', 'till']],
  ['#{unclosed', ['unclosed']],
])('the names in %s', (value, names) => {
  expect(beanNamesIn(value)).toEqual(names);
});

test('a base class that was not read may be a factory bean', async () => {
  const code = `${STOCK} @Service class Orders extends Base { @Autowired Stock stock; int count() { return stock.count(); } }`;
  expect(await skipsOf(code)).toHaveLength(1);
});

test('what such a factory bean takes today may be created during its own lookups', async () => {
  const code = `@Service class Shelf {} @Service class Stock { @Autowired Shelf shelf; }
    @Service class Maker extends Base { Maker(Stock stock) {} public Class<?> getObjectType() { return Long.class; } }`;
  expect(await skipsOf(code)).toEqual(['Stock.shelf=creation-order']);
});

test('a lookup by name stays one while the first lookup by type decides where a cycle is entered', async () => {
  const code = (hen: string) => `
    @Service class Aisle { @Resource Shelf shelf; } @Service class Shelf {}
    @Service class Hen { ${hen} } @Service class Egg { @Autowired Hen hen; }
    @Service class Maker extends Base { Maker(Egg egg) {} public Class<?> getObjectType() { return Long.class; } }`;
  expect(await skipsOf(code('@Autowired Egg egg;'))).toContain('Aisle.shelf=creation-order');
  expect(await skipsOf(code(''))).not.toContain('Aisle.shelf=creation-order');
});

test.each([
  ['nothing reads its field', '', ['Setup.stock=created-early']],
  [
    'its code allows for an empty field',
    'int count() { return stock == null ? 0 : stock.count(); }',
    ['Setup.stock=created-early'],
  ],
  ['its code relies on the field', 'int count() { return stock.count(); }', []],
])('the owner of a @Bean method of an unread type, when %s', async (_, method, skips) => {
  const code = `${STOCK} @Configuration class Setup { @Autowired Stock stock; @Bean Base base() { return new Base(); } ${method} }`;
  expect(await skipsOf(code)).toEqual(skips);
});

test('an annotation that was not read may have a bean wrapped too late for its cycle', async () => {
  const code = (annotation: string) => `
    @Service class Desk { @Autowired(required = false) Hen hen; @Autowired Egg egg; }
    @Service class Hen { @Autowired Egg egg; }
    @Service class Egg { @Autowired Hen hen; ${annotation} public void hatch() {} }`;
  expect(await skipsOf(code('@Later'))).toContain('Desk.egg=creation-order');
  expect(await skipsOf(code('@Deprecated'))).not.toContain('Desk.egg=creation-order');
});

test('beans that XML loads ahead of the scan are complete before a component asks for them', async () => {
  const code = (annotation: string) => `
    @org.springframework.boot.autoconfigure.SpringBootApplication ${annotation} class App {}
    @Service class Desk { @Autowired(required = false) Spoke spoke; @Autowired Hub hub; }
    class Hub { Hub(Spoke spoke) {} }
    class Spoke { @Autowired Hub hub; }`;
  const xml = `<beans xmlns="http://www.springframework.org/schema/beans">
    <bean id="spoke" class="app.Spoke"/><bean id="hub" class="app.Hub"><constructor-arg ref="spoke"/></bean></beans>`;
  const skips = async (annotation: string) =>
    (await runPhase({ ...app(code(annotation)), 'src/main/resources/beans.xml': xml }, 'field-to-constructor', NO_JARS))
      .skips;
  expect(await skips('')).not.toContain('Desk.hub=creation-order');
  expect(await skips('@ImportResource("beans.xml")')).toContain('Desk.hub=creation-order');
});

test('a factory bean with a raw base class makes what its getObject returns', async () => {
  const code = `class Stamp {} @Service class Office { @Autowired Stamp stamp; }
    abstract class Source<T> implements org.springframework.beans.factory.FactoryBean<T> {}
    @Service class Stamps extends Source { public Stamp getObject() { return new Stamp(); } }`;
  expect(await beansOf(app(code), 'app.Office.stamp', NO_JARS)).toEqual([['stamps']]);
});

test('a member on a cycle with a factory bean keeps its kind of lookup', async () => {
  const code = `class Stamp {} @Service class Office { @Autowired Stamp stamps; }
    @Service class Stamps implements org.springframework.beans.factory.FactoryBean<Stamp> { @Resource Office office; }`;
  expect((await runPhase(app(code), 'autowired-to-resource', NO_JARS)).skips).toEqual(['Office.stamps=creation-order']);
});
