import { type Files, pomFor } from '../support/java-projects';
import { app, runPhase, source } from '../support/java-sources';

const CLOCK = '@Service class Clock {}';
const fields = (count: number, type = '@Autowired Clock', prefix = 'clock') =>
  Array.from({ length: count }, (_, index) => `${type} ${prefix}${index};`).join(' ');
const run = (code: string, options = {}, more: Files = {}) =>
  runPhase({ ...app(`${CLOCK} ${code}`), ...more }, 'field-to-constructor', options);
const notesOf = async (code: string, more: Files = {}) => (await run(code, {}, more)).plan.phases[0]!.notes;

describe('the number of parameters', () => {
  test('--max-parameters counts those that the constructor has', async () => {
    const code = `@Service class Depot {} @Service class Desk { ${fields(2)} Desk(Depot depot) {} }`;
    expect((await run(code, { maxParameters: 3 })).skips).toEqual([]);
    const { skips, skipped } = await run(code, { maxParameters: 2 });
    expect(skips).toEqual(['Desk.clock0=parameter-limit', 'Desk.clock1=parameter-limit']);
    expect(skipped[0]!.message).toBe('The constructor of Desk would get 3 parameters, and the limit is 2.');
  });

  test('a base class stays if its subclass has no room, and moves if the subclass stays anyway', async () => {
    const family = (own: number) =>
      `@Service class Depot {} class Base { @Autowired Depot depot; } @Service class Desk extends Base { ${fields(own)} }`;
    expect((await run(family(2), { maxParameters: 2 })).skips).toEqual(['Base.depot=parameter-limit']);
    expect((await run(family(3), { maxParameters: 2 })).moved).toEqual(['Base.depot']);
  });

  test('a @Bean method has the same limit', async () => {
    const code = `@Service class Depot {} class Desk { ${fields(1)} }
      @Configuration class Desks { @Bean Desk desk(Depot depot) { return new Desk(); } }`;
    expect((await run(code, { maxParameters: 1 })).skips).toEqual(['Desk.clock0=parameter-limit']);
  });

  test.each([
    [254, 0, 254],
    [255, 0, 0],
    [2, 126, 128],
    [3, 126, 0],
  ])('with %i beans and %i longs the JVM lets %i move, whatever the limit', async (beans, longs, moved) => {
    const code = `@Service class Desk { ${fields(beans)} ${fields(longs, '@Value("1") long', 'size')} }`;
    expect((await run(code, { maxParameters: 300, values: true })).moved).toHaveLength(moved);
  });

  test('more than ten get a note', async () => {
    expect(await notesOf(`@Service class Desk { ${fields(10)} } @Service class Hall { ${fields(11)} }`)).toEqual([
      'Hall gets a constructor with 11 parameters. Split it, or leave it with --max-parameters.',
    ]);
  });
});

