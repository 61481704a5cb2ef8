import { pomFor } from '../support/java-projects';
import { app, runPhase, source } from '../support/java-sources';

const IMPORTS = `import org.springframework.boot.autoconfigure.SpringBootApplication;
  import org.springframework.boot.test.context.*; import org.springframework.boot.test.autoconfigure.web.servlet.*;
  import org.springframework.test.context.bean.override.mockito.*;`.replaceAll('\n', '');
const KEEPS_NAMES = pomFor('6.2', '<maven.compiler.parameters>true</maven.compiler.parameters>');

const project = (user: string, test: string) => ({
  ...app(`@SpringBootApplication class App {} interface Pay {} @Service class Card implements Pay {} ${user}`, IMPORTS),
  'src/test/java/app/UserTest.java': source(test, IMPORTS),
});

describe('a name that chooses between two beans', () => {
  const CASH = '@Service class Cash implements Pay {}';
  const MOCK = '@MockitoBean Pay pay;';

  test.each([
    ['@Controller', `@WebMvcTest class UserTest { ${MOCK} }`],
    ['@Controller', `class Mocks { ${MOCK} } @WebMvcTest class UserTest extends Mocks {}`],
    ['@Controller', '@WebMvcTest @MockitoBean(types = Pay.class) class UserTest {}'],
    ['@Controller', '@WebMvcTest @Import(Cash.class) class UserTest {}'],
    ['@Service', '@SpringBootTest(classes = { User.class, Cash.class }) class UserTest {}'],
    [
      '@Service',
      `class UserTest { void run() { var context = new AnnotationConfigApplicationContext(User.class);
        context.registerBean("fake", Pay.class, () -> null); } }`,
    ],
  ])('becomes no qualifier in a %s under %s', async (stereotype, test) => {
    const files = project(`${CASH} ${stereotype} class User { @Autowired Pay card; }`, test);
    expect((await runPhase(files)).skipped).toMatchObject([
      { code: 'no-equivalent', culprit: { file: 'src/test/java/app/UserTest.java' } },
    ]);
    expect((await runPhase({ ...files, 'pom.xml': KEEPS_NAMES })).text).toContain('User(Pay card)');
  });

  test.each([
    ['@Service', `@WebMvcTest class UserTest { ${MOCK} }`],
    ['@Controller', '@WebMvcTest class UserTest { @MockitoBean(name = "card") Pay pay; }'],
    ['@Controller', '@WebMvcTest class UserTest { @MockitoBean @Qualifier("card") Pay pay; }'],
    ['@Controller', '@SpringBootTest class UserTest { @MockitoBean Pay card; }'],
    ['@Service', `@SpringBootTest(classes = Depot.class) class UserTest { ${MOCK} } class Depot {}`],
  ])('becomes one in a %s under %s', async (stereotype, test) => {
    const files = project(`${CASH} ${stereotype} class User { @Autowired Pay card; }`, test);
    expect((await runPhase(files)).text).toContain('User(@Qualifier("card") Pay card)');
  });
});

test.each([
  '@SpringBootTest class UserTest { @TestConfiguration static class More { @Bean @Primary Pay fake() { return null; } } }',
  '@SpringBootTest class UserTest {} @Primary @Service class Fake implements Pay {}',
  '@SpringBootTest @Import(Fake.class) class UserTest {} @TestComponent class Fake implements Pay {}',
])('@Resource keeps its name as a qualifier under %s', async (test) => {
  const { text } = await runPhase(project('@Service class User { @Resource Pay card; }', test));
  expect(text).toContain('User(@Qualifier("card") Pay card)');
});

test('a mock that replaces the only bean asks for no qualifier', async () => {
  const test = '@SpringBootTest class UserTest { @MockitoBean Pay pay; }';
  expect((await runPhase(project('@Service class User { @Resource Pay card; }', test))).text).toContain(
    'User(Pay card)',
  );
});

test('a qualifier does not become a name that the mock lacks', async () => {
  const test = '@WebMvcTest class UserTest { @MockitoBean @Qualifier("card") Pay pay; }';
  const files = project('@Controller class User { @Autowired @Qualifier("card") Pay pay; }', test);
  expect((await runPhase(files, 'qualifier-to-resource')).skips).toEqual(['User.pay=no-equivalent']);
});

test('a stand-in in a Kotlin test may have any name', async () => {
  const files = {
    ...project('@Service class Cash implements Pay {} @Controller class User { @Autowired Pay card; }', ''),
    'src/test/kotlin/app/UserSpec.kt':
      'package app\n@WebMvcTest class UserSpec {\n  @MockkBean lateinit var pay: Pay\n}\n',
  };
  expect((await runPhase(files)).skipped).toMatchObject([{ code: 'no-equivalent', culprit: { line: 3 } }]);
});

test('a constructor that a @Bean method calls keeps its qualifier if a test has Spring call it', async () => {
  const user = `@Service class Cash implements Pay {} class User { @Autowired @Qualifier("card") Pay pay; }
    @Configuration class Users { @Bean User user() { return new User(); } }`;
  const test = '@SpringBootTest(classes = { User.class, Card.class, Cash.class }) class UserTest {}';
  expect((await runPhase(project(user, test))).text).toContain(' User(@Qualifier("card") Pay pay)');
});
