/**
 * These tests replace process.env.
 * @in-sandbox
 */
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { plan } from '../../src';
import { UserError } from '../../src/support/user-error';
import { pom } from '../builds/pom-text';
import { SAMPLE_JAR, sampleBytes } from '../jars/sample';
import { zipOf } from '../jars/zip-writer';
import { buildOnDisk, inHome, mavenPath, messages, notations, publish, write } from './machine';

const FACTORIES = 'META-INF/spring.factories';

function listed(list, files = {}) {
  write({ ...files, list });
  const build = buildOnDisk({ 'pom.xml': pom('app'), 'src/main/java/A.java': '' }, { classpath: inHome('list') });
  return Object.assign(build.classPathOf(build.modules[0], false), { build });
}
const paths = ({ libraries }) => libraries.map(({ path }) => path.slice(inHome('').length + 1));

describe('a class path', () => {
  const files = {
    'first.jar': zipOf({
      [FACTORIES]: 'a=café',
      'shop/Store.class': sampleBytes('Store'),
      'shop/package-info.class': '',
    }),
    'second.jar': readFileSync(SAMPLE_JAR),
    [`classes/${FACTORIES}`]: Buffer.from('\ufeffa=b', 'utf16le'),
    'classes/shop/deep/Thing.class': '',
    'classes/shopping/Other.class': '',
  };
  const list = 'first.jar\nsecond.jar\nclasses';

  test('finds classes in order, in jars and in folders', () => {
    const classPath = listed(list, files);
    expect(classPath.findClass('shop.Store$Till').outerClass).toBe('shop.Store');
    expect(paths({ libraries: classPath.librariesWith('shop.Store') })).toEqual(['first.jar', 'second.jar']);
    expect(['shop.deep.Thing', 'shop.Gone'].map((name) => classPath.hasClass(name))).toEqual([true, false]);
    expect(classPath.build.classPathSummary().text).toBe('Read the sources and 3 jars of the given list.');
  });

  test('lists a package', () => {
    const classPath = listed(list, files);
    const own = ['Marked', 'Marked$Hidden', 'Store', 'Store$1', 'Store$Shelf', 'Store$Till'].map(
      (name) => `shop.${name}`,
    );
    expect(classPath.classNamesIn('shop').toSorted()).toEqual(own);
    expect(classPath.classNamesIn('shop', { subpackages: true }).toSorted()).toEqual([...own, 'shop.deep.Thing']);
  });

  test('gives a resource from each library', () => {
    expect(
      listed(list, files)
        .resources(FACTORIES)
        .map(({ text }) => text),
    ).toEqual(['a=café', 'a=b']);
  });

  test('names what is missing or damaged, and then does not know what it lacks', () => {
    const classPath = listed('gone.jar\nbroken.jar\nsecond.jar', { ...files, 'broken.jar': 'PK' });
    expect(['shop.Store', 'shop.Gone'].map((name) => classPath.hasClass(name))).toEqual([true, undefined]);
    expect(messages(classPath)).toEqual([
      `${inHome('gone.jar')} is missing`,
      `${inHome('broken.jar')} is damaged: it is cut short, or is no zip file`,
    ]);
  });

  test('a damaged class exists, and leaves a gap', () => {
    const classPath = listed('classes', files);
    expect([classPath.findClass('shop.deep.Thing'), classPath.hasClass('shop.deep.Thing')]).toEqual([undefined, true]);
    expect(classPath.isComplete).toBe(false);
    expect(messages(classPath)).toEqual([expect.stringContaining('shop/deep/Thing.class: it is cut short')]);
  });
});

describe('the list', () => {
  const jars = { 'lib/a.jar': zipOf({}), 'lib/b c.jar': zipOf({}) };

  test.each([
    ['a class path', `lib/a.jar${delimiter}lib/b c.jar${delimiter}lib/bom.pom`],
    ['lines', '# from the build\r\n lib/a.jar \r\n\r\n"lib/b c.jar"\r\nlib/a.jar\r\n'],
    ['UTF-16', Buffer.from('\ufefflib/a.jar\r\nlib/b c.jar', 'utf16le')],
    ["Maven's filter file", `classpath=lib/a.jar${delimiter}lib/b c.jar`],
    ['a wildcard', 'lib/*'],
  ])('may be %s', (_, list) => expect(paths(listed(list, jars))).toEqual(Object.keys(jars)));

  test('follows the Class-Path of a manifest', () => {
    const manifest = 'Manifest-Version: 1.0\r\nClass-Path: lib/a.jar gone.jar lib/b%\r\n 20c.jar all.jar\r\n';
    const classPath = listed('all.jar', { ...jars, 'all.jar': zipOf({ 'META-INF/MANIFEST.MF': manifest }) });
    expect([paths(classPath), classPath.isComplete]).toEqual([['all.jar', ...Object.keys(jars)], true]);
  });

  test("leaves out the project's own classes and jars, and reads coordinates from paths", () => {
    publish({ 'shop:app:1': '', 'org.acme:tools:2': '' });
    const list = [
      'project/target/classes',
      'project/target/app-1.jar',
      mavenPath('shop:app:1'),
      mavenPath('org.acme:tools:2'),
    ];
    expect(notations(listed(list.join('\n')))).toEqual(['org.acme:tools:2']);
  });

  test.each([
    ['an executable jar', 'app.jar', 'libraries within'],
    ["only the project's own", 'project/target/app.jar', "only the project's own classes"],
  ])('is not complete with %s', (_, path, message) => {
    expect(messages(listed(path, { [path]: zipOf({ 'BOOT-INF/lib/a.jar': '' }) }))).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test.each([
    ['empty', '\n', 'names no jar'],
    ['a jar', readFileSync(SAMPLE_JAR), 'is no text file'],
    ['from another machine', '/gone/a.jar', 'the first is /gone/a.jar'],
  ])('is refused if it is %s', (_, list, message) => {
    expect(() => listed(list)).toThrow(UserError);
    expect(() => listed(list)).toThrow(message);
  });

  test('is refused if it does not exist', () => {
    expect(() => buildOnDisk({ 'pom.xml': pom('app') }, { classpath: inHome('gone') })).toThrow(
      /gone: it does not exist/,
    );
  });
});

test('a plan lists every jar that is damaged or missing', async () => {
  write({ 'project/A.java': 'class A {}', 'bad.jar': 'no zip', list: 'gone.jar\nbad.jar' });
  const { gaps } = await plan(inHome('project'), { classpath: inHome('list') });
  expect(gaps.map(({ kind, subject }) => [kind, subject])).toEqual([
    ['damaged', inHome('bad.jar')],
    ['missing', inHome('gone.jar')],
  ]);
});
