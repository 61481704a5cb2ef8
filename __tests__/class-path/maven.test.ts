/**
 * These tests replace process.env.
 * @in-sandbox
 */
import { rmSync } from 'node:fs';
import { compareVersions, isInRange } from '../../src/jvm/maven/poms/versions';
import {
  bom,
  BY_DEFAULT,
  configured,
  coordinates,
  dependency,
  excluding,
  manages,
  OPTIONAL,
  parent,
  pluginOf,
  plugins,
  pom,
  profiles,
  properties,
  scope,
  tag,
  uses,
} from '../builds/pom-text';
import { zipOf } from '../jars/zip-writer';
import { buildOnDisk, classPathIn, inHome, mavenPath, messages, notations, publish, write } from './machine';

const app = (...content) => ({ 'pom.xml': pom('app', ...content), 'src/main/java/A.java': '' });
const found = (...content) => notations(classPathIn(app(...content)));
const scoped = (text, name) => dependency(text, scope(name));
const when = (condition, ...content) => tag('activation', condition) + content.join('');

describe("Maven's rules", () => {
  beforeEach(() =>
    publish({ 'x:a:1': uses('x:b:1'), 'x:b:1': uses('x:c:1'), 'x:c:1': '', 'x:c:2': '', 'x:d:1': uses('x:c:2') }),
  );

  test.each([
    ['depth first', [uses('x:a:1')], 'a:1 b:1 c:1'],
    ['the nearest version', [uses('x:a:1', 'x:d:1')], 'a:1 b:1 d:1 c:2'],
    ['the first of two as near', [uses('x:b:1', 'x:d:1')], 'b:1 c:1 d:1'],
    ['a managed version', [manages('x:c:2'), uses('x:b:1')], 'b:1 c:2'],
    ["the project's own version before a managed one", [manages('x:c:2'), uses('x:c:1')], 'c:1'],
    ['an exclusion', [uses(dependency('x:a:1', excluding('x:c')))], 'a:1 b:1'],
    ['a managed exclusion', [manages(dependency('x:b:1', excluding('*:*'))), uses('x:a:1')], 'a:1 b:1'],
    ['the highest in a range', [uses('x:c:[1,3)')], 'c:2'],
    ['no jar for a POM', [uses(dependency('x:b:1', tag('type', 'pom')))], 'c:1'],
  ])('give %s', (_, content, expected) =>
    expect(
      found(...content)
        .join(' ')
        .replaceAll('x:', ''),
    ).toBe(expected),
  );

  test('a range further down rules out a nearer version', () => {
    publish({ 'x:strict:1': uses('x:c:[2]') });
    expect(found(uses('x:c:1', 'x:strict:1'))).toEqual(['x:strict:1', 'x:c:2']);
  });

  test('what is optional, provided or for tests is not passed on', () => {
    publish({ 'x:e:1': uses(dependency('x:a:1', OPTIONAL), scoped('x:b:1', 'provided'), scoped('x:d:1', 'test')) });
    expect(found(uses(dependency('x:e:1', OPTIONAL)))).toEqual(['x:e:1']);
  });

  test('a library has the widest scope that it is asked for in', () => {
    const files = app(uses(scoped('x:d:1', 'test'), scoped('x:a:1', 'runtime')));
    const scopes = (isTest) =>
      classPathIn(files, { isTest }).libraries.map((one) => `${one.coordinates.artifact} ${one.scope}`);
    expect(scopes(true)).toEqual(['d test', 'c runtime', 'a runtime', 'b runtime']);
    expect(scopes(false)).toEqual(['c runtime', 'a runtime', 'b runtime']);
  });

  test('parents and BOMs come from the repository, and a child overrides their properties', () => {
    publish({
      'x:bom:1': manages('x:c:1', 'x:d:1'),
      'x:base:1': properties({ c: '1' }) + manages(bom('x:bom:1'), 'x:c:${c}') + uses('x:d'),
    });
    expect(found(parent('x:base:1'), properties({ c: '2' }), uses('x:b:1'))).toEqual(['x:b:1', 'x:c:2', 'x:d:1']);
  });

  test('a relocation is followed', () => {
    publish({ 'old:c:2': tag('distributionManagement', tag('relocation', tag('groupId', 'x'))) });
    expect(found(uses('old:c:2', 'x:b:1'))).toEqual(['x:c:2', 'x:b:1']);
  });

  test('a classifier is a library of its own', () => {
    write({ [mavenPath('x:c:1', '-tests.jar')]: zipOf({}) });
    expect(found(uses('x:c:2', dependency('x:c:1', tag('type', 'test-jar'))))).toEqual(['x:c:2', 'x:c:1:tests']);
  });

  test("a library's profiles follow the JDK", () => {
    publish({ 'x:e:1': profiles(when(tag('jdk', '[11,)'), uses('x:c:2')), BY_DEFAULT + uses('x:c:1')) });
    process.env.JAVA_HOME = inHome('jdk');
    const on = (version) => {
      write({ 'jdk/release': `JAVA_VERSION="${version}"\n` });
      return found(uses('x:e:1')).at(-1);
    };
    expect([on('1.8.0_402'), on('21.0.2')]).toEqual(['x:c:1', 'x:c:2']);
  });

  test('a module of the project passes its libraries on, and its installed jar is not read', () => {
    publish({ 'shop:core:1': uses('x:a:1') });
    const classPath = classPathIn({ ...app(uses('shop:core:1')), 'core/pom.xml': pom('core', uses('x:d:1')) });
    expect([notations(classPath), classPath.isComplete]).toEqual([['x:d:1', 'x:c:2'], true]);
  });

  test('a jar in the project is found by its path', () => {
    const own = dependency('x:own:1', scope('system'), tag('systemPath', '${project.basedir}/lib/own.jar'));
    expect(classPathIn({ ...app(uses(own)), 'lib/own.jar': zipOf({ 'Own.class': '' }) }).hasClass('Own')).toBe(true);
  });

  test('libraries, parents and relocations in a circle end', () => {
    const movedTo = (name) => tag('distributionManagement', tag('relocation', tag('artifactId', name)));
    publish({
      'x:e:1': parent('x:f:1') + uses('x:f:1'),
      'x:f:1': parent('x:e:1'),
      'x:g:1': movedTo('h'),
      'x:h:1': movedTo('g'),
    });
    expect(found(uses('x:e:1', 'x:g:1'))).toEqual(['x:e:1', 'x:f:1', 'x:g:1']);
  });
});

