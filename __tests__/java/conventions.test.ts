import { type Files, pomFor } from '../support/java-projects';
import { app, runPhase, source } from '../support/java-sources';

const PATH = 'src/main/java/app/Desk.java';
const BEANS = app('@Service class Clock {} @Service class Depot {} @Service class Tariff {}');
const FIELDS = '    @Autowired Clock clock;\n    @Autowired Depot depot;\n    @Autowired Tariff tariff;\n';
const desk = (members = FIELDS) => `@Service\npublic class Desk {\n${members}}`;

async function after(settings: Files, code = desk(), options = {}) {
  const { changed } = await runPhase({ ...BEANS, [PATH]: source(code), ...settings }, 'field-to-constructor', options);
  return changed[PATH]!;
}

const signatureIn = (text: string) => /^[ \t]*public Desk\([^{]*\{/m.exec(text)![0].split('\n');

function plugin(artifact: string, configuration: string): Files {
  const build = `<plugin><artifactId>${artifact}</artifactId><configuration>${configuration}</configuration></plugin>`;
  return { 'pom.xml': pomFor('6.2').replace('</project>', `<build><plugins>${build}</plugins></build></project>`) };
}

/** Each check is its name and then its properties, as in `LineLength max=80`. */
function checkstyle(...checks: string[]): Files {
  const modules = checks.map((check) => {
    const [name, ...properties] = check.split(' ');
    const elements = properties.map((one) => one.replace(/(\w+)=(.*)/, '<property name="$1" value="$2"/>'));
    return `<module name="${name}">${elements.join('')}</module>`;
  });
  return {
    ...plugin('maven-checkstyle-plugin', '<configLocation>rules.xml</configLocation>'),
    'rules.xml': `<module name="Checker"><module name="TreeWalker">${modules.join('')}</module></module>`,
  };
}

const spotless = (steps: string) => plugin('spotless-maven-plugin', `<java>${steps}</java>`);
const editorConfig = (...lines: string[]) => ({ '.editorconfig': ['[*.java]', ...lines, ''].join('\n') });
const ONE_LINE = ['    public Desk(Clock clock, Depot depot, Tariff tariff) {'];
const ALIGNED = ['    public Desk(Clock clock,', '                Depot depot,', '                Tariff tariff) {'];

describe('a list of parameters', () => {
  const ECLIPSE = 'org.eclipse.jdt.core.formatter';

  test.each([
    ['fills the width to the last column', editorConfig('max_line_length = 58'), ONE_LINE],
    ['wraps past it', editorConfig('max_line_length = 57'), ALIGNED],
    ['ignores a section for other files', { '.editorconfig': '[*.kt]\nmax_line_length = 40\n' }, ONE_LINE],
    ['ignores a width that is no number', editorConfig('max_line_length = off'), ONE_LINE],
    [
      'heeds the nearer .editorconfig',
      { ...editorConfig('max_line_length = 200'), 'src/.editorconfig': '[main/**.java]\nmax_line_length = 40\n' },
      ALIGNED,
    ],
    [
      'heeds the least width',
      { ...editorConfig('max_line_length = 200'), ...checkstyle('LineLength max=50') },
      ALIGNED,
    ],
    ['ignores a check that is switched off', checkstyle('LineLength max=50 severity=ignore'), ONE_LINE],
    [
      "takes IntelliJ's settings",
      editorConfig(
        'max_line_length = 50',
        'ij_continuation_indent_size = 2',
        'ij_java_align_multiline_parameters = false',
        'ij_java_method_parameters_wrap = normal',
      ),
      ['    public Desk(Clock clock, Depot depot,', '      Tariff tariff) {'],
    ],
    [
      'is not aligned where Checkstyle wants an exact indentation',
      checkstyle('LineLength max=50', 'Indentation forceStrictCondition=true lineWrappingIndentation=6'),
      ['    public Desk(', '          Clock clock,', '          Depot depot,', '          Tariff tariff) {'],
    ],
    [
      "follows Eclipse's profile",
      {
        ...spotless('<eclipse><file>profile.xml</file></eclipse>'),
        'profile.xml': `<profiles><profile><setting id="${ECLIPSE}.lineSplit" value="50"/>
          <setting id="${ECLIPSE}.continuation_indentation" value="1"/></profile></profiles>`,
      },
      ['    public Desk(Clock clock, Depot depot,', '        Tariff tariff) {'],
    ],
    [
      'follows the other files where nothing else decides',
      {
        ...editorConfig('max_line_length = 50'),
        'src/main/java/app/Other.java': source('class Other {\n    void go(int a, int b,\n       int c) {}\n}'),
      },
      ['    public Desk(Clock clock, Depot depot,', '       Tariff tariff) {'],
    ],
  ])('%s', async (_, settings, lines) => {
    expect(signatureIn(await after(settings))).toEqual(lines);
  });

  test('stays together on the next line for google-java-format', async () => {
    const name = 'n'.repeat(50);
    const text = await after(spotless('<googleJavaFormat/>'), desk(FIELDS.replace('depot', name)));
    expect(signatureIn(text)).toEqual(['    public Desk(', `        Clock clock, Depot ${name}, Tariff tariff) {`]);
  });

  test('keeps to the narrow width that the file shows', async () => {
    const [a, b] = ['a', 'b'].map((letter) => letter.repeat(40));
    const method = `    void go(int ${a},\n            int ${b}) {}\n`;
    const code = `package app;\nimport org.springframework.beans.factory.annotation.Autowired;\n${desk(
      FIELDS.replace('depot', a) + method,
    ).replace('@', '@org.springframework.stereotype.')}`;
    expect(signatureIn(await after({ [PATH]: code }))).toHaveLength(3);
  });

  test('counts a tab as Checkstyle does, and wraps with tabs', async () => {
    const text = await after(checkstyle('LineLength max=60'), desk(FIELDS.replaceAll('    ', '\t')));
    expect(signatureIn(text)).toEqual([
      '\tpublic Desk(',
      '\t\t\tClock clock,',
      '\t\t\tDepot depot,',
      '\t\t\tTariff tariff) {',
    ]);
  });

  test('leaves room for throws', async () => {
    const code = desk('    @Autowired Clock clock;\n    public Desk() throws InterruptedException {}\n');
    expect(signatureIn(await after(editorConfig('max_line_length = 50'), code))).toEqual([
      '    public Desk(Clock clock)',
      '            throws InterruptedException {',
    ]);
  });

  test('keeps the lines and comments that it has', async () => {
    const code = desk('    @Autowired Clock clock;\n    public Desk(\n        Depot depot // far\n    ) {}\n');
    expect(signatureIn(await after({}, code))).toEqual([
      '    public Desk(',
      '        Depot depot, // far',
      '        Clock clock',
      '    ) {',
    ]);
  });
});

test('a class that shows no indentation gets that of the settings', async () => {
  const text = await after(editorConfig('indent_style = tab'), '@Service class Desk { @Autowired Clock clock; }');
  expect(text).toContain('\n\tDesk(Clock clock) {\n\t\tthis.clock = clock;\n\t}');
});

test('a field and an assignment that grow too long are broken', async () => {
  const name = 'n'.repeat(28);
  const text = await after(editorConfig('max_line_length = 50'), desk(`    @Autowired\n    private Clock ${name};\n`));
  expect(text).toContain(`    private final Clock\n            ${name};`);
  expect(text).toContain(`        this.${name} =\n                ${name};`);
});

test('blank lines are indented where the file indents them', async () => {
  const code = desk('    \n    @Autowired Clock clock;\n    \n    void go() {}\n');
  expect(await after({}, code)).toContain('clock;\n    \n    public Desk');
  expect(await after(editorConfig('trim_trailing_whitespace = true'), code)).toContain('clock;\n\n    public Desk');
});

test('the constructor follows the static block that follows the fields', async () => {
  expect(await after({}, desk(`${FIELDS}    static {}\n    void go() {}\n`))).toContain(
    'static {}\n\n    public Desk(',
  );
});

describe('a parameter is final', () => {
  const CLOCK = '    @Autowired @Qualifier("clock") Clock clock;\n';

  test.each([
    ['where Checkstyle asks', checkstyle('FinalParameters'), ''],
    ['where the file has the habit', {}, '    void go(final int far) {}\n'],
    [
      'where the project has it',
      { 'src/main/java/app/Other.java': 'class Other {\n  void go(final int far) {}\n}' },
      '',
    ],
    [
      'beside others that are',
      {},
      '    public Desk(final Depot depot) {}\n    void a(int b) {}\n    void c(int d) {}\n',
    ],
  ])('%s', async (_, settings, members) => {
    expect(await after(settings, desk(CLOCK + members))).toContain('@Qualifier("clock") final Clock clock) {');
  });

  test('not beside others that are not', async () => {
    const members = '    public Desk(Depot depot) {}\n    void a(final int b) {}\n    void c(final int d) {}\n';
    expect(await after({}, desk(CLOCK + members))).toContain('@Qualifier("clock") Clock clock) {');
  });
});

describe('Javadoc', () => {
  const documented = async (comment: string, parameters = '', settings = {}) => {
    const code = desk(`    @Autowired Clock wallClock;\n    ${comment}\n    public Desk(${parameters}) {}\n`);
    return /\/\*\*[^]*\*\//.exec(await after(settings, code))![0].replaceAll('\n     ', '|');
  };
  const lines = (...all: string[]) => ['/**', ...all.map((line) => `* ${line}`.trim()), '*/'].join('\n     ');

  test('gets a line after those for the other parameters', async () => {
    expect(await documented(lines('Opens.', '@param depot far', '  away', '@since 2'), 'Depot depot')).toBe(
      '/**|* Opens.|* @param depot far|*   away|* @param wallClock the wall clock|* @since 2|*/',
    );
  });

  test('keeps its columns', async () => {
    expect(await documented(lines('@param depot       far'), 'Depot depot')).toContain('@param wallClock   the wall');
  });

  test('gets the first line before its other tags', async () => {
    expect(await documented(lines('Opens.', '', '@throws Error never'))).toBe(
      '/**|* Opens.|*|* @param wallClock the wall clock|* @throws Error never|*/',
    );
  });

  test('without tags gets none, unless Checkstyle asks', async () => {
    expect(await documented('/** Opens. */')).toBe('/** Opens. */');
    expect(await documented('/** Opens. */', '', checkstyle('JavadocMethod'))).toBe(
      '/**|* Opens.|*|* @param wallClock the wall clock|*/',
    );
  });

  test('is written for a new constructor only where Checkstyle asks', async () => {
    expect(await after(checkstyle('MissingJavadocMethod'))).toContain(
      lines(
        'Creates a new {@code Desk}.',
        '',
        ...['clock', 'depot', 'tariff'].map((name) => `@param ${name} the ${name}`),
      ),
    );
    expect(await after(checkstyle('MissingJavadocMethod minLineCount=3'))).not.toContain('/**');
    expect(await after(checkstyle('MissingJavadocMethod tokens=METHOD_DEF'))).not.toContain('/**');
  });
});

describe('further rules of Checkstyle', () => {
  test('a parameter hides no field', async () => {
    expect(await after(checkstyle('HiddenField'))).toContain('this.clock = theClock;');
    expect(await after(checkstyle('HiddenField ignoreConstructorParameter=true'))).toContain('this.clock = clock;');
  });

  test('a comparison with null that is banned is not written', async () => {
    const code = desk('    @Autowired(required = false) Clock clock = new Clock();\n');
    const text = await after(checkstyle('RegexpSinglelineJava format=!=\\s*null'), code, { optional: true });
    expect(text).toContain('if (Objects.nonNull(clock)) {');
  });

  test('ParameterNumber leaves a class, unless it only warns or the user sets a limit', async () => {
    const files = { ...BEANS, [PATH]: source(desk()) };
    const limited = { ...files, ...checkstyle('ParameterNumber max=2') };
    expect((await runPhase(limited)).skipped[0]).toMatchObject({
      code: 'parameter-limit',
      message: "The constructor of Desk would get 3 parameters, and the project's Checkstyle rules allow 2.",
    });
    expect((await runPhase(limited, 'field-to-constructor', { maxParameters: 3 })).moved).toHaveLength(3);
    expect((await runPhase({ ...files, ...checkstyle('ParameterNumber max=2 severity=warning') })).skips).toEqual([]);
  });

  test("a test's variable that loses its first use becomes final", async () => {
    const path = 'src/test/java/app/DeskTest.java';
    const code =
      'class DeskTest { void go(Clock time) { Desk desk = new Desk(); desk.clock = time; go(time); desk.notify(); } }';
    const settings = checkstyle('VariableDeclarationUsageDistance');
    const pom = settings['pom.xml']!.replace(
      '<configLocation>',
      '<includeTestSourceDirectory>true</includeTestSourceDirectory>$&',
    );
    const files = { ...BEANS, ...settings, [PATH]: source(desk('@Autowired Clock clock;')), [path]: source(code) };
    expect((await runPhase({ ...files, 'pom.xml': pom })).changed[path]).toContain(
      '{ final Desk desk = new Desk(time);',
    );
    expect((await runPhase(files)).changed[path]).toContain('{ Desk desk = new Desk(time);');
  });

  test('the default rules count only for a file that keeps to them', async () => {
    const settings = plugin('maven-checkstyle-plugin', '<skip>false</skip>');
    const imports = ['beans.factory.annotation', 'stereotype'].map((name) => `import org.springframework.${name}.*;\n`);
    const tidy = `package app;\n${imports.join('')}/** A desk. */\n${desk('    @Autowired Clock clock;\n')}`;
    expect(await after({ ...settings, [PATH]: tidy })).toContain('*/\n    public Desk(final Clock theClock) {');
    expect(signatureIn(await after(settings))).toEqual(ONE_LINE);
  });
});

test('a new import goes where other files have its like', async () => {
  const [spring, list] = ['import org.springframework.stereotype.Service;', 'import java.util.List;'];
  const files = {
    ...BEANS,
    'src/main/java/app/Base.java': source('abstract class Base { @Autowired List<Clock> clocks; }'),
    'src/main/java/app/Other.java': `package app;\n\n${spring}\n\n${list}\n\nclass Other {}\n`,
    [PATH]: `package app;\n\n${spring}\n\n@Service class Desk extends Base {}\n`,
  };
  expect((await runPhase(files)).changed[PATH]).toContain(`package app;\n\n${spring}\n\n${list}\n\n@Service`);
});
