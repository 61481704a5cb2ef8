import { type Files, pomFor } from '../support/java-projects';
import { app, runPhase, source } from '../support/java-sources';

const WEB = 'import org.springframework.web.bind.annotation.*;';
const FACTORY = 'org.springframework.beans.factory';
const FIELD = '@Autowired Depot depot;';
const TASK = `@Component class Task { ${FIELD} }`;

const shop = (code: string, more: Files = {}) => ({ ...app(`@Service class Depot {}\n${code}`, WEB), ...more });
const inTest = (code: string) => ({ 'src/test/java/app/TaskTest.java': source(code) });
const outcome = async (...given: Parameters<typeof runPhase>) => {
  const { skipped, moved } = await runPhase(...given);
  return [...skipped.map(({ code }) => code), ...moved.map(() => 'moved')].join();
};

describe('a class that code mentions', () => {
  test.each([
    ['settings.put("k", Task.class.getCanonicalName())', 'reflection'],
    ['settings.put("k", String.join(",", "a", Task.class.getName()))', 'reflection'],
    ['settings.put("k", "a.First,app.Task")', 'reflection'],
    ['kit.parts().register(Task.class)', 'reflection'],
    ['run(Task.class)', 'reflection'],
    ['settings.put("k", kit.base() + ".Task")', 'reflection'],
    ['for (Class<?> type : new Class<?>[] { Task.class }) run(type)', 'reflection'],
    ['List.of(Task.class).forEach(kit::add)', 'reflection'],
    ['List.of(Task.class).stream().flatMap((type) -> kit.all(type)).toList()', 'reflection'],
    ['run(pick(Task.class))', 'reflection'],
    ['beans.getBean(pick(Task.class))', 'moved'],
    ['List.of(Task.class).forEach((type) -> hints.reflection().registerType(type))', 'moved'],
    ['settings.put(Task.class.getName(), "k")', 'moved'],
    ['settings.put("k", Task.class.getName() + ".visited")', 'moved'],
    ['settings.put("k", Task.class.getSimpleName())', 'moved'],
    ['settings.put("k", "T(app.Task).LIMIT")', 'moved'],
    ['throw new IllegalStateException("no " + Task.class.getName())', 'moved'],
  ])('%s: %s', async (statement, expected) => {
    const code = `class User {
      void use(Map<String, String> settings, com.acme.Kit kit) throws Exception { ${statement}; }
      ${FACTORY}.BeanFactory beans; org.springframework.aot.hint.RuntimeHints hints;
      Class<?> pick(Class<?> type) { return type; }
      void run(Class<?> type) throws Exception { type.getConstructor().newInstance(); } }`;
    expect(await outcome(shop(TASK + code))).toBe(expected);
  });

  test.each([
    ['@com.acme.Listen(properties = "filter=app.Task") void on() {}', 'reflection'],
    ['@org.aspectj.lang.annotation.Before("within(app.Task)") void on() {}', 'moved'],
  ])('%s: %s', async (member, expected) => {
    expect(await outcome(shop(`${TASK} class User { ${member} }`))).toBe(expected);
  });

  test.each([
    ['src/main/resources/jobs.json', 'reflection'],
    ['application.properties', 'reflection'],
    ['src/main/resources/META-INF/native-image/reflect-config.json', 'moved'],
  ])('in %s: %s', async (path, expected) => {
    expect(await outcome(shop(TASK, { [path]: 'job="app.Task"' }))).toBe(expected);
  });
});

describe('a class that declarations mention', () => {
  const PROPERTIES = '@org.springframework.boot.context.properties.ConfigurationProperties("a")';
  test.each([
    'class Api { @com.acme.Consumes void on(List<Task> tasks) {} }',
    'class Api<T> { @PostMapping void on(T body) {} } class Tasks extends Api<Task> {}',
    '@com.acme.Client interface Remote { Task next(); }',
    'interface Tasks extends com.acme.Table<Task> {}',
    `${PROPERTIES} class Settings { @lombok.Setter Task task; }`,
    'record Batch(Task first) {} class Api { Object on(com.acme.Json json) { return json.read(Batch.class); } }',
    'class Api { Task on(com.acme.Json json) { return json.read(new com.acme.Token<>() {}); } }',
  ])('is left to the library in %s', async (code) => {
    expect(await outcome(shop(TASK + code))).toBe('foreign-instantiation');
  });

  test('is found from another package, by its full name alone', async () => {
    const api = 'package web; class Api { @com.acme.Consumes void on(app.Task task) {} }';
    expect(await outcome(shop(TASK, { 'src/main/java/web/Api.java': api }))).toBe('foreign-instantiation');
  });

  test.each([
    'class Api { @org.springframework.transaction.annotation.Transactional void on(Task task) {} }',
    'class Api { @PostMapping void on(Form form) {} } class Form { private Task helper; }',
    'interface Source { Task next(); } class Fixed implements Source { public Task next() { return null; } }',
  ])('moves in spite of %s', async (code) => {
    expect(await outcome(shop(TASK + code))).toBe('moved');
  });
});