test('versions have their order', () => {
  const rising = '1-alpha 1-a2 1.0-beta 1-M1 1.0-RC1 1-SNAPSHOT 1 1-sp 1-jre 1.0.1 1.2 1.10 2'.split(' ');
  expect(rising.toReversed().sort(compareVersions)).toEqual(rising);
  expect(compareVersions('1.0.0.RELEASE', '1')).toBe(0);
  expect(['0.9', '1', '1.5', '2', '3'].filter((one) => isInRange(one, '(,1), [1.5, 2),[3]'))).toEqual([
    '0.9',
    '1.5',
    '3',
  ]);
});

describe('gaps', () => {
  test('a missing library is named, with the command that fetches it', () => {
    publish({ 'x:a:1': uses('x:b:1') });
    expect(buildOnDisk(app(uses('x:a:1', 'x:c:1'))).classPathSummary()).toMatchObject({
      text: 'Read the sources and 1 jar of the build; x:b:1 is missing (and 1 more gap).',
      nextStep: expect.stringContaining('`mvn dependency:get -Dartifact=x:b:1`'),
    });
  });

  test.each([
    ['a parent', [parent('x:base:1')], 'the POM of x:base:1 is missing'],
    ['a BOM', [manages(bom('x:bom:1'))], 'the POM of x:bom:1 is missing'],
    ['a version', [uses('x:b')], 'x:b has no known version'],
    ['a property', [uses('x:a:${gone}')], 'x:a:${gone} cannot be resolved'],
    ['a range', [uses('x:a:[2,)')], 'x:a:[2,) is missing'],
    ['a path for a version', [uses('x:a:../a/1')], 'x:a:../a/1 cannot be resolved'],
    ['an overlay', [uses(dependency('x:a:1', tag('type', 'war')))], 'the contents of the war x:a are not read'],
    ['a profile that adds a library', [profiles(tag('id', 'prod') + uses('x:a:1'))], 'the profile prod brings x:a:1'],
    [
      'a profile that changes a version',
      [properties({ a: '1' }), uses('x:a:${a}'), profiles(tag('id', 'next') + properties({ a: '2' }))],
      'the profile next brings x:a:2',
    ],
  ])('%s leaves one', (_, content, message) => {
    publish({ 'x:a:1': '' });
    const classPath = classPathIn(app(...content));
    expect([messages(classPath), classPath.hasClass('lib.other')]).toEqual([[message], undefined]);
  });

  test('a POM and a jar are each missed or damaged on their own', () => {
    publish({ 'x:a:1': '', 'x:b:1': '', 'x:c:1': '', 'x:d:1': '' });
    for (const path of [mavenPath('x:a:1'), mavenPath('x:b:1', '.pom')]) rmSync(inHome(path));
    write({ [mavenPath('x:c:1', '.pom')]: '<project>', [mavenPath('x:d:1')]: '' });
    const classPath = classPathIn(app(uses('x:a:1', 'x:b:1', 'x:c:1', 'x:d:1')));
    expect(messages(classPath)).toEqual([
      'the jar of x:a:1 is missing',
      'the POM of x:b:1 is missing',
      expect.stringMatching(/c-1\.pom is damaged: not well-formed XML/),
      expect.stringMatching(/d-1\.jar is damaged: it is empty$/),
    ]);
    expect(classPath.gaps[3].nextStep).toMatch(/^Delete it, then run `mvn dependency:get -Dartifact=x:d:1`/);
    expect(classPath.hasClass('lib.b')).toBe(true);
  });

  test('what stands around a published POM, or nests in it, is no damage', () => {
    publish({ 'x:a:1': '', 'x:b:1': '' });
    const nested = plugins(pluginOf('docker', configured(tag('build', 'image'))));
    write({
      [mavenPath('x:a:1', '.pom')]:
        `\n<?xml version="1.0"?>${tag('project', coordinates('x:a:1'), nested, uses('x:b:1'))}\0`,
    });
    expect(found(uses('x:a:1'))).toEqual(['x:a:1', 'x:b:1']);
  });

  test('sources without a build have no known class path', () => {
    expect(classPathIn({ 'A.java': '' }).hasClass('lib.a')).toBeUndefined();
  });
});

