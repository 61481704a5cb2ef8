import type { Problem } from '../../workspace/workspace';
import type { ClassPath } from '../class-path/class-path';

/** Major, minor, patch. Trailing parts that are not known are left out. */
export type Version = readonly number[];

/** What one Maven or Gradle module says about its sources. Whatever the build files leave open is undefined. */
export interface BuildModule {
  /** Its folder, or '' for the root. */
  readonly folder: string;
  /** The modules of this repository on its run-time class path, direct or transitive. */
  readonly dependencies: ReadonlySet<BuildModule>;
  /** Those of them that its main code can certainly name. */
  readonly compileDependencies: ReadonlySet<BuildModule>;
  /** The further modules that its tests see. */
  readonly testDependencies: ReadonlySet<BuildModule>;
  /**
   * `group:artifact` of the libraries on its main compile class path, as far as the repository's files name them.
   * Lombok is among them only if its annotation processor runs.
   */
  readonly libraries: ReadonlySet<string>;
  /** `group:artifact` of the libraries that the module itself gives its tests, in any scope but runtime. */
  readonly testLibraries: ReadonlySet<string>;
  readonly springVersion?: Version;
  readonly bootVersion?: Version;
  /** Whether javac gets `-parameters`. */
  readonly keepsParameterNames?: boolean;
  /** The packages whose `annotation.Resource` main code can be shown to compile against. */
  readonly resourceNamespaces: readonly ('javax' | 'jakarta')[];
  readonly encoding?: string;
}

export interface Build {
  /** One for each folder with a build file, and always one for the root, which knows nothing if it has none. */
  readonly modules: readonly BuildModule[];
  readonly problems: readonly Problem[];
  moduleOf(path: string): BuildModule;
  /** Whether the file belongs to a test source set. */
  isTest(path: string): boolean;
  /** The libraries that a module's main code compiles or runs with, or those of its tests. */
  classPathOf(module: BuildModule, isTest: boolean): ClassPath;
}
