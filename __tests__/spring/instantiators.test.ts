import { app, runPhase, source } from '../support/java-sources';

const job = (header: string, imports = '') =>
  app(`@Service class Depot {}\n${header} { @Autowired Depot depot; }`, imports);

test.each([
  ['@Component class Task implements org.quartz.Job', 'Quartz'],
  ['@Component @jakarta.websocket.server.ServerEndpoint("/t") class Task', 'WebSocket'],
  ['@Component class Task implements jakarta.persistence.AttributeConverter<A, B>', 'JPA'],
  ['@Component @jakarta.servlet.annotation.WebListener class Task', 'servlet'],
  ['@Configurable class Task', 'Configurable'],
  ['@org.mapstruct.Mapper(componentModel = "spring") abstract class Task', 'MapStruct'],
])('%s keeps its field', async (header, creator) => {
  const { skipped } = await runPhase(job(header));
  expect(skipped).toMatchObject([{ code: 'foreign-instantiation', message: expect.stringContaining(creator) }]);
});

test.each([
  ['src/main/kotlin/app/Make.kt', 'package app\n\nval task = Task()\n', 'other-language', 3],
  ['src/main/resources/META-INF/services/java.lang.Runnable', '# tasks\napp.Task\n', 'reflection', 2],
  ['src/main/java/app/Half.java', 'package app;\nclass Half {\n  Task task = new Task(;\n}\n', 'broken-file', 3],
  ['src/main/java/app/Make.java', source('class Make { Object task = new Task(); }'), 'instantiated-by-hand', 2],
])('a mention in %s is named as the culprit', async (file, text, code, line) => {
  const { skipped } = await runPhase({ ...job('@Service class Task'), [file]: text });
  expect(skipped).toMatchObject([{ member: 'depot', code, culprit: { file, line } }]);
});

test('a serializable subclass needs the constructor that its base class has', async () => {
  const code =
    '@Service class Depot {} class Base { @Autowired Depot depot; } @Service class Task extends Base implements java.io.Serializable {}';
  expect((await runPhase(app(code))).skips).toEqual(['Base.depot=subclass']);
});

test.each([
  ['before Spring 4.3', job('@Service class Task'), '4.2', '@Autowired\n    Task(Depot depot)'],
  [
    'in a class that knows nothing of Spring',
    { 'A.java': 'import jakarta.inject.*;\n@Named class Depot {}\n@Named class Task { @Inject Depot depot; }' },
    undefined,
    '@Inject\n    Task(Depot depot)',
  ],
])('the constructor is annotated %s', async (_, files, springVersion, expected) => {
  expect((await runPhase(files, 'field-to-constructor', { springVersion })).text).toContain(expected);
});
