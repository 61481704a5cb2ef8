import { loadFiles, pomFor } from '../support/java-projects';
import { app, runPhase, source } from '../support/java-sources';

const MAIN = '@org.springframework.boot.autoconfigure.SpringBootApplication class Main {}';
const bootPom = (version: string) =>
  pomFor('6.2').replace(
    '</modelVersion>',
    `$&<parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>${version}</version></parent>`,
  );
const boot = (code: string, more = {}) => ({ ...app(`${MAIN} ${code}`), 'pom.xml': bootPom('3.5.0'), ...more });
const ALLOWS_CYCLES = { 'src/main/resources/application.properties': 'spring.main.allow-circular-references=true' };

describe("a library's bean that was not read", () => {
  const loop = (extension: string) =>
    `@Service class Desk { @Autowired com.acme.Engine engine; } @Service class Hook implements ${extension} { @Autowired Desk desk; }`;

  test('may be built from a bean that has a type of some library', async () => {
    const { skipped, project } = await runPhase(boot(loop('com.acme.Listener'), ALLOWS_CYCLES));
    expect(skipped).toMatchObject(Array(2).fill({ code: 'cycle', message: expect.stringContaining('may be') }));
    expect(project.survey().cycles).toEqual([]);
  });

  test('closes no cycle in an application that forbids them', async () => {
    expect((await runPhase(boot(loop('com.acme.Listener')))).moved).toContain('Desk.engine');
  });

  test("is not built from Spring's extension points, unless it is Spring's", async () => {
    const code = loop('org.springframework.web.servlet.config.annotation.WebMvcConfigurer');
    expect((await runPhase(boot(code, ALLOWS_CYCLES))).skips).toEqual([]);
    expect(
      (await runPhase(boot(code.replace('com.acme', 'org.springframework.web'), ALLOWS_CYCLES))).skips,
    ).toHaveLength(2);
  });

  test('keeps a point from being called ambiguous', async () => {
    const code = `@Configuration class Pools { @Bean com.acme.Pool one() { return null; } @Bean com.acme.Pool two() { return null; } }
      @Service class Desk { @Autowired com.acme.Pool pool; }`;
    expect((await loadFiles(boot(code))).project.survey().ambiguous).toEqual([]);
  });
});

test('a Spring Data repository needs the fragment that it finds by name', async () => {
  const code = `interface Search {} interface Notes extends org.springframework.data.repository.Repository<Object, Long>, Search {}
    @Service class Desk { @Autowired Notes notes; }`;
  const fragment = {
    'src/main/java/app/NotesImpl.java': source('class NotesImpl implements Search { NotesImpl(Desk desk) {} }'),
  };
  expect((await runPhase(boot(code, { ...ALLOWS_CYCLES, ...fragment }))).skips).toEqual(['Desk.notes=cycle']);
});

test('a MapStruct mapper uses what its config names', async () => {
  const code = `@org.mapstruct.MapperConfig(componentModel = "spring", uses = Desk.class) interface Shared {}
    @org.mapstruct.Mapper(config = Shared.class) interface Views {} @Service class Desk { @Autowired Views views; }`;
  expect((await runPhase(app(code))).skips).toEqual(['Desk.views=cycle']);
});

test('a class that is handed to a container needs no stereotype', async () => {
  const code = `interface Prices {} @Service @Primary class Retail implements Prices {} class Trade implements Prices {}
    @Service class Desk { @Resource Prices trade; }
    class Start { Object context = new AnnotationConfigApplicationContext(Retail.class, Trade.class, Desk.class); }`;
  expect((await runPhase(app(code))).skips).toEqual(['Desk.trade=no-equivalent']);
});

test('a nested component keeps its name where a test may register the class around it', async () => {
  const test = { 'src/test/java/app/HallTest.java': source('@Import(Hall.class) class HallTest {}') };
  const files = { ...app('@Configuration("hall") class Hall { @Component static class Door {} }'), ...test };
  expect((await runPhase(files, 'explicit-bean-names')).skips).toEqual(['Door.=imported-bean']);
});

describe('Kotlin', () => {
  const files = {
    'pom.xml': pomFor('6.2'),
    'src/main/java/app/App.java': source(
      'interface Prices {} @Service @Primary class Retail implements Prices {} @Service class Desk { @Resource Prices trade; }',
    ),
    'src/main/kotlin/app/Trade.kt':
      'package app\n\n@Adapter\nclass Trade : Prices {\n    @Autowired lateinit var clock: java.time.Clock\n}\n',
  };

  test('may make a bean with any annotation, and its injected members are listed', async () => {
    const { moved, skips } = await runPhase(files);
    expect(moved).toEqual([]);
    expect(skips).toEqual(['Desk.trade=no-equivalent', 'Trade.clock=other-language']);
  });
});

test.each([
  [
    'type arguments that nest too deeply',
    'src/main/java/app/Deep.java',
    `class Deep { ${'List<'.repeat(3000)}A${'>'.repeat(3000)} a; }`,
    'nest deeper',
  ],
  ['invalid YAML', 'src/main/resources/application.yml', 'a: b\n\tc: [', 'not valid YAML'],
])('%s are named with their file', async (_, file, text, cause) => {
  const { project } = await loadFiles(boot('', { [file]: text }));
  expect(project.problems).toMatchObject([{ file, message: expect.stringContaining(cause) }]);
});
