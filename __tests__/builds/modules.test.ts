import {
  BOOT,
  bootParent,
  configured,
  coordinates,
  dependency,
  excluding,
  execution,
  goal,
  parent,
  pluginOf,
  plugins,
  pom,
  profiles,
  properties,
  scope,
  tag,
  uses,
} from './pom-text';
import { buildOf, moduleIn } from './summary';

const packaged = (name) => tag('packaging', name);
const alone = (...content) => moduleIn({ 'pom.xml': pom('app', ...content) });

describe('what a module packs together', () => {
  const parts = {
    'core/pom.xml': pom('core'),
    'web/pom.xml': pom('web', packaged('war'), uses('shop:core:1')),
    'jobs/pom.xml': pom('jobs'),
  };
  const packed = (files) => [...moduleIn({ ...parts, ...files }, 'dist').assembles].map(({ folder }) => folder).sort();
  const dist = (...content) => ({ 'dist/pom.xml': pom('dist', ...content) });
  const assembly = (text) => ({
    ...dist(plugins(pluginOf('maven-assembly-plugin', configured(tag('descriptors', tag('descriptor', 'bin.xml')))))),
    'dist/bin.xml': tag('assembly', text),
  });
  const unpacks = configured(tag('artifactItems', tag('artifactItem', coordinates('shop:web:1'))));

  test.each([
    ['a plain jar', dist(uses('shop:core:1')), []],
    ['a plugin that is only pinned', dist(uses('shop:core:1'), plugins(pluginOf('maven-shade-plugin'))), []],
    ['a POM with dependencies', dist(packaged('pom'), uses('shop:core:1', 'shop:jobs:1')), ['core', 'dist', 'jobs']],
    ['an overlay', dist(packaged('war'), uses(dependency('shop:web:1', tag('type', 'war')))), ['core', 'dist', 'web']],
    [
      "Boot's plugin in a profile",
      dist(uses('shop:core:1'), profiles(plugins(pluginOf('spring-boot-maven-plugin')))),
      ['core', 'dist'],
    ],
    [
      'an unpacked module',
      dist(plugins(pluginOf('maven-dependency-plugin', execution('one', goal('unpack'), unpacks)))),
      ['core', 'dist', 'web'],
    ],
    [
      "an assembly of another's output",
      assembly(tag('fileSets', tag('fileSet', tag('directory', '${basedir}/../jobs/target/lib')))),
      ['dist', 'jobs'],
    ],
    ['an assembly of module sets', assembly(tag('moduleSets', '<moduleSet/>')), ['core', 'dist', 'jobs', 'web']],
    [
      "Gradle's war",
      {
        'dist/build.gradle': "apply plugin: 'war'\ndependencies { implementation project(':lib') }",
        'settings.gradle': "include 'lib'",
      },
      ['dist', 'lib'],
    ],
  ])('%s', (_, files, expected) => expect(packed(files)).toEqual(expected));

  test('packaging is told', () => {
    expect([moduleIn(parts, 'web'), moduleIn(parts, 'core')].map(({ packaging }) => packaging)).toEqual(['war', 'jar']);
  });
});

test.each([
  ["Boot's parent", { 'pom.xml': pom('app', bootParent('3.4.0'), uses('x:a')) }, true],
  ['an unknown parent', { 'pom.xml': pom('app', parent('corp:base:1')) }, false],
  ['an unknown name', { 'pom.xml': pom('app', uses('x:${name}:1')) }, false],
  [
    'a damaged module that it uses',
    { 'pom.xml': pom('app', uses('shop:a:1')), 'a/pom.xml': '<project><artifactId>a' },
    false,
  ],
  ['a plain script', { 'build.gradle': "dependencies { api 'x:a:1' }" }, true],
  ['a computed dependency', { 'build.gradle': 'dependencies { api Libs.web }' }, false],
  ['an unknown plugin', { 'build.gradle': "plugins { id 'corp.service' }" }, false],
])('whether dependencies are known with %s', (_, files, known) =>
  expect(moduleIn(files).hasKnownDependencies).toBe(known),
);

test('modules that are listed and absent are named', () => {
  const modules = (...names) => tag('modules', ...names.map((name) => tag('module', name)));
  const build = buildOf({
    'pom.xml': pom('root', modules('here', 'gone'), profiles(modules('extra/other.xml'))),
    'here/pom.xml': pom('here'),
    'tools/settings.gradle': "include 'libs:plain', 'lost'",
    'tools/libs/plain/src/main/java/A.java': '',
  });
  expect(build.absentModules).toEqual([
    { folder: 'gone', listedIn: 'pom.xml' },
    { folder: 'extra', listedIn: 'pom.xml' },
    { folder: 'tools/lost', listedIn: 'tools/settings.gradle' },
  ]);
});

describe('a published library', () => {
  const deployed = tag('distributionManagement', tag('repository', tag('id', 'releases')));

  test.each([
    ['nothing', [], false],
    ['a repository to deploy to', [deployed], true],
    ['signing in a profile', [profiles(plugins(pluginOf('maven-gpg-plugin')))], true],
    ['deploying switched off', [deployed, properties({ 'maven.deploy.skip': 'true' })], false],
    ['an executable jar', [deployed, plugins(pluginOf('spring-boot-maven-plugin'))], false],
    ['a war', [deployed, packaged('war')], false],
  ])('with %s', (_, content, expected) => expect(alone(...content).isPublished).toBe(expected));

  test("with Gradle's plugin", () => {
    expect(moduleIn({ 'build.gradle': "plugins { id 'maven-publish' }" }).isPublished).toBe(true);
  });
});

