import { buildOf, moduleIn } from './summary';

const BOOT = 'org.springframework.boot';
const WEB = `${BOOT}:spring-boot-starter-web`;
const CONTEXT = 'org.springframework:spring-context';
const LOMBOK = 'org.projectlombok:lombok';
const MANAGED = `plugins { id '${BOOT}' version '3.2.5'; id 'io.spring.dependency-management' version '1.1.4' }\n`;

const groovy = (script, more = {}) => moduleIn({ 'build.gradle': script, ...more });
const kotlin = (script, more = {}) => moduleIn({ 'build.gradle.kts': script, ...more });

describe('versions', () => {
  test('takes everything from the Boot plugin', () => {
    const script = `plugins {\r\n java\r\n id("${BOOT}") version "3.2.5"\r\n}\r\njava { toolchain { languageVersion.set(JavaLanguageVersion.of(21)) } }\r\ndependencies { implementation("${WEB}") }`;
    expect(kotlin(script)).toMatchObject({
      bootVersion: [3, 2, 5],
      springVersion: [6, 1],
      parameterNames: { main: { byFlag: true } },
      resourceNamespaces: ['jakarta'],
      libraries: [WEB],
    });
  });

  test.each([
    ['a string', `dependencies { compile '${CONTEXT}:4.3.30.RELEASE' }`, [4, 3, 30]],
    [
      'a map',
      `dependencies { api group: 'org.springframework',\n name: 'spring-context', version: '5.1.2' }`,
      [5, 1, 2],
    ],
    ['ext', `ext { v = '5.2.1' }\ndependencies { api "${CONTEXT}:$v" }`, [5, 2, 1]],
    [
      'an ext map',
      `ext.versions = [\n spring: '5.2.2',\n]\ndependencies { api "${CONTEXT}:\${versions.spring}" }`,
      [5, 2, 2],
    ],
    ['ext.set', `ext { set('v', "5.2.3") }\ndependencies { api "${CONTEXT}:\${property('v')}" }`, [5, 2, 3]],
    ['a sum', `def v = '5.2.4'\ndependencies { api('${CONTEXT}:' + v) }`, [5, 2, 4]],
    ['gradle.properties', `dependencies { api "${CONTEXT}:\${rootProject.springVersion}" }`, [6, 0, 9]],
    ['a platform', `dependencies { api platform('${BOOT}:spring-boot-dependencies:3.4.0') }`, [6, 2]],
    ['mavenBom', `dependencyManagement { imports { mavenBom '${BOOT}:spring-boot-dependencies:2.3.0' } }`, [5, 2]],
    [
      'buildscript',
      `buildscript { ext.b = '2.1.0.RELEASE'\n dependencies { classpath("${BOOT}:spring-boot-gradle-plugin:$b") } }\napply plugin: '${BOOT}'`,
      [5, 1],
    ],
    ['an override', `${MANAGED}ext['spring-framework.version'] = '6.2.1'`, [6, 2, 1]],
    ['an override under a condition', `${MANAGED}if (next) { ext['spring-framework.version'] = '6.2.1' }`, undefined],
    ['a forced version', `${MANAGED}configurations.all { resolutionStrategy.force '${CONTEXT}:6.2.1' }`, [6]],
    ['two branches', `dependencies { if (old) { api '${CONTEXT}:5.3.1' } else { api '${CONTEXT}:6.0.1' } }`, undefined],
    ['a computed version', `dependencies { api "${CONTEXT}:\${latest()}" }`, undefined],
    ['a plugin that is not applied', `plugins { id '${BOOT}' version '3.2.5' apply false }`, undefined],
    ['comments', `dependencies {\n// api '${CONTEXT}:5.3.1'\n/* api '${CONTEXT}:5.3.1' */\n}`, undefined],
    [
      'strings that look like comments',
      `def a = 'lib/*', b = ~/[("]/\ndependencies { api '${CONTEXT}:5.3.1' }\ndef c = '*/'`,
      [5, 3, 1],
    ],
  ])('Spring from %s', (_, script, version) => {
    expect(groovy(script, { 'gradle.properties': '#springVersion=1\nspringVersion = 6.0.9\n' }).springVersion).toEqual(
      version,
    );
  });

  test('reads Kotlin delegates and extras', () => {
    const script = `val boot: String by project\nextra["v"] = boot\ndependencies { api(platform("${BOOT}:spring-boot-dependencies:\${property("v")}")) }`;
    expect(kotlin(script, { 'gradle.properties': 'boot=3.3.1' }).bootVersion).toEqual([3, 3, 1]);
  });

  test('takes the version of the plugin from the settings', () => {
    const settings = `pluginManagement { plugins { id("${BOOT}") version("2.7.1") } }`;
    expect(kotlin(`plugins { id("${BOOT}") }`, { 'settings.gradle.kts': settings }).bootVersion).toEqual([2, 7, 1]);
  });

  test('reads a version catalogue', () => {
    const catalog = `[versions]\nspring-boot = "3.4.2"\n[libraries]\nboot-web = { module = "${WEB}" }\nguava = { group = "g", name = "guava", version = "1" }\nunused = "x:unused:1"\n[bundles]\nbase = ["guava"]\n[plugins]\nboot = { id = "${BOOT}", version.ref = "spring-boot" }`;
    const script =
      'plugins { alias(libs.plugins.boot) }\ndependencies {\n implementation(libs.boot.web)\n implementation(libs.bundles.base)\n}';
    expect(kotlin(script, { 'gradle/libs.versions.toml': catalog })).toMatchObject({
      bootVersion: [3, 4, 2],
      libraries: ['g:guava', WEB],
    });
  });
});