describe('a class that nothing mentions', () => {
  test.each([
    [`@Component class Task implements org.apache.ibatis.cache.Cache { ${FIELD} }`, 'unknown-library'],
    [`@Component @com.acme.Endpoint class Task { ${FIELD} }`, 'unknown-library'],
    [`@com.acme.Endpoint interface Port {} @Component class Task implements Port { ${FIELD} }`, 'unknown-library'],
    [`@Component class Task { ${FIELD} @com.acme.Step void run() {} }`, 'unknown-library'],
    [`@Component @com.acme.Endpoint class Task { ${FIELD} Task(Optional<Task> other) {} }`, 'moved'],
    [`@RestController class Task implements Runnable { ${FIELD} @Override public void run() {} }`, 'moved'],
    [`@Component class Task { ${FIELD} void main() {} }`, 'foreign-instantiation'],
    [`@Component class Task { ${FIELD} void main() {} static void main(String[] words) {} }`, 'moved'],
    [`@Component class Task { ${FIELD} void plan(com.acme.Jobs jobs) { jobs.add(getClass()); } }`, 'reflection'],
    [
      `${TASK} class Copier { Object copy(Task one) throws Exception { return one.getClass().newInstance(); } }`,
      'reflection',
    ],
    [
      `interface Job {} @Component class Task implements Job { ${FIELD} }
      class Jobs { Job load(String name) throws Exception { return (Job) Class.forName(name).newInstance(); } }`,
      'reflection',
    ],
    [
      `@interface Job {} @Job @Component class Task { ${FIELD} }
      class Jobs { Object copy(Object bean) throws Exception {
        return bean.getClass().isAnnotationPresent(Job.class) ? bean.getClass().newInstance() : bean; } }`,
      'reflection',
    ],
  ])('%s: %s', async (code, expected) => {
    expect(await outcome(shop(code))).toBe(expected);
  });

  test('a compact source file that creates the class holds it back', async () => {
    const script = { 'src/main/java/Script.java': 'import app.Task;\nvoid main() { new Task(); }\n' };
    expect(await outcome(shop(TASK, script))).toBe('instantiated-by-hand');
  });
});

test.each([
  ['@Lazy', 'String name', 'tasks.getObject("a")', 'instantiated-by-hand'],
  ['@Lazy', 'String name', 'beans.getBean("task", "a")', 'instantiated-by-hand'],
  ['', 'Optional<Task> other', 'beans.getBean(Task.class, Optional.empty())', 'instantiated-by-hand'],
  ['@Lazy', 'String name', 'beans.getBean("other", "a")', 'moved'],
  ['', 'Optional<Task> other', 'beans.getBean("task", Task.class)', 'moved'],
])('%s Task(%s) under %s: %s', async (lazy, parameter, call, expected) => {
  const code = `@Component ${lazy} class Task { ${FIELD} Task(${parameter}) {} }
    class User { void use(${FACTORY}.ObjectProvider<Task> tasks, ${FACTORY}.BeanFactory beans) { ${call}; } }`;
  expect(await outcome(shop(code))).toBe(expected);
});

