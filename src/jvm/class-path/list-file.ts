import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { unique } from '../../support/collections';
import { UserError } from '../../support/user-error';
import { decode, Unreadable } from '../../workspace/encoding';
import { causeOf } from '../../workspace/system-error';
import type { JarStore } from './jar-store';
import { unknownGap, type Coordinates, type Gap, type Library, type LibraryList } from './library';

/** Maven lists every dependency, also those that hold no classes. */
const NO_CLASSES = /\.(?:pom|so|dll|dylib|jnilib|exe|xml|gz)$/i;

const HOW_TO_WRITE = 'List the libraries with `mvn dependency:build-classpath -Dmdep.outputFile=FILE`.';

/** The jars and class folders that a file lists, on lines or as a class path. Paths are relative to the file. */
export function readListFile(file: string): Library[] {
  const entries = textOfList(file)
    .split(/[\r\n]+/)
    .filter((line) => !line.trimStart().startsWith('#'))
    .flatMap((line) => line.replace(/^classpath=/, '').split(delimiter))
    .map((entry) => entry.trim().replace(/^["']|["']$/g, ''))
    .filter((entry) => entry !== '' && !NO_CLASSES.test(entry));
  const paths = unique(entries.flatMap((entry) => expandWildcard(resolve(dirname(file), entry))));
  if (paths.length === 0) throw new UserError(`The class path list ${file} names no jar. ${HOW_TO_WRITE}`);
  if (!paths.some((path) => existsSync(path))) {
    throw new UserError(`Nothing that the class path list ${file} names exists; the first is ${paths[0]}.`);
  }
  return paths.map(libraryAt);
}

/** Adds the jars that manifests name, as the JVM does. Jars within a jar are not read, and so leave a gap. */
export function listedClassPath(listed: readonly Library[], store: JarStore): LibraryList {
  const libraries = new Map<string, Library>();
  const gaps: Gap[] = [];
  const add = (library: Library): void => {
    const { path } = library;
    if (libraries.has(path)) return;
    libraries.set(path, library);
    const jar = store.open(path);
    if (jar.folders.some((folder) => /^(?:BOOT|WEB)-INF\/(?:lib|classes)\b/.test(folder))) {
      gaps.push(unknownGap(path, `the libraries within ${path} are not read`, HOW_TO_WRITE));
    }
    for (const named of namedInManifest(path, jar.read('META-INF/MANIFEST.MF')?.toString() ?? '')) {
      add(libraryAt(named));
    }
  };
  listed.forEach(add);
  if (listed.length === 0) gaps.push(unknownGap('.', "the list names only the project's own classes", HOW_TO_WRITE));
  return { libraries: [...libraries.values()], gaps };
}

function libraryAt(path: string): Library {
  return { path, coordinates: coordinatesInPath(path) };
}

/** Those that do not exist are passed over: many published jars name others that are not beside them. */
function namedInManifest(jar: string, manifest: string): string[] {
  const urls = /^Class-Path: (.*)/im.exec(manifest.replace(/\r?\n /g, ''))?.[1]?.match(/\S+/g) ?? [];
  return urls.flatMap((url) => {
    try {
      const path = resolve(fileURLToPath(new URL(url, pathToFileURL(jar))));
      return existsSync(path) && path !== dirname(jar) ? path : [];
    } catch {
      return [];
    }
  });
}

function textOfList(file: string): string {
  try {
    const { text } = decode(readFileSync(file));
    if (text.includes('\0')) throw new Unreadable();
    return text;
  } catch (error) {
    if (error instanceof Unreadable) throw new UserError(`${file} is no text file that lists jars. ${HOW_TO_WRITE}`);
    throw new UserError(`Cannot read the class path list ${file}: ${causeOf(error)}.`);
  }
}

/** As for the JVM, `lib/*` stands for the jars in `lib`. */
function expandWildcard(path: string): string[] {
  if (basename(path) !== '*') return [path];
  try {
    const jars = readdirSync(dirname(path)).filter((name) => /\.jar$/i.test(name));
    return jars.sort().map((name) => join(dirname(path), name));
  } catch {
    return [path];
  }
}

/** What the folders of a Maven repository or of Gradle's cache say about a jar in them. */
function coordinatesInPath(path: string): Coordinates | undefined {
  const slashed = path.replaceAll(sep, '/');
  const [, group, artifact, version, name] =
    /\/files-2\.1\/([^/]+)\/([^/]+)\/([^/]+)\/[^/]+\/([^/]+)\.jar$/.exec(slashed) ??
    /\/repository\/(.+)\/([^/]+)\/([^/]+)\/([^/]+)\.jar$/.exec(slashed) ??
    [];
  const stem = `${artifact}-${version}`;
  if (!group || !artifact || !version || !name?.startsWith(stem)) return undefined;
  return { group: group.replaceAll('/', '.'), artifact, version, classifier: name.slice(stem.length + 1) || undefined };
}
