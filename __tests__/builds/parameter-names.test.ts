import { answersOf, BY_PROPERTY, COMPILER_CASES, compilerPlugin, PARAMETERS, passing } from './compiler-cases';
import {
  BOOT,
  bootBom,
  bootParent,
  compiler,
  configured,
  execution,
  goal,
  manages,
  parent,
  pluginOf,
  plugins,
  pom,
  profiles,
  properties,
  tag,
} from './pom-text';
import { moduleIn } from './summary';

const answersIn = (files, folder = '') => answersOf(moduleIn(files, folder).parameterNames);

describe('Maven', () => {
  test.each(COMPILER_CASES)('$name', ({ own, ofParent, expected }) => {
    const files = { 'pom.xml': pom('root', ofParent), 'a/pom.xml': pom('a', parent('shop:root:1'), own) };
    expect(answersIn(files, 'a')).toBe(expected);
  });

  const release = { 'maven.compiler.release': '17' };

  test.each([
    ['a release that only a new plugin can build', [BY_PROPERTY, properties(release)], 'pg pg'],
    [
      'a release beside a source level',
      [BY_PROPERTY, properties({ ...release, 'maven.compiler.source': '17' })],
      '?g ?g',
    ],
    ["Boot's parent", [bootParent('3.4.0')], 'pg pg'],
    ["Boot's parent, overridden", [bootParent('3.4.0'), compiler(tag('parameters', 'false'))], '-g -g'],
    ["Boot's parent and an old plugin", [bootParent('2.7.0'), compilerPlugin('3.1')], '-g -g'],
    [
      "Boot's parent and its property for the plugin",
      [bootParent('2.7.0'), properties({ 'maven-compiler-plugin.version': '3.6.1' })],
      '-g -g',
    ],
    ["Boot 1's parent", [bootParent('1.5.22.RELEASE')], '-g -g'],
    ["Boot's BOM", [manages(bootBom('3.4.0'))], '-g -g'],
    ["Apache's parent", [parent('org.apache:apache:25'), BY_PROPERTY], 'pg pg'],
    ['an unknown parent', [parent('corp:base:1')], '?? ??'],
    ['an unknown parent over the property', [parent('corp:base:1'), BY_PROPERTY, compilerPlugin('3.14.0')], '?? ??'],
    [
      'an unknown parent under the setting',
      [parent('corp:base:1'), compilerPlugin('3.14.0', configured(PARAMETERS))],
      'p? p?',
    ],
    ['an unknown property', [compilerPlugin('3.14.0', configured(tag('parameters', '${flag}')))], '?g ?g'],
    ['an unknown argument', [compiler(passing('${more}'))], '?? ??'],
    ['an unknown part of another option', [compiler(passing('-Aout=${project.build.directory}'))], '-g -g'],
    ['a profile with the flag', [profiles(compiler(passing('-parameters')))], '?g ?g'],
    ['a profile without debug information', [profiles(properties({ 'maven.compiler.debug': 'false' }))], '-? -?'],
    ['another compiler', [bootParent('3.4.0'), compiler(tag('compilerId', 'groovy-eclipse-compiler'))], '?? ??'],
    [
      'AspectJ',
      [bootParent('3.4.0'), plugins(pluginOf('aspectj-maven-plugin', execution('weave', goal('compile'))))],
      '?? ??',
    ],
    [
      'an obfuscator in a profile',
      [bootParent('3.4.0'), profiles(plugins(pluginOf('proguard-maven-plugin')))],
      '?? ??',
    ],
  ])('%s', (_, content, expected) => expect(answersIn({ 'pom.xml': pom('app', ...content) })).toBe(expected));

  test('an argument in .mvn beats the property', () => {
    const files = {
      'pom.xml': pom('app', BY_PROPERTY, compilerPlugin('3.14.0')),
      '.mvn/maven.config': '-Dmaven.compiler.parameters=false',
    };
    expect(answersIn(files)).toBe('-g -g');
  });
});

