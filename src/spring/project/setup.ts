import type { ProjectOptions } from '../../config/options';
import { LibraryClasses } from '../../jvm/binary/library-classes';
import { readBuild } from '../../jvm/builds/read-build';
import type { ClassPath } from '../../jvm/class-path/class-path';
import type { Build, BuildModule, Version } from '../../jvm/modules/model';
import { parseSpringVersion } from '../../jvm/modules/version';
import type { Dependencies, SourceFile } from '../../jvm/symbols/program';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import type { Library } from '../../libraries/definition/library';
import { Libraries } from '../../libraries/libraries';
import { ALLOWS_CYCLES } from '../../libraries/spring/boot';
import { cached, unique } from '../../support/collections';
import { Memo } from '../../support/memo';
import { BUILD_FILES } from '../../workspace/build-files';
import type { Problem, Workspace } from '../../workspace/workspace';
import { readActuatorBeans } from '../external/actuator';
import { ForeignMentions } from '../external/foreign-mentions';
import { lombokConfigs } from '../external/lombok-config';
import type { LombokConfig, ObservedBean, XmlConfiguration } from '../external/model';
import { settingValues } from '../external/settings';
import { readSpringXml } from '../external/spring-xml';
import { Platform } from './platform';

export interface JvmOptions extends ProjectOptions {
  /** What plug-ins know of further libraries. */
  readonly libraries?: readonly Library[];
}

/** The main code or the tests of a module. */
interface SourceSet {
  readonly module: BuildModule;
  readonly isTest: boolean;
  readonly platform: Platform;
}

/** Everything about a project that is not its sources, and that no phase changes. */
export class ProjectSetup implements Dependencies {
  readonly libraries: Libraries;
  readonly classes: LibraryClasses;
  readonly build: Build;
  readonly xml: XmlConfiguration;
  readonly foreign: ForeignMentions;
  readonly observed?: readonly ObservedBean[];
  readonly lombokConfig: (path: string) => LombokConfig;
  readonly setting: (key: string) => string[];
  readonly problems: Problem[];
  readonly hasBuildFile: boolean;
  readonly readsJars: boolean;
  private readonly springVersion?: Version;
  private readonly sourceSets = new Map<BuildModule, readonly SourceSet[]>();
  private readonly sourceSetsByPath = new Memo((path: string) => this.findSourceSet(path));
  private readonly imported = new Map<BuildModule, Set<BuildModule>>();
  /** The modules that have sources besides tests. */
  mainModules: ReadonlySet<BuildModule> = new Set();
  /** Whether a setting or a string anywhere may let Spring Boot start with a cycle. */
  mayAllowCycles = false;
  private withSources: readonly BuildModule[] = [];
  private readonly modelled = new Memo(
    (annotation: string) =>
      this.knownTypes.has(annotation) ||
      annotation.includes('.Conditional') ||
      this.libraries.that('harmlessAnnotations').has({ name: annotation }),
  );
  private readonly importedNames = new Set<string>();
  private readonly runtimeModules = new Map<BuildModule, ReadonlySet<BuildModule>>();

  constructor(
    readonly workspace: Workspace,
    options: JvmOptions,
  ) {
    this.springVersion = options.springVersion === undefined ? undefined : parseSpringVersion(options.springVersion);
    this.observed = options.beans === undefined ? undefined : readActuatorBeans(options.beans);
    this.build = readBuild(workspace, options);
    this.readsJars = options.classpath !== false;
    this.libraries = new Libraries(options.libraries);
    this.classes = new LibraryClasses(() => this.classPaths());
    const xml = readSpringXml(workspace);
    this.xml = xml;
    this.foreign = new ForeignMentions(workspace, xml.files);
    this.lombokConfig = lombokConfigs(workspace);
    this.problems = [...this.build.problems, ...xml.problems];
    this.setting = settingValues(workspace, this.problems);
    this.hasBuildFile = workspace.paths.some((path) => isBuildFile(path));
  }

  get knownTypes(): Dependencies['knownTypes'] {
    return this.libraries.knownTypes;
  }

