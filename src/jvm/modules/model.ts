import type { Problem } from '../../workspace/workspace';
import type { ClassPath } from '../class-path/class-path';
import type { ClassPathSummary } from '../class-path/summary';
import type { XmlElement } from './xml';

/** Major, minor, patch. Trailing parts that are not known are left out. */
export type Version = readonly number[];

/** How class files tell the names of parameters. Each is undefined if a profile, a plugin or a version may undo it. */
export interface ParameterNames {
  /** Whether javac gets `-parameters`. */
  readonly byFlag?: boolean;
  /** Whether the debug information has the local variables, in which Spring up to 6.0 also finds the names. */
  readonly byDebugInfo?: boolean;
}

export interface CheckstyleSettings {
  /** As the build names it: a path, a URL, `sun_checks.xml` or `google_checks.xml`. Undefined for inline rules. */
  readonly location?: string;
  /** The file of the project that `location` leads to. */
  readonly file?: string;
  /** The `Checker` module. Undefined if the rules are not in the project. */
  readonly rules?: XmlElement;
  readonly checksTests: boolean;
}

/** A step of Spotless's Java format, such as `eclipse`, `googleJavaFormat`, `importOrder` or `indent`. */
export interface SpotlessStep {
  readonly name: string;
  /** By Maven's names, such as `style`, `order`, `tabs` or `spacesPerTab`. */
  readonly options: Readonly<Record<string, string>>;
  /** The file of the project that holds its settings. */
  readonly file?: string;
}

/** The style checks that apply to a module, under any profile. */
export interface StyleChecks {
  readonly checkstyle: readonly CheckstyleSettings[];
  readonly spotless: readonly SpotlessStep[];
}

/** A module that a build file lists and the project lacks, as in a sparse checkout. */
export interface AbsentModule {
  readonly folder: string;
  readonly listedIn: string;
}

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
  readonly parameterNames: { readonly main: ParameterNames; readonly test: ParameterNames };
  /** The same as `parameterNames.main.byFlag`. */
  readonly keepsParameterNames?: boolean;
  /** The packages whose `annotation.Resource` main code can be shown to compile against. */
  readonly resourceNamespaces: readonly ('javax' | 'jakarta')[];
  readonly encoding?: string;
  /** Such as `jar`, `war` or `pom`. */
  readonly packaging?: string;
  /**
   * The modules that it packs together, with or without Java of its own: those of a war and its overlays, of an
   * assembly or an executable jar, and those that it copies or unpacks. With itself; empty for a plain jar.
   */
  readonly assembles: ReadonlySet<BuildModule>;
  /** Whether the build files name all that it and the modules it uses depend on directly. */
  readonly hasKnownDependencies: boolean;
  /** Whether it looks like a library that is published for others. */
  readonly isPublished: boolean;
  readonly style: StyleChecks;
}

export interface Build {
  /** One for each folder with a build file, and always one for the root, which knows nothing if it has none. */
  readonly modules: readonly BuildModule[];
  readonly absentModules: readonly AbsentModule[];
  readonly problems: readonly Problem[];
  moduleOf(path: string): BuildModule;
  /** Whether the file belongs to a test source set. */
  isTest(path: string): boolean;
  /** The libraries that a module's main code compiles or runs with, or those of its tests. */
  classPathOf(module: BuildModule, isTest: boolean): ClassPath;
  /** Whether a module's main or test code can name a library's class, given by its binary name. */
  canCompileAgainst(module: BuildModule, className: string, isTest: boolean): boolean | undefined;
  /** What was found for all modules with Java sources. It opens their jars. */
  classPathSummary(): ClassPathSummary;
}
