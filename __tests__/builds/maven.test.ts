import {
  bom,
  BOOT,
  bootBom,
  bootParent,
  BY_DEFAULT,
  compiler,
  coordinates,
  dependency,
  excluding,
  manages,
  parent,
  plugin,
  pom,
  profiles,
  properties,
  scope,
  tag,
  uses,
} from './pom-text';
import { buildOf, moduleIn } from './summary';

const WEB = `${BOOT}:spring-boot-starter-web`;
const CONTEXT = 'org.springframework:spring-context';
const JAKARTA = 'jakarta.annotation:jakarta.annotation-api';
const LOMBOK = 'org.projectlombok:lombok';

const single = (...content) => moduleIn({ 'pom.xml': pom('app', ...content) });

describe('versions', () => {
  test("takes everything from Boot's parent", () => {
    expect(single(bootParent('3.2.5'), uses(WEB))).toMatchObject({
      bootVersion: [3, 2, 5],
      springVersion: [6, 1],
      parameterNames: { main: { byFlag: true } },
      encoding: 'UTF-8',
      resourceNamespaces: ['jakarta'],
      libraries: [WEB],
    });
  });

  test.each([
    ['a dependency', [uses(`${CONTEXT}:4.3.30.RELEASE`)], [4, 3, 30]],
    ['nested properties', [properties({ a: '${b}.1', b: '6.2' }), uses(`${CONTEXT}:\${a}`)], [6, 2, 1]],
    ['a managed version', [manages(`${CONTEXT}:5.2.9`), uses(CONTEXT)], [5, 2, 9]],
    ["Boot's BOM", [manages(bootBom('2.7.18'))], [5, 3]],
    [
      'the first of two BOMs',
      [manages(bom('org.springframework:spring-framework-bom:6.2.1'), bootBom('3.2.0'))],
      [6, 2, 1],
    ],
    ['a starter with a version', [uses(`${WEB}:2.1.0.RELEASE`)], [5, 1]],
    [
      "a property under Boot's parent",
      [bootParent('3.2.0'), properties({ 'spring-framework.version': '6.2.3' })],
      [6, 2, 3],
    ],
    [
      'no such property beside the BOM',
      [manages(bootBom('3.2.0')), properties({ 'spring-framework.version': '6.2.3' })],
      [6, 1],
    ],
    ['parts that disagree', [uses(`${CONTEXT}:6.1.2`, 'org.springframework:spring-beans:6.2.0')], [6]],
    [
      'main code before tests',
      [uses(`${CONTEXT}:5.3.1`, dependency('org.springframework:spring-test:4.3.1', scope('test')))],
      [5, 3, 1],
    ],
    ['a missing property', [uses(`${CONTEXT}:\${missing}`)], undefined],
    ['properties in a circle', [properties({ a: '${b}', b: '${a}' }), uses(`${CONTEXT}:\${a}`)], undefined],
    ['a range', [uses(`${CONTEXT}:[5,7)`)], undefined],
    [
      'an unknown parent',
      [parent('corp:base:3.2.0'), properties({ 'spring.version': '5.3.1' }), uses(CONTEXT)],
      undefined,
    ],
    ['a comment', [`<!-- ${uses(`${CONTEXT}:5.3.1`)} -->`], undefined],
  ])('Spring from %s', (_, content, version) => expect(single(...content).springVersion).toEqual(version));

  test('follows ${revision}, a parent in another folder and a BOM module', () => {
    const project = (name, ...content) => tag('project', coordinates(`shop:${name}:\${revision}`), ...content);
    const files = {
      'bom/pom.xml': project('bom', properties({ revision: '2', boot: '2.7.5' }), manages(bootBom('${boot}'))),
      'base/pom.xml': project(
        'base',
        properties({ revision: '2', boot: '3.5.0' }),
        manages(bom('shop:bom:${revision}')),
      ),
      'a/b/pom.xml': tag(
        'project',
        parent('shop:base:${revision}'),
        tag('artifactId', 'b'),
        uses(WEB, '${project.groupId}:c:${project.version}'),
      ),
      'c/pom.xml': project('c'),
    };
    expect(moduleIn(files, 'a/b')).toMatchObject({
      bootVersion: [2, 7, 5],
      resourceNamespaces: ['javax'],
      dependencies: ['c'],
    });
  });

  test("a child's property changes what its parent declares", () => {
    const files = {
      'pom.xml': pom('root', properties({ boot: '2.7.0' }), manages(bootBom('${boot}'))),
      'new/pom.xml': pom('new', parent('shop:root:1'), properties({ boot: '3.4.0' })),
    };
    expect([moduleIn(files).springVersion, moduleIn(files, 'new').springVersion]).toEqual([
      [5, 3],
      [6, 2],
    ]);
  });

  test('does not take another release of the parent for the one in the repository', () => {
    const files = { 'pom.xml': pom('root', bootParent('3.4.0')), 'old/pom.xml': pom('old', parent('shop:root:0.9')) };
    expect(moduleIn(files, 'old')).toMatchObject({
      springVersion: undefined,
      parameterNames: { main: { byFlag: undefined } },
    });
  });

  test('a module that names no version has that of the modules it uses', () => {
    const files = { 'a/pom.xml': pom('a', uses('shop:b:1')), 'b/pom.xml': pom('b', uses(`${CONTEXT}:5.3.9`)) };
    expect(moduleIn(files, 'a').springVersion).toEqual([5, 3, 9]);
  });
});