  /** A module that the build lists and the disk lacks may declare any bean, even of the project's types. */
  get lacksModule(): boolean {
    return this.build.absentModules.length > 0;
  }

  hasKnownSupertypes(name: string): boolean {
    return this.libraries.that('withKnownSupertypes').has({ name });
  }

  libraryClass(name: string): TypeSymbol | undefined {
    return this.readsJars ? this.classes.find(name) : undefined;
  }

  /** Conditions are compared as they are written, and the rest of these has its own place in the model. */
  isModelled(annotation: string): boolean {
    return this.modelled.get(annotation);
  }

  platform(path: string): Platform {
    return this.sourceSetOf(path).platform;
  }

  isAutoConfiguration(binaryName: string): boolean {
    return this.foreign.of(binaryName).some(({ kind }) => kind === 'auto-configuration');
  }

  isTest(path: string): boolean {
    return this.sourceSetOf(path).isTest;
  }

  /** Whether the sources, as first read, import the name anywhere. */
  isImported(name: string): boolean {
    return this.importedNames.has(name);
  }

  /** A build script can compute its dependencies, but an import of another module's type gives one away. */
  learnFromImports(files: readonly SourceFile[]): void {
    for (const { outline } of files) for (const { name } of outline.imports) this.importedNames.add(name);
    this.mainModules = new Set(
      files.filter(({ path }) => !this.isTest(path)).map(({ path }) => this.build.moduleOf(path)),
    );
    this.mayAllowCycles =
      this.setting(ALLOWS_CYCLES).some((value) => value !== 'false') ||
      files.some(({ text }) => text.includes('allow-circular-references'));
    const modules = unique(files.map(({ path }) => this.build.moduleOf(path)));
    this.withSources = modules.sort((left, right) => right.dependencies.size - left.dependencies.size);
    if (this.build.modules.length < 2) return;
    const main = files.filter((file) => !this.isTest(file.path));
    const homes = new Map<string, BuildModule | undefined>();
    for (const { path, outline } of main) {
      const name = outline.fullTypeNames[0] ?? '';
      homes.set(name, homes.has(name) ? undefined : this.build.moduleOf(path));
    }
    for (const { path, outline } of main) {
      const used = cached(this.imported, this.build.moduleOf(path), () => new Set<BuildModule>());
      for (const { name } of outline.imports) {
        const home = homes.get(name);
        if (home) used.add(home);
      }
    }
  }

  /** Those of the modules with sources, the most inclusive first, and then those of their tests. */
  private *classPaths(): Generator<ClassPath> {
    for (const isTest of [false, true]) {
      for (const module of this.withSources) yield this.build.classPathOf(module, isTest);
    }
  }

  /** The module and the modules whose main code it runs with. */
  modulesWith(module: BuildModule): ReadonlySet<BuildModule> {
    return cached(this.runtimeModules, module, () => {
      const path = new Set([module, ...module.dependencies]);
      for (const user of path) {
        for (const used of this.imported.get(user) ?? []) {
          if (!path.has(used)) for (const added of [used, ...used.dependencies]) path.add(added);
        }
      }
      return path;
    });
  }

  canSee(from: string, to: string): boolean {
    const user = this.sourceSetOf(from);
    const used = this.sourceSetOf(to);
    const runsWith = this.modulesWith(user.module).has(used.module);
    return user.isTest ? runsWith || user.module.testDependencies.has(used.module) : runsWith && !used.isTest;
  }

  sourceSetOf(path: string): SourceSet {
    return this.sourceSetsByPath.get(path);
  }

  private findSourceSet(path: string): SourceSet {
    const module = this.build.moduleOf(path);
    const [main, test] = cached(this.sourceSets, module, (): SourceSet[] => {
      const platform = new Platform(module, this.springVersion);
      return [false, true].map((isTest) => ({ module, isTest, platform }));
    });
    return this.build.isTest(path) ? test! : main!;
  }
}

function isBuildFile(path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return name !== 'build.xml' && BUILD_FILES.jvm.includes(name);
}
