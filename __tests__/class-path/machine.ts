import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readBuild } from '../../src/jvm/builds/read-build';
import { notationOf } from '../../src/jvm/class-path/library';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { coordinates, tag } from '../builds/pom-text';
import { zipOf } from '../jars/zip-writer';

const environment = { ...process.env };
let folder;

/** Each test gets a home folder of its own, and a machine without Maven or a JDK. */
beforeEach(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'beanshift-')));
  process.env = { HOME: folder };
});

afterEach(() => {
  process.env = { ...environment };
  rmSync(folder, { recursive: true });
});

export const inHome = (path) => join(folder, path);

/** Paths are relative to the home folder. */
export function write(files, under = '') {
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, under, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** The path of a library's file in a Maven repository. */
export function mavenPath(notation, ending = '.jar', repository = '.m2/repository') {
  const [group, artifact, version] = notation.split(':');
  return `${repository}/${group.replaceAll('.', '/')}/${artifact}/${version}/${artifact}-${version}${ending}`;
}

/** Each library has the given content in its POM, and a jar that holds the class `lib.<artifact>`. */
export function publish(libraries, pathOf = mavenPath) {
  for (const [notation, content] of Object.entries(libraries)) {
    write({
      [pathOf(notation, '.pom')]: tag('project', coordinates(notation), content),
      [pathOf(notation, '.jar')]: zipOf({ [`lib/${notation.split(':')[1]}.class`]: '' }),
    });
  }
}

export function buildOnDisk(files, options = {}) {
  write(files, 'project');
  return readBuild(openWorkspace(inHome('project')), options);
}

export function classPathIn(files, { module = '', isTest = false } = {}) {
  const build = buildOnDisk(files);
  return build.classPathOf(build.moduleOf(join(module, 'A.java')), isTest);
}

export const notations = ({ libraries }) => libraries.map((library) => notationOf(library.coordinates));

export const messages = ({ gaps }) => gaps.map(({ message }) => message);