describe('a subclass with the dependency of its base class', () => {
  const FAMILY = 'class Base { @Autowired Clock clock; } @Service class Desk extends Base { @Autowired Clock timer; }';
  const tested = (statements: string, code = FAMILY) =>
    run(
      code,
      {},
      { 'src/test/java/app/DeskTest.java': source(`class DeskTest { void go(Clock a, Clock b) { ${statements} } }`) },
    );

  test('takes it once if its test gives both fields the same', async () => {
    expect((await tested('Desk desk = new Desk(); desk.clock = a; desk.timer = a;')).text).toContain('new Desk(a);');
    expect((await tested('new Desk();')).text).toContain('new Desk(/* timer */ null);');
  });

  test('takes it twice if its test tells them apart', async () => {
    expect((await tested('Desk desk = new Desk(); desk.clock = a; desk.timer = b;')).text).toContain('new Desk(a, b);');
    expect((await tested('Desk desk = new Desk(); desk.timer = b;')).text).toContain('new Desk(/* clock */ null, b);');
  });

  test.each([
    ['Desk desk = new Desk(a); desk.clock = a;', 'new Desk(a);'],
    ['Desk desk = new Desk(a); desk.clock = b;', 'new Desk(a, b);'],
    ['new Desk(a);', 'new Desk(a, /* clock */ null);'],
  ])('with a parameter for it already, turns %s into %s', async (statements, call) => {
    const code = 'class Base { @Autowired Clock clock; } @Service class Desk extends Base { Desk(Clock timer) {} }';
    expect((await tested(statements, code)).text).toContain(call);
  });

  test.each([
    ['org.springframework.web.client.RestClient.Builder', 2],
    ['com.fasterxml.jackson.databind.ObjectMapper', 1],
  ])("takes a library's %s %i times, as only some are known to be singletons", async (type, times) => {
    const field = `@Autowired @Qualifier("one") private ${type} tool;`;
    const { text } = await run(`class Base { ${field} } @Service class Desk extends Base { ${field} }`);
    expect(/ Desk\([^{]*/.exec(text)![0].match(/@Qualifier/g)).toHaveLength(times);
  });
});

test('an inherited parameter whose name is taken does not get a very long one', async () => {
  const base = 'AbstractTimeKeepingOfficeFurniture';
  const { text } = await run(`@Service class Depot {} class ${base} { @Autowired private Clock source; }
    @Service class Desk extends ${base} { @Autowired Depot source; }`);
  expect(text).toContain('Desk(Clock otherSource, Depot source)');
});

describe('qualifiers', () => {
  const COURIERS = 'interface Courier {} @Service class Van implements Courier {}';

  test('members that are written alike get the same one, although only one of them needs it', async () => {
    // A bean is no candidate for its own members, so Relay sees only the van.
    const { text } = await run(`${COURIERS} @Service class Relay implements Courier { @Autowired Courier van; }
      @Service class Desk { @Autowired Courier van; }`);
    expect(text).toContain('Desk(@Qualifier("van") Courier van)');
    expect(text).toContain('Relay(@Qualifier("van") Courier van)');
  });

  test.each([
    ['@Resource(name = Names.VAN)', 'Names.VAN'],
    ['@Autowired @Qualifier(Names.VAN)', 'Names.VAN'],
    ['@Autowired @Qualifier(SHARED)', 'SHARED'],
    ['@Resource(name = SECRET)', '"van"'],
  ])('a subclass writes %s with %s', async (annotations, value) => {
    const base = `class Base { static final String SHARED = "van"; private static final String SECRET = "van";
      ${annotations} Courier courier; } interface Names { String VAN = "van"; }`;
    const { text } = await run(
      `${COURIERS} @Service class Desk extends Base {}`,
      {},
      { 'src/main/java/app/Base.java': source(base) },
    );
    expect(text).toContain(`Desk(@Qualifier(${value}) Courier courier)`);
  });
});

describe('notes', () => {
  const DESK = '@Service public class Desk { @Autowired Clock clock; }';

  test('a published library with a public constructor that changes', async () => {
    const repository = '<distributionManagement><repository><id>own</id></repository></distributionManagement>';
    const published = { 'pom.xml': pomFor('6.2').replace('</project>', `${repository}$&`) };
    expect(await notesOf(`${DESK} @Service class Hidden { @Autowired Clock clock; }`, published)).toEqual([
      'Public constructors change in the project, which looks like a published library. Code elsewhere that creates or extends these classes will break: Desk.',
    ]);
    expect(await notesOf(DESK)).toEqual([]);
  });

  test.each([
    ['gen/controller.java.vm', 'package ${pkg};\nclass ${name} extends Desk<${type}> {}', ':2 extends Desk'],
    ['gen/service.ftl', 'import ${base}.Desk;\nclass ${name} extends Desk {}', ':2 extends Desk'],
    ['gen/Test.java.txt', 'Object subject = new app.Desk();', ':1 creates Desk'],
    ['gen/other.vm', 'import office.Desk;\nclass ${name} extends Desk {}', undefined],
    ['gen/longer.vm', 'class ${name} extends DeskLamp {}', undefined],
    ['README.md', 'class Yours extends Desk {}', undefined],
  ])('the template %s', async (path, text, finding) => {
    expect(await notesOf(DESK, { [path]: text })).toEqual(
      finding ? [expect.stringContaining(`The template ${path}${finding}, whose constructor changes.`)] : [],
    );
  });

  test.each([
    [
      '@Service class Desk { @Autowired Clock clock;\n// Spring needs a no-arg constructor.\nDesk() {} }',
      'no-arg constructor',
    ],
    [
      '/**\n * Has a default\n * constructor. */ @Service class Desk { @Autowired Clock clock; }',
      'default constructor',
    ],
    ['@Service class Desk {\n// Field injection keeps it short.\n@Autowired Clock clock; }', 'Field injection'],
    [
      'class Desk { @Autowired Clock clock; } @Configuration class Desks { @Bean Desk desk() {\n// The empty constructor will do.\nreturn new Desk(); } }',
      'empty constructor',
    ],
  ])('a comment that goes stale: %#', async (code, phrase) => {
    expect(await notesOf(code)).toEqual([
      `The comment at src/main/java/app/App.java:3 says "${phrase}", which may no longer be true.`,
    ]);
  });

  test('none for a comment about something that stays', async () => {
    const code = `/** Has a no-arg constructor. */ class Other {}
      @Service class Desk {
        @Autowired Clock clock;
        String text = "// no-arg constructor";
        // Field injection, as it is optional.
        @Autowired(required = false) Other other;
        /** Jackson calls the default constructor. */ static class Form {}
      }`;
    expect(await notesOf(code)).toEqual([]);
  });
});

describe('a suppression of the warning about field injection', () => {
  test.each([
    '@SuppressWarnings("java:S6813") @Autowired Clock kept;',
    '@SuppressWarnings({"unused", "SpringJavaAutowiredFieldsWarningInspection"}) @Autowired Clock kept;',
    '\n//noinspection unused,SpringAutowiredFieldsWarningInspection\n@Autowired Clock kept;',
    '\n@Autowired // NOSONAR\nClock kept;',
    '\n@Autowired Clock kept; // NOSONAR\n',
  ])('leaves its member: %s', async (member) => {
    const { skips, moved } = await run(`@Service class Desk { ${member} @Autowired Clock clock; }`);
    expect([skips, moved]).toEqual([['Desk.kept=ignored'], ['Desk.clock']]);
  });

  test('covers a class and those inside it', async () => {
    const code =
      '@SuppressWarnings("java:S6813") class Hall { @Service static class Desk { @Autowired Clock clock; } }';
    expect((await run(code)).skipped).toMatchObject([
      { code: 'ignored', message: '@SuppressWarnings("java:S6813") silences the warning about field injection here.' },
    ]);
  });

  test('is not any other suppression', async () => {
    const code =
      '@SuppressWarnings("all") @Service class Desk { @SuppressWarnings("java:S681") @Autowired Clock clock; }';
    expect((await run(code)).moved).toEqual(['Desk.clock']);
  });
});