describe('the local repository', () => {
  const settings = (...content) => tag('settings', ...content);
  const moved = settings(tag('localRepository', '${user.home}/my repo'));

  test.each([
    ['settings.xml', { '.m2/settings.xml': moved }, {}],
    ['the global settings', { 'maven/conf/settings.xml': moved }, { MAVEN_HOME: 'maven' }],
    [
      'a variable in the settings',
      { '.m2/settings.xml': settings(tag('localRepository', '${env.REPO}')) },
      { REPO: 'my repo' },
    ],
    ['.mvn/maven.config', { 'project/.mvn/maven.config': '-B\n-Dmaven.repo.local="../my repo"\n' }, {}],
    ['.mvn/jvm.config', { 'project/.mvn/jvm.config': "-Xmx1g '-Dmaven.repo.local=../my repo'" }, {}],
    ["the project's settings", { 'project/.mvn/maven.config': '-s .mvn/s.xml', 'project/.mvn/s.xml': moved }, {}],
  ])('is moved by %s', (_, files, folders) => {
    publish({ 'x:a:1': uses('x:b:1') });
    publish({ 'x:a:1': '' }, (notation, ending) => mavenPath(notation, ending, 'my repo'));
    write(files);
    for (const [name, folder] of Object.entries(folders)) process.env[name] = inHome(folder);
    expect(classPathIn(app(uses('x:a:1'))).libraries).toMatchObject([{ path: inHome('my repo/x/a/1/a-1.jar') }]);
  });

  test('profiles and properties come from the arguments and the settings', () => {
    publish({ 'x:a:2': '', 'x:b:3': '' });
    const team = tag('id', 'team') + properties({ b: '3' });
    write({ '.m2/settings.xml': settings(profiles(team), tag('activeProfiles', tag('activeProfile', 'team'))) });
    const files = app(properties({ a: '1', b: '1' }), uses('x:a:${a}'), profiles(tag('id', 'prod') + uses('x:b:${b}')));
    expect(notations(classPathIn({ ...files, '.mvn/maven.config': '-Pprod --define a=2' }))).toEqual([
      'x:a:2',
      'x:b:3',
    ]);
  });

  test('damaged settings are named, and the usual place is used', () => {
    publish({ 'x:a:1': '' });
    write({ '.m2/settings.xml': '<settings>\n<password>secret</settings>' });
    const build = buildOnDisk(app(uses('x:a:1')));
    expect(build.problems).toEqual([
      { file: inHome('.m2/settings.xml'), line: 2, message: expect.not.stringContaining('secret') },
    ]);
    expect(build.classPathSummary().jars).toBe(1);
  });
});