describe('profiles', () => {
  const boot = (version) => properties({ boot: version });

  test('keeps only what all of them agree on', () => {
    const content = (other) => [boot('3.2.0'), manages(bootBom('${boot}')), uses(WEB), profiles(boot(other))];
    expect(single(...content('3.4.0'))).toMatchObject({ springVersion: [6], resourceNamespaces: ['jakarta'] });
    expect(single(...content('2.7.0'))).toMatchObject({ springVersion: undefined, resourceNamespaces: [] });
  });

  test('counts those of a BOM module', () => {
    const files = {
      'pom.xml': pom('app', manages(bom('shop:bom:1'))),
      'bom/pom.xml': pom('bom', boot('3.2.0'), manages(bootBom('${boot}')), profiles(boot('3.4.0'))),
    };
    expect(moduleIn(files).springVersion).toEqual([6]);
  });

  test('a default profile holds unless another can displace it', () => {
    const standard = BY_DEFAULT + uses(LOMBOK);
    expect(single(profiles(standard)).libraries).toEqual([LOMBOK]);
    expect(single(profiles(standard, tag('id', 'other'))).libraries).toEqual([]);
  });

  test('a module that only a profile adds is seen, and its libraries are not', () => {
    const files = { 'a/pom.xml': pom('a', profiles(uses('shop:b:1'))), 'b/pom.xml': pom('b', uses(LOMBOK)) };
    expect(moduleIn(files, 'a')).toMatchObject({ dependencies: ['b'], libraries: [] });
  });
});

describe('dependencies', () => {
  const files = {
    'app/pom.xml': pom(
      'app',
      uses(dependency('shop:core:1', excluding('shop:audit')), dependency('shop:kit:1', scope('test'))),
    ),
    'core/pom.xml': pom(
      'core',
      manages(dependency(`${LOMBOK}:1`, scope('provided'))),
      uses(
        LOMBOK,
        'x:api:1',
        'shop:audit:1',
        dependency('shop:db:1', scope('runtime')),
        dependency('shop:extra:1', tag('optional', 'true')),
        dependency('x:junit:1', scope('test')),
      ),
    ),
    'db/pom.xml': pom('db', uses('x:driver:1')),
    'kit/pom.xml': pom('kit', uses('shop:core:1')),
    'audit/pom.xml': pom('audit'),
    'extra/pom.xml': pom('extra'),
  };

  test('a module sees its own, whatever their scope', () => {
    expect(moduleIn(files, 'core')).toMatchObject({
      dependencies: ['audit', 'db', 'extra'],
      libraries: [LOMBOK, 'x:api'],
    });
  });

  test('provided, optional, test and excluded ones are not passed on', () => {
    expect(moduleIn(files, 'app')).toMatchObject({
      dependencies: ['core', 'db'],
      testDependencies: ['audit', 'kit'],
      libraries: ['x:api'],
    });
  });

  test("the module's own test scope beats a sibling's compile scope", () => {
    const app = pom('app', uses('shop:core:1', dependency('x:api:1', scope('test'))));
    expect(moduleIn({ ...files, 'app/pom.xml': app }, 'app').libraries).toEqual([]);
  });

  test('of two modules with one name, the nearer is meant', () => {
    const twins = {
      'x/core/pom.xml': pom('core'),
      'y/core/pom.xml': pom('core'),
      'y/app/pom.xml': pom('app', uses('shop:core:1')),
    };
    expect(moduleIn(twins, 'y/app').dependencies).toEqual(['y/core']);
  });

  test('Lombok is left out when the listed processors lack it', () => {
    const processors = (text) => compiler(tag('annotationProcessorPaths', tag('path', coordinates(text))));
    expect(single(uses(LOMBOK), processors(LOMBOK)).libraries).toEqual([LOMBOK]);
    expect(single(uses(LOMBOK), processors('org.mapstruct:mapstruct-processor')).libraries).toEqual([]);
  });

  test.each([
    ['Spring alone', [uses(`${CONTEXT}:6.2.0`)], []],
    ['the javax jar', [uses('javax.annotation:javax.annotation-api:1.3.2')], ['javax']],
    ['jakarta 1.3', [uses(`${JAKARTA}:1.3.5`)], ['javax']],
    ['jakarta 2', [uses(`${JAKARTA}:2.1.1`)], ['jakarta']],
    ['jakarta of no known version', [uses(JAKARTA)], []],
    ['jakarta as Boot 2 manages it', [bootParent('2.7.0'), uses(JAKARTA)], ['javax']],
    ['jakarta 2 in place of the one of Boot 2', [bootParent('2.7.0'), uses(WEB, `${JAKARTA}:2.1.1`)], ['jakarta']],
    ['both', [bootParent('3.4.0'), uses(WEB, 'javax.annotation:jsr250-api:1.0')], ['javax', 'jakarta']],
    ['a test starter', [bootParent('3.4.0'), uses(dependency(`${BOOT}:spring-boot-starter-test`, scope('test')))], []],
    ['a starter that excludes it', [bootParent('3.4.0'), uses(dependency(WEB, excluding('jakarta.annotation:*')))], []],
    ['source level 8', [properties({ 'maven.compiler.source': '1.8' })], []],
    [
      'release 8, which an old plugin ignores',
      [properties({ 'maven.compiler.release': '8', 'maven.compiler.source': '8' })],
      [],
    ],
    ['release 8', [properties({ 'maven.compiler.release': '8' })], ['javax']],
  ])('@Resource with %s', (_, content, namespaces) =>
    expect(single(...content).resourceNamespaces).toEqual(namespaces),
  );
});

