import { pomFor } from '../support/java-projects';
import { app, beansOf, runPhase, source } from '../support/java-sources';

const user = (type: string) => `@Service class User { @Autowired ${type} it; }`;

test.each([
  ['a MyBatis @Mapper', 'import org.apache.ibatis.annotations.Mapper;', '@Mapper interface Parcels {}', 'parcels'],
  [
    'a scanned mapper',
    'import org.mybatis.spring.annotation.MapperScan;',
    '@MapperScan("**.app") class Main {} interface Parcels {}',
    'parcels',
  ],
  [
    'a Spring Data repository',
    'import org.springframework.data.repository.*;',
    '@NoRepositoryBean interface Base<T> extends CrudRepository<T, Long> {} interface Parcels extends Base<String> {}',
    'parcels',
  ],
  [
    'a Feign client',
    'import org.springframework.cloud.openfeign.FeignClient;',
    '@FeignClient("post") interface Parcels {}',
    'app.Parcels',
  ],
  [
    'a MapStruct mapper',
    'import org.mapstruct.Mapper;',
    '@Mapper(componentModel = "spring") interface Parcels {}',
    'parcelsImpl',
  ],
  ['an imported class', '', '@Configuration @Import(Parcels.class) class Main {} class Parcels {}', 'app.Parcels'],
  ['@Named', '', '@Named("post") class Parcels {}', 'post'],
  [
    'enabled properties',
    'import org.springframework.boot.context.properties.*;',
    '@Configuration @EnableConfigurationProperties(Parcels.class) class Main {} @ConfigurationProperties("post") class Parcels {}',
    'post-app.Parcels',
  ],
])('%s is a bean', async (_, imports, code, name) => {
  expect(await beansOf(app(`${code} ${user('Parcels')}`, imports), 'User.it')).toEqual([[name]]);
});

test('a Feign client is primary, and answers to its alias', async () => {
  const code = `@FeignClient("post") interface Parcels {} @Service class Offline implements Parcels {} ${user('Parcels')}
    @Service class Other { @Resource(name = "postFeignClient") Parcels it; }`;
  const files = app(code, 'import org.springframework.cloud.openfeign.FeignClient;');
  expect([await beansOf(files, 'User.it'), await beansOf(files, 'Other.it')]).toEqual([
    [['app.Parcels']],
    [['app.Parcels']],
  ]);
});

test.each([
  ['6.1', ['van']],
  ['6.2', ['bike']],
  [undefined, ['van', 'bike']],
])('on Spring %s a name against @Priority gives %j', async (springVersion, names) => {
  const code = 'interface C {} @Service class Bike implements C {} @Service @Priority(1) class Van implements C {}';
  const files = { 'App.java': source(`${code} @Service class User { @Autowired C bike; }`) };
  expect((await beansOf(files, 'User.bike', { springVersion }))[0]!.sort()).toEqual(names.sort());
});

describe('beans that the source only hints at', () => {
  const known =
    'interface Courier {} @Service class Van implements Courier {} @Service class User { @Resource Courier bike; }';

  test('without any, a bare @Resource falls back to the type', async () => {
    expect((await runPhase(app(known))).moved).toEqual(['User.bike']);
  });

  test.each([
    [
      'code that registers one',
      'Setup.java',
      source('class Setup { void f(R r) { r.registerSingleton("bike", new Bike()); } }'),
      'class Bike implements Courier {}',
    ],
    [
      'a Kotlin component',
      'Bike.kt',
      'package app\nimport org.springframework.stereotype.Service\n@Service class Bike : Courier',
      '',
    ],
    ['a broken component', 'Bike.java', source('@Service class Bike implements Courier { void f( }'), ''],
  ])('%s may answer to the name', async (_, path, text, more) => {
    const result = await runPhase({ ...app(`${known} ${more}`), [`src/main/java/app/${path}`]: text });
    expect(result.skips).toEqual(['User.bike=no-equivalent']);
  });
});

describe('modules', () => {
  const module = (name: string, uses: string[] = []) =>
    pomFor(
      '6.2',
      '',
      uses.map((used) => `app:${used}:1`),
    ).replace('<artifactId>app</artifactId>', `<artifactId>${name}</artifactId>`);
  const main = source('@org.springframework.boot.autoconfigure.SpringBootApplication class Main {}');
  const files = {
    'common/pom.xml': module('common'),
    'common/src/main/java/app/Shared.java': source(
      'interface Courier {} @Service class Shared { @Autowired Courier courier; }',
    ),
    'city/pom.xml': module('city', ['common']),
    'city/src/main/java/app/Main.java': main,
    'city/src/main/java/app/Local.java': source(
      '@Service("bike") class Local implements Courier {} @Service class Desk { @Resource Local van; }',
    ),
    'city/src/test/java/app/Fake.java': source('@Service @Primary class Fake implements Courier {}'),
    'country/pom.xml': module('country', ['common']),
    'country/src/main/java/app/Main.java': main,
    'country/src/main/java/app/Local.java': source(
      '@Service("van") class Local implements Courier { @Autowired Shared shared; }',
    ),
  };

  test("a shared point gets each application's own bean, and no test bean", async () => {
    expect(await beansOf(files, 'Shared.courier')).toEqual([['bike'], ['van']]);
  });

  test("one application's cycle holds a shared field back, and its names do not reach the other", async () => {
    const { skips, moved, text } = await runPhase(files);
    expect(skips).toEqual(['Shared.courier=cycle', 'Local.shared=cycle']);
    expect(moved).toEqual(['Desk.van']);
    expect(text).toContain('Desk(Local van)');
  });
});

test.each([
  ['api', []],
  ['implementation', ['Base.map=subclass']],
])('a type that the base class has as an %s dependency gives the skips %j', async (scope, expected) => {
  const files = {
    'settings.gradle': "include 'maps', 'core', 'web'",
    'maps/build.gradle': '',
    'maps/src/main/java/app/Atlas.java': source('@Service public class Atlas {}'),
    'core/build.gradle': `dependencies { ${scope} project(':maps') }`,
    'core/src/main/java/app/Base.java': source('public abstract class Base { @Autowired private Atlas map; }'),
    'web/build.gradle': "dependencies { implementation project(':core') }",
    'web/src/main/java/app/Town.java': source('@Service class Town extends Base {}'),
  };
  expect((await runPhase(files)).skips).toEqual(expected);
});

test("no qualifier is added that would miss the stand-in in a test's own container", async () => {
  const code =
    'interface C {} @Service class Van implements C {} @Service class Bike implements C {} @Service class User { @Autowired C van; }';
  const slice = source('@WebMvcTest(User.class) class UserTest { @MockBean C courier; }');
  const { skipped } = await runPhase({ ...app(code), 'src/test/java/app/UserTest.java': slice });
  expect(skipped).toMatchObject([{ code: 'no-equivalent', culprit: { file: 'src/test/java/app/UserTest.java' } }]);
});