describe('the build model', () => {
  const BEANS = 'org.springframework:spring-beans';

  test('learns from a parent in the repository, unless no class path is wanted', () => {
    const compiler = pluginOf('maven-compiler-plugin', tag('version', '3.11.0'), configured(tag('parameters', 'true')));
    publish({
      'corp:base:1': manages(`${BEANS}:6.1.4`, 'org.springframework:spring-context:6.1.4') + plugins(compiler),
    });
    const read = (options) => buildOnDisk(app(parent('corp:base:1')), options);
    expect(read({}).modules[0]).toMatchObject({ springVersion: [6, 1, 4], parameterNames: { main: { byFlag: true } } });
    const without = read({ classpath: false });
    expect(without.modules[0]).toMatchObject({
      springVersion: undefined,
      parameterNames: { main: { byFlag: undefined } },
    });
    expect(without.classPathSummary()).toMatchObject({ text: 'Read the sources alone, without jars.', gaps: [] });
  });

  test('takes the version of Spring and @Resource from the jars', () => {
    publish({ 'x:kit:1': uses(`${BEANS}:6.2.3`), [`${BEANS}:6.2.3`]: '' });
    write({ [mavenPath('x:kit:1')]: zipOf({ 'jakarta/annotation/Resource.class': '' }) });
    expect(buildOnDisk(app(uses('x:kit:1'))).modules[0]).toMatchObject({
      springVersion: [6, 2, 3],
      resourceNamespaces: ['jakarta'],
    });
  });

  test('tells what main and test code can compile against', () => {
    publish({ 'x:a:1': '', 'x:b:1': '', 'x:c:1': '', 'x:d:1': '' });
    const build = buildOnDisk(
      app(
        uses(scoped('x:a:1', 'provided'), scoped('x:b:1', 'runtime'), scoped('x:c:1', 'test')),
        profiles(BY_DEFAULT + uses('x:d:1')),
      ),
    );
    const answers = (isTest) =>
      [...'abcde'].map((name) => build.canCompileAgainst(build.modules[0], `lib.${name}`, isTest));
    expect(answers(false)).toEqual([true, false, false, undefined, false]);
    expect(answers(true)).toEqual([true, true, true, undefined, false]);
  });
});