describe('what can be compiled against without jars', () => {
  const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';
  const STARTER = `${BOOT}:spring-boot-starter-web:3.4.0`;
  const answers = (files, name = QUALIFIER) => {
    const build = buildOf(files);
    return [false, true].map((isTest) => build.canCompileAgainst(build.moduleOf('A.java'), name, isTest));
  };

  test.each([
    ['a starter', [STARTER], [true, true]],
    ['a part of Spring', ['org.springframework:spring-tx:6.2.0'], [true, true]],
    ['JSR 330 alone', ['jakarta.inject:jakarta.inject-api:2.0.1'], [undefined, undefined]],
    ['a starter for tests', [dependency(STARTER, scope('test'))], [undefined, true]],
    ['a starter without Spring', [dependency(STARTER, excluding('org.springframework:*'))], [undefined, undefined]],
  ])('@Qualifier with %s', (_, dependencies, expected) => {
    expect(answers({ 'pom.xml': pom('app', uses(...dependencies)) })).toEqual(expected);
  });

  test('spring-beans has no @Lazy', () => {
    const files = { 'pom.xml': pom('app', uses('org.springframework:spring-beans:6.2.0')) };
    expect(answers(files, 'org.springframework.context.annotation.Lazy')).toEqual([undefined, undefined]);
  });

  test.each([
    ['api', [true, true]],
    ['implementation', [undefined, undefined]],
  ])("another project's %s", (configuration, expected) => {
    const files = {
      'build.gradle': "dependencies { implementation project(':a') }",
      'a/build.gradle': `dependencies { ${configuration} '${STARTER}' }`,
    };
    expect(answers(files)).toEqual(expected);
  });
});

describe('style checks', () => {
  const RULES = '<module name="Checker"><module name="LineLength"/></module>';
  const checkstyle = (...content) => plugins(pluginOf('maven-checkstyle-plugin', configured(...content)));
  const styleOf = (ofRoot, files = {}) =>
    moduleIn({ 'pom.xml': pom('root', ofRoot), 'a/pom.xml': pom('a', parent('shop:root:1')), ...files }, 'a').style;
  const rules = { attributes: { name: 'Checker' }, children: [{ attributes: { name: 'LineLength' } }] };

  test.each([
    ['style/rules.xml', 'style/rules.xml'],
    ['/style/rules.xml', 'style/rules.xml'],
    ['${maven.multiModuleProjectDirectory}/style/rules.xml', 'style/rules.xml'],
    ['${project.basedir}/../rules.xml', 'rules.xml'],
    ['${root.folder}/rules.xml', 'rules.xml'],
    ['corp/rules.xml', 'tools/src/main/resources/corp/rules.xml'],
  ])("Checkstyle's rules at %s", (location, file) => {
    expect(styleOf(checkstyle(tag('configLocation', location)), { [file]: RULES }).checkstyle).toMatchObject([
      { location, file, rules, checksTests: false },
    ]);
  });

  test('inline rules, in a profile', () => {
    const inline = checkstyle(tag('checkstyleRules', RULES), tag('includeTestSourceDirectory', 'true'));
    expect(styleOf(profiles(inline)).checkstyle).toMatchObject([{ rules, checksTests: true }]);
  });

  test("Checkstyle's own rules are only named", () => {
    expect(styleOf(checkstyle()).checkstyle).toEqual([{ location: 'sun_checks.xml', checksTests: false }]);
    expect(styleOf('')).toEqual({ checkstyle: [], spotless: [] });
  });

  const steps = [
    { name: 'eclipse', options: {}, file: 'style/format.xml' },
    { name: 'googleJavaFormat', options: { style: 'AOSP' } },
    { name: 'importOrder', options: { order: 'java,org' } },
    { name: 'indent', options: { tabs: 'true', spacesPerTab: '2' } },
  ];

  test('Spotless in Maven', () => {
    const java = tag(
      'java',
      tag('eclipse', tag('file', 'style/format.xml')),
      tag('googleJavaFormat', tag('style', 'AOSP')),
      tag('importOrder', tag('order', 'java,org')),
      tag('indent', tag('tabs', 'true'), tag('spacesPerTab', '2')),
    );
    expect(
      styleOf(plugins(pluginOf('spotless-maven-plugin', configured(java))), { 'style/format.xml': '' }).spotless,
    ).toEqual(steps);
  });

  test('both in Gradle', () => {
    const script = `subprojects {
      apply plugin: 'checkstyle'
      spotless { java {
        target 'src/**/*.java'
        eclipse('4.26').configFile("$rootDir/style/format.xml")
        googleJavaFormat('1.22.0').aosp()
        importOrder 'java', 'org'
        indentWithTabs(2)
      } }
    }`;
    const files = {
      'build.gradle': script,
      'a/build.gradle': '',
      'style/format.xml': '',
      'config/checkstyle/checkstyle.xml': RULES,
    };
    expect(moduleIn(files, 'a').style).toMatchObject({ checkstyle: [{ rules, checksTests: true }], spotless: steps });
    const own = { ...files, 'a/build.gradle': "checkstyle { configFile = file('own.xml') }", 'a/own.xml': RULES };
    expect(moduleIn(own, 'a').style.checkstyle).toMatchObject([{ file: 'a/own.xml' }]);
  });
});