describe('projects', () => {
  const files = {
    'settings.gradle': `include 'app',\n  ':libs:order-core', 'db', 'kit', 'spi'\n// include 'gone'\nproject(':db').projectDir = file('storage')`,
    'build.gradle': `allprojects { sourceCompatibility = JavaVersion.VERSION_1_8 }\nsubprojects { dependencies { implementation 'x:everywhere:1' } }\nproject(':db') { dependencies { api 'x:driver:1' } }`,
    'app/build.gradle.kts': `dependencies {\n implementation(projects.libs.orderCore) { exclude(group = "noise") }\n testImplementation(testFixtures(project(":kit")))\n}`,
    'libs/order-core/build.gradle': `dependencies {\n implementation project(path: ':db')\n compileOnly project(':spi')\n api 'x:api:1', 'noise:log:1'\n implementation 'x:hidden:1'\n}`,
  };

  test('are found through the settings', () => {
    expect(buildOf(files).modules.map(({ folder }) => folder)).toEqual([
      '',
      'app',
      'kit',
      'libs',
      'libs/order-core',
      'spi',
      'storage',
    ]);
  });

  test('pass on modules at run time, and only api libraries for compiling', () => {
    expect(moduleIn(files, 'app')).toMatchObject({
      dependencies: ['libs/order-core', 'storage'],
      testDependencies: ['kit'],
      libraries: ['x:api', 'x:everywhere'],
    });
  });

  test('are configured from the root script', () => {
    expect(moduleIn(files, 'storage').libraries).toEqual(['x:driver', 'x:everywhere']);
    expect(moduleIn(files).libraries).toEqual([]);
  });

  test('one that is named by a computed path may be any', () => {
    const script = 'dependencies { features.each { implementation project(":$it") } }';
    expect(moduleIn({ ...files, 'app/build.gradle.kts': script }, 'app').dependencies).toEqual(
      expect.arrayContaining(['kit', 'spi', 'storage']),
    );
  });

  test.each([
    ["if (x) { implementation project(':db') }"],
    ["if (x)\n implementation project(':db')"],
    ["bundled project(':db')"],
  ])('%s gives the module but not its libraries', (line) => {
    const kit = moduleIn({ ...files, 'kit/build.gradle': `dependencies {\n${line}\n}` }, 'kit');
    expect(kit).toMatchObject({ dependencies: ['storage'], libraries: ['x:everywhere'] });
  });

  test('follow applied scripts and convention plugins', () => {
    const conventions = {
      'settings.gradle': "include 'app'",
      'buildSrc/build.gradle': `dependencies { implementation '${BOOT}:spring-boot-gradle-plugin:3.3.0' }`,
      'buildSrc/src/main/groovy/shop.service.gradle': `plugins { id '${BOOT}' }`,
      'gradle/web.gradle': `apply from: "$rootDir/gradle/web.gradle"\ndependencies { implementation '${WEB}' }`,
      'app/build.gradle': `plugins { id 'shop.service' }\napply from: rootProject.file('gradle/web.gradle')`,
    };
    expect(moduleIn(conventions, 'app')).toMatchObject({ bootVersion: [3, 3, 0], libraries: [WEB] });
  });

  test('of an included build stand in for libraries', () => {
    const composite = { 'settings.gradle': "includeBuild 'lib'", 'lib/settings.gradle': "rootProject.name = 'core'" };
    expect(groovy("dependencies { implementation 'shop:core:1' }", composite).dependencies).toEqual(['lib']);
  });
});

describe('the compiler', () => {
  test.each([
    ["plugins { id 'io.freefair.lombok' version '8.6' }", [LOMBOK]],
    [`dependencies { compileOnly '${LOMBOK}'; annotationProcessor '${LOMBOK}' }`, [LOMBOK]],
    [`dependencies { compileOnly '${LOMBOK}' }`, []],
  ])('Lombok with %s', (script, libraries) => expect(groovy(script).libraries).toEqual(libraries));

  test.each([
    ["sourceCompatibility = '1.8'", []],
    ['compileJava { options.release = 8 }', ['javax']],
    ['java.toolchain.languageVersion = JavaLanguageVersion.of(8)', ['javax']],
  ])('%s gives @Resource from %j', (script, resourceNamespaces) => {
    expect(groovy(script)).toMatchObject({ resourceNamespaces });
  });

  test("reads javac's encoding, and no other", () => {
    expect(groovy("[compileJava, compileTestJava]*.options*.encoding = 'GBK'").encoding).toBe('GBK');
    expect(groovy("javadoc { options.encoding = 'GBK' }").encoding).toBeUndefined();
  });

  test('reads source sets', () => {
    const build = buildOf({
      'build.gradle': "sourceSets {\n main { java { srcDirs = ['src'] } }\n smokeTest.java.srcDir 'src/smoke'\n}",
    });
    expect(['src/it/A.java', 'src/smoke/A.java', 'src/test/java/A.java'].map(build.isTest)).toEqual([
      false,
      true,
      true,
    ]);
  });
});

test.each([
  ['build.gradle', `${MANAGED}dependencies {\n`, 2],
  ['build.gradle', `${MANAGED}\n}`, 3],
  ['build.gradle', `${MANAGED}/* never closed`, 2],
  ['build.gradle', `${MANAGED}<<<<<<< HEAD\n`, 2],
  ['gradle/libs.versions.toml', '[versions]\nboot = ', 2],
])('a damaged %s is named with its line', (file, text, line) => {
  const build = buildOf({ 'build.gradle': '', [file]: text });
  expect(build.problems).toMatchObject([{ file, line }]);
  expect(build.modules[0].bootVersion).toBeUndefined();
});