describe('a member that something else fills', () => {
  const PROCESSOR = `@Component class Swapper implements ${FACTORY}.config.BeanPostProcessor {
    public Object postProcessAfterInitialization(Object bean, String name) {
      for (var field : bean.getClass().getDeclaredFields()) field.isAnnotationPresent(MARKER.class);
      return bean; } }`;
  const VALUE = '@Component class Task { @Value("${a}") String a; }';
  const apollo = { 'pom.xml': pomFor('6.2', '', ['com.ctrip.framework.apollo:apollo-client:2.1.0']) };

  test.each([
    ["the project's own post-processor", shop(TASK + PROCESSOR.replace('MARKER', 'Autowired')), 'filled-later'],
    ['one that looks for another annotation', shop(TASK + PROCESSOR.replace('MARKER', 'Value')), 'moved'],
    ['one that looks for @Value', shop(VALUE + PROCESSOR.replace('MARKER', 'Value')), 'filled-later'],
    ['Apollo', shop(VALUE, apollo), 'filled-later'],
    ['Apollo, which leaves beans alone', shop(TASK, apollo), 'moved'],
    [
      'EasyMock',
      shop(TASK, inTest('class TaskTest { @org.easymock.TestSubject Object task = new Task(); }')),
      'instantiated-by-hand',
    ],
    [
      'an unknown helper',
      shop(TASK, inTest('class TaskTest { void a() { var task = new Task(); com.acme.Wirer.wire(task); } }')),
      'instantiated-by-hand',
    ],
  ])('%s', async (_, files, expected) => {
    expect(await outcome(files, 'field-to-constructor', { values: true })).toBe(expected);
  });

  test('a setter stays where a subclass is bound from properties', async () => {
    const code = `class Base { String a; @Value("\${a}") void setA(String a) { this.a = a; } }
      @Component @org.springframework.boot.context.properties.ConfigurationProperties("t") class Task extends Base {}`;
    expect((await runPhase(shop(code), 'field-to-constructor', { values: true })).text).toContain(
      'void setA(String a)',
    );
  });

  test.each([
    ['@Component class Task implements jakarta.servlet.Filter', '', 'jndi'],
    ['@Component class Task extends org.springframework.web.filter.GenericFilterBean', '', 'jndi'],
    ['@Component @jakarta.jws.WebService class Task', '', 'jndi'],
    ['@Component class Task extends com.acme.Page', '', 'unknown-library'],
    [
      '@Component class Task',
      'void wire() { org.springframework.web.context.support.SpringBeanAutowiringSupport.processInjectionBasedOnCurrentContext(this); }',
      'filled-later',
    ],
    [
      '@Component class Task',
      `void wire(${FACTORY}.config.AutowireCapableBeanFactory beans) { beans.autowireBean(this); }`,
      'moved',
    ],
  ])('@Resource in %s { %s }: %s', async (header, method, expected) => {
    const files = shop(`${header} { @Autowired @Qualifier("depot") Depot it; ${method} }`);
    expect(await outcome(files, 'qualifier-to-resource')).toBe(expected);
  });
});

test.each([
  [`@Component @lombok.experimental.UtilityClass class Task { ${FIELD} }`, 'static-member'],
  [
    `@Component @lombok.RequiredArgsConstructor class Task { ${FIELD} @org.jspecify.annotations.NonNull Depot b; }`,
    'lombok',
  ],
  [
    `@Component @lombok.Getter class Task { @Value("1") boolean isOn; boolean wasOn = isOn(); }`,
    'read-during-construction',
  ],
])('Lombok: %s: %s', async (code, expected) => {
  expect(await outcome(shop(code), 'field-to-constructor', { values: true })).toBe(expected);
});

test.each([
  ['', true],
  ['@org.springframework.boot.test.autoconfigure.json.JsonTest', false],
  ['@org.junit.jupiter.api.extension.ExtendWith(com.acme.Mocks.class)', false],
])('under %s, the field of a class that Mockito builds is final: %s', async (annotation, isFinal) => {
  const test = inTest(`${annotation} class TaskTest { @org.mockito.Mock Depot depot; @org.mockito.InjectMocks Task task;
    @org.junit.jupiter.api.BeforeEach void open() { org.mockito.MockitoAnnotations.openMocks(this); } }`);
  const { text, moved } = await runPhase(shop(TASK, test));
  expect([moved, text.includes('final Depot')]).toEqual([['Task.depot'], isFinal]);
});

test.each([
  ['point.getField().getName()', '', 'no-equivalent'],
  ['point.getMember().getDeclaringClass()', '@Component class Heir extends Task {}', 'no-equivalent'],
  ['point.getMember().getDeclaringClass()', '', 'moved'],
])('a bean that is made from %s, with %j: %s', async (read, more, expected) => {
  const code = `record Log(Object of) {} @Component class Task { @Autowired Log log; } ${more}
    @Configuration class Logs { @Bean @Scope("prototype") Log log(${FACTORY}.InjectionPoint point) { return new Log(${read}); } }`;
  expect(await outcome(shop(code))).toBe(expected);
});

test('a field that a compact source file may assign does not become final', async () => {
  const script = { 'src/main/java/Script.java': 'void main() { app.Shop.task().depot = null; }\n' };
  const { text, moved } = await runPhase(shop(TASK, script));
  expect([moved, text.includes('final')]).toEqual([['Task.depot'], false]);
});

test('a rule that only forbids the annotation fills nothing', async () => {
  const rule = 'class TaskTest { void a() { new Task(); com.acme.Rules.noFields().annotatedWith(Autowired.class); } }';
  expect(await outcome(shop(TASK, inTest(rule)))).toBe('moved');
});
