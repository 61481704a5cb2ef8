import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BOOT, bootParent, dependency, pom, scope, tag, uses } from '../../builds/pom-text';
import { writeTree } from '../../support/java-projects';
import { afterMaven, REPOSITORY, runMaven, withModelVersion } from './maven';
import { GROUP, randomLibraries, VERSIONS } from './random-libraries';

const DEPENDENCY = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

/** An empty jar lets Maven resolve a module of the project without compiling it. */
const LIST = [
  'org.apache.maven.plugins:maven-jar-plugin:3.4.2:jar',
  'org.apache.maven.plugins:maven-jar-plugin:3.4.2:test-jar',
  `${DEPENDENCY}:build-classpath`,
  '-Dmdep.outputFile=target/jars.txt',
  `${DEPENDENCY}:list`,
  '-DoutputFile=target/scopes.txt',
];

/** The jars of a module's tests, in order and with their scopes: as Maven lists them, and as they are found. */
function bothLists(root, build, folder) {
  const read = (name) => readFileSync(join(root, folder, 'target', name), 'utf8').trim();
  const scopes = new Map(
    [
      ...read('scopes.txt').matchAll(
        /^\s*[\w.-]+:([\w.-]+):(?:jar|test-jar|bundle|maven-plugin)(?::([\w.-]+))?:([\w.-]+):(\w+)/gm,
      ),
    ].map(([, artifact, classifier, version, name]) => [
      `${artifact}-${version}${classifier ? `-${classifier}` : ''}.jar`,
      name,
    ]),
  );
  const paths = read('jars.txt')
    .split(delimiter)
    .filter((path) => path.endsWith('.jar') && !path.startsWith(root));
  const { libraries } = build.classPathOf(build.moduleOf(join(folder, 'pom.xml')), true);
  return {
    ofMaven: paths.map((path) => `${path} ${scopes.get(path.replace(/.*[\\/]/, ''))}`),
    found: libraries.map((library) => `${library.path} ${library.scope}`),
  };
}

/** Returns how many entries were compared. */
function expectSameLists(root, build, folders) {
  const lists = folders.map((folder) => ({ folder, ...bothLists(root, build, folder) }));
  expect(lists.map(({ folder, found }) => [folder, found])).toEqual(
    lists.map(({ folder, ofMaven }) => [folder, ofMaven]),
  );
  return lists.flatMap(({ ofMaven }) => ofMaven).length;
}

let boot;

// This run also fetches Maven's plugins, so that the run on made-up libraries can be offline.
beforeAll(() => {
  const starter = (name) => `${BOOT}:spring-boot-starter-${name}`;
  const dependencies = uses(starter('web'), starter('jdbc'), dependency(starter('test'), scope('test')));
  boot = afterMaven({ 'pom.xml': pom('app', bootParent('3.5.6'), dependencies) }, ...LIST);
}, 600_000);

test('a Spring Boot application has the class path that Maven gives it', () => {
  expect(expectSameLists(boot.root, boot.build, [''])).toBeGreaterThan(50);
});

test("every class of Boot's auto-configuration can be read", () => {
  const classPath = boot.build.classPathOf(boot.build.modules[0], false);
  const classes = classPath
    .classNamesIn(`${BOOT}.autoconfigure`, { subpackages: true })
    .map((name) => classPath.findClass(name));
  const beans = classes.flatMap(({ methods }) =>
    methods.filter(({ annotations }) => annotations.some(({ name }) => name.endsWith('.Bean'))),
  );
  expect(beans.length).toBeGreaterThan(500);
  expect(beans.filter((method) => !method.code() || method.parameters.some(({ name }) => !name))).toEqual([]);
  expect(classPath.gaps).toEqual([]);
});

if (process.env.PROJECT) {
  test('the checkout in PROJECT has the class paths that Maven gives it', () => {
    const { root, build } = runMaven(realpathSync(process.env.PROJECT), ...LIST);
    const built = build.modules.filter(({ folder }) => existsSync(join(root, folder, 'target/jars.txt')));
    const jars = expectSameLists(
      root,
      build,
      built.map(({ folder }) => folder),
    );
    process.stdout.write(`${built.length} modules, ${jars} entries\n`);
    expect(jars).toBeGreaterThan(0);
  });
}

test('random libraries have the class paths that Maven gives them', () => {
  const { libraries, projects } = randomLibraries(Number(process.env.SEED ?? 1));
  const folder = join(REPOSITORY, ...GROUP.split('.'));
  rmSync(folder, { recursive: true, force: true });
  const versions = tag('metadata', tag('versioning', tag('versions', ...VERSIONS.map((one) => tag('version', one)))));
  for (const [notation, text] of Object.entries(libraries)) {
    const [artifact, version] = notation.split(':');
    const stem = `${version}/${artifact}-${version}`;
    const files = { [`${stem}.pom`]: withModelVersion(text), [`${stem}.jar`]: '', [`${stem}-tests.jar`]: '' };
    writeTree(join(folder, artifact), { ...files, 'maven-metadata-local.xml': versions });
  }
  const names = projects.map((_, index) => `p${index}`);
  const { root, build } = afterMaven(
    {
      'pom.xml': pom('root', tag('packaging', 'pom'), tag('modules', ...names.map((name) => tag('module', name)))),
      ...Object.fromEntries(projects.map((text, index) => [`${names[index]}/pom.xml`, text])),
    },
    '--offline',
    ...LIST,
  );
  expect(expectSameLists(root, build, names)).toBeGreaterThan(300);
});