describe('Gradle', () => {
  const PLUGIN = `plugins { id '${BOOT}' version '3.4.0' }\n`;
  const all = (body) => `tasks.withType(JavaCompile).configureEach { ${body} }\n`;
  const FLAG = "options.compilerArgs << '-parameters'";

  test.each([
    ["plugins { id 'java' }", '-g -g'],
    [PLUGIN, 'pg pg'],
    [`plugins { id '${BOOT}' version '1.5.22.RELEASE' }`, '?g ?g'],
    [`compileJava.${FLAG}`, 'pg -g'],
    [`// compileJava.${FLAG}`, '-g -g'],
    [all("\n options.compilerArgs += [\n'-Xlint', '-parameters']"), 'pg pg'],
    ['tasks.withType<JavaCompile> { options.compilerArgs.addAll(listOf("-Xlint", "-parameters")) }', 'pg pg'],
    [`tasks.named('compileTestJava', JavaCompile) { ${FLAG} }`, '-g pg'],
    [`tasks.register('extra', JavaCompile) { ${FLAG} }`, '-g -g'],
    [`tasks.withType(GroovyCompile) { ${FLAG} }`, '-g -g'],
    [`tasks.withType(JavaCompile).matching { it.name != 'x' }.configureEach { ${FLAG} }`, '?g ?g'],
    [all(`if (name != 'x') { ${FLAG} }`), '?g ?g'],
    [PLUGIN + all('options.compilerArgs << \'-Xlint\' << "-Aout=$buildDir"'), 'pg pg'],
    [PLUGIN + all("options.compilerArgs = ['-Xlint']"), '-g -g'],
    [PLUGIN + all(`options.compilerArgs = ['-Xlint']; ${FLAG}`), 'pg pg'],
    [PLUGIN + "compileJava { options.setCompilerArgs(['-Xlint']) }", '-g pg'],
    [PLUGIN + all("options.compilerArgs.remove('-parameters')"), '-g -g'],
    [PLUGIN + all("options.compilerArgs -= '-Werror'"), 'pg pg'],
    [PLUGIN + all('options.compilerArgs.clear()'), '-g -g'],
    [PLUGIN + all("options.compilerArgs.removeAll { it.startsWith('-p') }"), '?? ??'],
    [PLUGIN + all('options.compilerArgs = common()'), '?? ??'],
    [PLUGIN + all('options.compilerArgs += more()'), 'p? p?'],
    [PLUGIN + all('if (fast) options.compilerArgs = []'), '?g ?g'],
    [`afterEvaluate { ${all('options.compilerArgs = []')} }\n${all(FLAG)}`, '-g -g'],
    [`${PLUGIN}apply plugin: 'corp.conventions'`, '?? ??'],
    [`${PLUGIN}apply from: 'missing.gradle'`, '?? ??'],
    [`plugins {\n kotlin("jvm") version "2.0.0"\n id("${BOOT}") version "3.4.0"\n jacoco\n}`, 'pg pg'],
    [all('options.debug = false'), '-- --'],
    ['tasks.compileJava { options.isDebug = false }', '-- -g'],
    [all('options.debug = isSnapshot()'), '-? -?'],
    ["compileJava { options.debugOptions.debugLevel = 'source,lines' }", '-- -g'],
    [all("options.compilerArgs << '-g:none'"), '-- --'],
  ])('%s', (script, expected) => expect(answersIn({ 'build.gradle': script })).toBe(expected));

  test("a project's own script comes after the root's", () => {
    const files = {
      'build.gradle': `subprojects { ${all(FLAG)} }`,
      'a/build.gradle': all('options.compilerArgs = []'),
      'b/build.gradle': '',
    };
    expect([answersIn(files, 'a'), answersIn(files, 'b')]).toEqual(['-g -g', 'pg pg']);
  });

  test('a convention script is followed', () => {
    const files = {
      'build.gradle': "plugins { id 'shop.java' }",
      'buildSrc/src/main/groovy/shop.java.gradle': all(FLAG),
    };
    expect(answersIn(files)).toBe('pg pg');
  });
});
