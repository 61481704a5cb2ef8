/**
 * These tests replace process.env.
 * @in-sandbox
 */
import { dependency, manages, pom, properties, scope, uses } from '../builds/pom-text';
import { zipOf } from '../jars/zip-writer';
import { classPathIn, inHome, messages, notations, publish } from './machine';

const BOOT =
  "plugins { id 'java'; id 'org.springframework.boot' version '3.4.1'; id 'io.spring.dependency-management' }";

function cachePath(notation, ending, home = '.gradle') {
  const [group, artifact, version] = notation.split(':');
  return `${home}/caches/modules-2/files-2.1/${group}/${artifact}/${version}/sum${ending}/${artifact}-${version}${ending}`;
}

const classPathOf = (script, options = {}, more = {}) => classPathIn({ 'build.gradle': script, ...more }, options);
const short = (classPath) => notations(classPath).sort().join(' ').replaceAll('x:', '');

beforeEach(() =>
  publish(
    {
      'x:a:1': uses('x:b:1'),
      'x:b:1': uses('x:c:2'),
      'x:c:1': uses('x:old:1'),
      'x:c:2': '',
      'x:c:3': '',
      'x:d:1': uses(dependency('x:c:2', scope('runtime'))),
      'x:old:1': '',
      'x:bom:1': manages('x:c:3'),
      'x:bom:0': manages('x:c:1'),
      'org.springframework.boot:spring-boot-dependencies:3.4.1':
        properties({ 'c.version': '1' }) + manages('x:b:1', 'x:c:${c.version}'),
    },
    cachePath,
  ),
);

test.each([
  ['the highest version', "dependencies { implementation 'x:c:1', 'x:a:1' }", 'a:1 b:1 c:2'],
  ['an exclusion', "dependencies { api('x:a:1') { exclude module: 'c' } }", 'a:1 b:1'],
  [
    'an exclusion on one of two paths',
    "dependencies { api('x:a:1') { exclude module: 'c' }\n api 'x:b:1' }",
    'a:1 b:1 c:2',
  ],
  [
    'an exclusion for all',
    "configurations.all { exclude group: 'x', module: 'b' }\ndependencies { api 'x:a:1' }",
    'a:1',
  ],
  ['a platform that raises', "dependencies { api platform('x:bom:1'); api 'x:b:1' }", 'b:1 c:3'],
  ['a platform that cannot lower', "dependencies { api platform('x:bom:0'); api 'x:b:1' }", 'b:1 c:2'],
  ['an enforced platform', "dependencies { api enforcedPlatform('x:bom:0'); api 'x:b:1' }", 'b:1 c:1 old:1'],
  ['a constraint', "dependencies { api 'x:c'\n constraints { api 'x:c:3' } }", 'c:3'],
  ['a dynamic version', "dependencies { api 'x:c:+' }", 'c:3'],
  ["Boot's versions", `${BOOT}\ndependencies { implementation 'x:b' }`, 'b:1 c:1 old:1'],
  ["a property over Boot's", `${BOOT}\next['c.version'] = '3'\ndependencies { implementation 'x:b' }`, 'b:1 c:3'],
  [
    "a BOM over Boot's",
    `${BOOT}\ndependencyManagement { imports { mavenBom 'x:bom:1' } }\ndependencies { implementation 'x:c' }`,
    'c:3',
  ],
  ['no tools', "dependencies { annotationProcessor 'x:a:1'; checkstyle 'x:d:1'; compileOnly 'x:c:2' }", 'c:2'],
])('the cache gives %s', (_, script, expected) => {
  const classPath = classPathOf(script);
  expect([short(classPath), messages(classPath)]).toEqual([expected, []]);
});

test('main and test code each have their own', () => {
  const script = "dependencies { compileOnly 'x:old:1'; implementation 'x:c:2'; testRuntimeOnly 'x:d:1' }";
  expect(short(classPathOf(script))).toBe('c:2 old:1');
  expect(classPathOf(script, { isTest: true }).libraries).toMatchObject([
    { coordinates: { artifact: 'c' }, scope: 'compile', compiles: true },
    { coordinates: { artifact: 'd' }, scope: 'test', compiles: false },
  ]);
});

test("another project's implementation is there only at run time", () => {
  const core = "dependencies { api 'x:old:1'; implementation 'x:c:3'; compileOnly 'x:a:1' }";
  const { libraries } = classPathOf(
    "dependencies { implementation project(':core') }",
    {},
    { 'core/build.gradle': core },
  );
  expect(libraries.map(({ coordinates, compiles }) => [coordinates.artifact, compiles])).toEqual([
    ['old', true],
    ['c', false],
  ]);
});

test('jars in the project are read', () => {
  const script = "dependencies { implementation fileTree(dir: 'libs', include: ['*.jar']), files('one.jar') }";
  const classPath = classPathOf(
    script,
    {},
    { 'libs/a.jar': zipOf({ 'A.class': '' }), 'one.jar': zipOf({ 'B.class': '' }) },
  );
  expect(['A', 'B', 'C'].map((name) => classPath.hasClass(name))).toEqual([true, true, false]);
});

test('GRADLE_USER_HOME moves the cache, and the Maven repository serves too', () => {
  process.env.GRADLE_USER_HOME = inHome('moved');
  publish({ 'x:e:1': uses('x:f:1', 'x:a:1') }, (notation, ending) => cachePath(notation, ending, 'moved'));
  publish({ 'x:f:1': '' });
  const classPath = classPathOf("dependencies { api 'x:e:1' }");
  expect(short(classPath)).toBe('e:1 f:1');
  expect(classPath.gaps).toMatchObject([{ message: 'x:a:1 is missing', nextStep: 'Run `gradle build`.' }]);
});

test('a folder with both builds has the jars of the one that was run', () => {
  expect(short(classPathOf("dependencies { api 'x:c:2' }", {}, { 'pom.xml': pom('app', uses('x:c:2')) }))).toBe('c:2');
});

test.each([
  ["plugins { id 'corp.service' }", 'the plugin corp.service in build.gradle'],
  ['apply plugin: CorpPlugin', 'a plugin in'],
  ["apply from: 'gone.gradle'", 'a script in'],
  ['dependencies { implementation Libs.web }', 'the dependency Libs.web in'],
  ["dependencies { if (prod) { implementation 'x:a:1' } }", 'the dependency x:a:1 in'],
  ["dependencies { bundled 'x:a:1' }", 'the dependency x:a:1 in'],
  ['dependencies { implementation "x:a:${latest()}" }', 'cannot be resolved'],
  ["dependencies { implementation project(':gone') }", 'the dependency :gone in'],
  ["configurations.all { resolutionStrategy.force 'x:c:1' }", 'resolutionStrategy.force'],
  ["configurations.all { resolutionStrategy { eachDependency { it.useVersion '1' } } }", 'eachDependency'],
  ['configurations { testImplementation.extendsFrom compileOnly }', 'extendsFrom'],
])('%s leaves the class path open', (script, message) => {
  const classPath = classPathOf(script);
  expect([messages(classPath)[0], classPath.hasClass('lib.a')]).toEqual([expect.stringContaining(message), undefined]);
});

test('what Spring Initializr writes is read whole', () => {
  const script = `${BOOT}
    java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }
    configurations { compileOnly { extendsFrom annotationProcessor } }
    repositories { mavenCentral() }
    dependencies {
      implementation 'x:b'
      testRuntimeOnly 'x:old:1'
    }
    tasks.named('test') { useJUnitPlatform() }`;
  expect(messages(classPathOf(script, { isTest: true }))).toEqual([]);
});