describe('the compiler', () => {
  test("the plugin's encoding beats the property", () => {
    const values = properties({ 'project.build.sourceEncoding': 'UTF-8' });
    expect(single(values)).toMatchObject({ encoding: 'UTF-8' });
    expect(single(values, compiler(tag('encoding', 'gbk')))).toMatchObject({
      encoding: 'GBK',
    });
  });
});

describe('source folders', () => {
  test('follows custom ones', () => {
    const added =
      tag('goals', tag('goal', 'add-test-source')) + tag('configuration', tag('sources', tag('source', 'checks')));
    const build = buildOf({
      'a/pom.xml': pom(
        'a',
        tag('build', tag('sourceDirectory', '${project.basedir}/../shared'), tag('testSourceDirectory', 'qa\\java')),
      ),
      'b/pom.xml': pom('b', plugin('build-helper-maven-plugin', tag('executions', tag('execution', added)))),
    });
    const places = ['shared/x/A.java', 'a/qa/java/A.java', 'b/checks/A.java', 'other/A.java'].map((path) => [
      build.moduleOf(path).folder,
      build.isTest(path),
    ]);
    expect(places).toEqual([
      ['a', false],
      ['a', true],
      ['b', true],
      ['', false],
    ]);
  });

  test("a module that compiles another's sources depends on it", () => {
    const files = {
      'a/pom.xml': pom('a', tag('build', tag('sourceDirectory', '../b/src/main/java'))),
      'b/pom.xml': pom('b'),
    };
    expect(moduleIn(files, 'a').dependencies).toEqual(['b']);
    expect(buildOf(files).moduleOf('b/src/main/java/B.java').folder).toBe('b');
  });

  test('a POM among resources is no module', () => {
    expect(buildOf({ 'src/main/resources/template/pom.xml': '<#if broken>' })).toMatchObject({
      modules: [{ folder: '' }],
      problems: [],
    });
  });
});

describe('damaged POMs', () => {
  test('are named with their line, and may use any module that does not use them', () => {
    const files = {
      'app/pom.xml': pom('app', uses('shop:core:1')),
      'core/pom.xml': '<project>\r\n<artifactId>core</artifactId>\r\n<<<<<<< HEAD\r\n</project>',
      'db/pom.xml': pom('db'),
    };
    expect(buildOf(files).problems).toEqual([
      { file: 'core/pom.xml', line: 3, message: expect.stringContaining('XML') },
    ]);
    expect(moduleIn(files, 'core')).toMatchObject({
      springVersion: undefined,
      parameterNames: { main: { byFlag: undefined } },
    });
    expect(moduleIn(files, 'app').dependencies).toEqual(expect.arrayContaining(['core', 'db']));
    expect(moduleIn(files, 'core').dependencies).not.toContain('app');
  });

  test('parents in a circle are reported', () => {
    const { problems } = buildOf({
      'a/pom.xml': pom('a', parent('shop:b:1')),
      'b/pom.xml': pom('b', parent('shop:a:1')),
    });
    expect(problems.map(({ file }) => file)).toEqual(['a/pom.xml', 'b/pom.xml']);
  });

  test('nesting without end is refused', () => {
    const { problems } = buildOf({ 'pom.xml': pom('a', '<x>'.repeat(50_000), '</x>'.repeat(50_000)) });
    expect(problems).toMatchObject([{ file: 'pom.xml', message: expect.stringContaining('200 levels') }]);
  });

  test('HTML entities, which Maven allows, are no damage', () => {
    expect(single(tag('name', 'Caf&eacute;'), bootParent('3.4.0')).bootVersion).toEqual([3, 4, 0]);
  });
});

test('a folder with a POM and a Gradle script has what they agree on', () => {
  const files = {
    'pom.xml': pom('app', bootParent('3.4.1'), uses(WEB, LOMBOK)),
    'build.gradle': `plugins { id '${BOOT}' version '3.4.2' }\ndependencies { implementation '${WEB}' }`,
  };
  expect(moduleIn(files)).toMatchObject({
    bootVersion: [3, 4],
    libraries: [WEB],
    parameterNames: { main: { byFlag: true } },
  });
});
