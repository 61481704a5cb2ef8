import { relative, sep } from 'node:path';
import { cached } from '../../support/collections';
import { ClassPath } from '../class-path/class-path';
import { JarStore } from '../class-path/jar-store';
import { idOf, unknownGap, type Library, type LibraryList } from '../class-path/library';
import { listedClassPath, readListFile } from '../class-path/list-file';
import { summarize, type ClassPathSource, type ClassPathSummary } from '../class-path/summary';
import type { DeclaredModule } from '../modules/declared';
import { closestFolder, relativeTo } from '../modules/folders';
import type { Version } from '../modules/model';
import { versionIn } from '../modules/version';

/** Where Maven, Gradle and the IDEs put what they make of a module's own sources. */
const OWN_OUTPUT =
  /^(?:target\/(?:(?:test-)?classes|[^/]+\.jar)$|build\/(?:classes|resources|libs)\/|out\/(?:production|test)\/|bin\/(?:main|test)$)/;

/** The class paths of a project's modules: found on this machine, given in a file, or not known. */
export class ClassPaths {
  private readonly store = new JarStore();
  private readonly source: ClassPathSource;
  /** The one for every module, unless they are looked for. */
  private readonly shared?: ClassPath;
  private readonly found = new Map<string, ClassPath>();

  /** `root` is undefined for a project that is not on disk. */
  constructor(
    modules: ReadonlyMap<string, DeclaredModule>,
    root: string | undefined,
    option: string | false | undefined,
  ) {
    this.source = option ? 'list' : option === false || root === undefined ? 'none' : 'build';
    if (option) {
      const libraries = readListFile(option).filter((library) => !isModule(library, modules, root));
      this.shared = new ClassPath(this.store, () => listedClassPath(libraries, this.store));
    } else if (this.source === 'none') {
      this.shared = new ClassPath(this.store, () => unknownList('.', 'no jars were looked for'));
    }
  }

  of(module: DeclaredModule, isTest: boolean): ClassPath {
    const { folder, findLibraries } = module;
    const find = (): LibraryList =>
      findLibraries?.(isTest) ?? unknownList(folder || '.', 'some sources belong to no Maven or Gradle build');
    return this.shared ?? cached(this.found, `${isTest} ${folder}`, () => new ClassPath(this.store, find));
  }

  /** What the jars say. A given list does not say which module or source set a jar is for. */
  compiles(module: DeclaredModule, className: string, isTest: boolean): boolean | undefined {
    const classPath = this.of(module, isTest);
    const answers = classPath.librariesWith(className).map(({ compiles }) => compiles);
    return answers.includes(true) || (answers.includes(undefined) || !classPath.isComplete ? undefined : false);
  }

  /** The version of `group:artifact` that main code has, unless what is not known may change it. */
  versionOf(module: DeclaredModule, id: string): Version | undefined {
    const { libraries, hasCertainVersions } = this.of(module, false);
    const library = libraries.find((one) => idOf(one) === id);
    return hasCertainVersions ? versionIn(library?.coordinates?.version) : undefined;
  }

  summary(wanted: readonly (readonly [module: DeclaredModule, isTest: boolean])[]): ClassPathSummary {
    return summarize(
      this.source,
      wanted.map(([module, isTest]) => this.of(module, isTest)),
    );
  }
}

function unknownList(subject: string, message: string): LibraryList {
  return { libraries: [], gaps: [unknownGap(subject, message)] };
}

/** The project's own modules are read as source, so their classes and jars, which may be stale, are left out. */
function isModule(library: Library, modules: ReadonlyMap<string, DeclaredModule>, root?: string): boolean {
  const id = idOf(library);
  if (id && [...modules.values()].some((module) => module.id === id)) return true;
  const within = root === undefined ? '' : relative(root, library.path).replaceAll(sep, '/');
  return OWN_OUTPUT.test(relativeTo(closestFolder(within, modules), within));
}
