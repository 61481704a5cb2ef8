import { join } from 'node:path';
import { pomFor, readTree } from '../support/java-projects';
import { app, runPhase, source } from '../support/java-sources';

const ACTUATOR = join(__dirname, '../../__testfixtures__/actuator');
const JDBC = 'import org.springframework.jdbc.core.JdbcTemplate;';

describe('real /actuator/beans output', () => {
  const files = readTree(join(ACTUATOR, 'app'));

  test('without it, a library type under @Resource stays', async () => {
    expect((await runPhase(files)).skips).toEqual([
      'Exports.jacksonObjectMapper=library-bean',
      'Receipts.mapper=library-bean',
    ]);
  });

  test('it shows which names exist, and only those become qualifiers', async () => {
    const { skips, text } = await runPhase(files, 'field-to-constructor', { beans: join(ACTUATOR, 'beans.json') });
    expect(skips).toEqual([]);
    expect(text).toContain('Exports(@Qualifier("jacksonObjectMapper") ObjectMapper jacksonObjectMapper,');
    expect(text).toContain('Receipts(ObjectMapper mapper, TaskExecutor executor)');
  });
});

test("a library's bean may be chosen by name, so its field moves only where parameter names are kept", async () => {
  const files = app('@Service class User { @Autowired JdbcTemplate reports; }', JDBC);
  const keeping = { ...files, 'pom.xml': pomFor('6.2', '<maven.compiler.parameters>true</maven.compiler.parameters>') };
  expect((await runPhase(files)).skips).toEqual(['User.reports=library-bean']);
  expect((await runPhase(keeping)).moved).toEqual(['User.reports']);
  expect((await runPhase(files, 'field-to-constructor', { assumeUnique: true })).moved).toEqual(['User.reports']);
});

test("a qualifier on a library's type may be a tag and not a name", async () => {
  const files = app('@Service class User { @Autowired @Qualifier("reports") JdbcTemplate jdbc; }', JDBC);
  expect((await runPhase(files, 'qualifier-to-resource')).skips).toEqual(['User.jdbc=library-bean']);
});

test.each([
  [
    'a bean that the library collects',
    'import org.apache.ibatis.annotations.Mapper; import org.apache.ibatis.plugin.Interceptor;',
    '@Mapper interface Parcels {} @Component class User implements Interceptor { @Autowired Parcels it; }',
  ],
  [
    'inherited @Bean methods',
    'import org.springframework.data.mongodb.config.AbstractMongoClientConfiguration; import org.springframework.data.mongodb.MongoDatabaseFactory;',
    '@Configuration class User extends AbstractMongoClientConfiguration { @Autowired MongoDatabaseFactory it; }',
  ],
])('a cycle is seen through %s', async (_, imports, code) => {
  expect((await runPhase(app(code, imports))).skips).toEqual(['User.it=cycle']);
});

describe('the namespace of @Resource', () => {
  const code = '@Service class Van {} @Service class User { @Autowired @Qualifier("van") Van it; }';
  const bare = { 'App.java': source(code).replace(/import jakarta\S+/g, '') };

  test.each([
    ['5.3', 'javax'],
    ['7', 'jakarta'],
  ])('on Spring %s is %s', async (springVersion, namespace) => {
    const { text } = await runPhase(bare, 'qualifier-to-resource', { springVersion });
    expect(text).toContain(`import ${namespace}.annotation.Resource;`);
  });

  test('is not guessed when the version is unknown, or the build lacks the API', async () => {
    const pom = pomFor('6.2').replace(/.*jakarta\.annotation.*/, '');
    expect((await runPhase(bare, 'qualifier-to-resource')).skips).toEqual(['User.it=resource-unavailable']);
    expect((await runPhase({ ...bare, 'pom.xml': pom }, 'qualifier-to-resource')).skips).toEqual([
      'User.it=resource-unavailable',
    ]);
  });

  test('an annotation that this Spring ignores is not brought to life', async () => {
    const files = app('@Service class Van {} @Service class User { @javax.annotation.Resource Van it; }');
    expect((await runPhase(files, 'field-to-constructor', { springVersion: '7.0' })).skips).toEqual([
      'User.it=inert-annotation',
    ]);
  });
});
