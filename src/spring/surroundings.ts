import type { JavaFile } from '../jvm/java/java-file';
import type { ProjectOptions } from '../plan/options';
import { cached } from '../support/collections';
import type { Problem, Workspace } from '../workspace/workspace';
import type { Build, BuildModule, Version } from '../jvm/modules/model';
import { readBuild } from '../jvm/builds/read-build';
import { parseSpringVersion } from '../jvm/modules/version';
import { readActuatorBeans } from './external/actuator';
import { ForeignMentions } from './external/foreign-mentions';
import { lombokConfigs } from './external/lombok-config';
import type { LombokConfig, ObservedBean, XmlConfiguration } from './external/model';
import { settingValues } from './external/settings';
import { readSpringXml } from './external/spring-xml';
import { Platform } from './platform';

const BUILD_FILE = /(?:^|\/)(?:pom\.xml|build\.gradle(?:\.kts)?)$/;

/** Everything about a project that is not Java, and that no phase changes. */
export class Surroundings {
  readonly build: Build;
  readonly xml: XmlConfiguration;
  readonly foreign: ForeignMentions;
  readonly observed?: readonly ObservedBean[];
  readonly lombokConfig: (path: string) => LombokConfig;
  readonly setting: (key: string) => string[];
  readonly problems: readonly Problem[];
  readonly hasBuildFile: boolean;
  private readonly springVersion?: Version;
  private readonly platforms = new Map<BuildModule, Platform>();
  private readonly platformsByPath = new Map<string, Platform>();
  private readonly imported = new Map<BuildModule, Set<BuildModule>>();
  private readonly importedNames = new Set<string>();
  private readonly classPaths = new Map<BuildModule, ReadonlySet<BuildModule>>();

  constructor(
    readonly workspace: Workspace,
    options: ProjectOptions,
  ) {
    this.springVersion = options.springVersion === undefined ? undefined : parseSpringVersion(options.springVersion);
    this.observed = options.beans === undefined ? undefined : readActuatorBeans(options.beans);
    this.build = readBuild(workspace);
    const xml = readSpringXml(workspace);
    this.xml = xml;
    this.foreign = new ForeignMentions(workspace, xml.files);
    this.lombokConfig = lombokConfigs(workspace);
    this.setting = settingValues(workspace);
    this.problems = [...this.build.problems, ...xml.problems];
    this.hasBuildFile = workspace.paths.some((path) => BUILD_FILE.test(path));
  }

  platform(path: string): Platform {
    let platform = this.platformsByPath.get(path);
    if (!platform) {
      const module = this.build.moduleOf(path);
      platform = cached(this.platforms, module, () => new Platform(module, this.springVersion));
      this.platformsByPath.set(path, platform);
    }
    return platform;
  }

  isTest(path: string): boolean {
    return this.build.isTest(path);
  }

  /** Whether the sources, as first read, import the name anywhere. */
  isImported(name: string): boolean {
    return this.importedNames.has(name);
  }

  /** A build script can compute its dependencies, but an import of another module's type gives one away. */
  learnFromImports(files: readonly JavaFile[]): void {
    for (const { outline } of files) for (const { name } of outline.imports) this.importedNames.add(name);
    if (this.build.modules.length < 2) return;
    const main = files.filter((file) => !this.isTest(file.path));
    const homes = new Map<string, BuildModule | undefined>();
    for (const { path, outline } of main) {
      const name = `${outline.packageName}.${outline.typeNames[0]}`;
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

  /** The module and the modules whose main code it runs with. */
  classPath(module: BuildModule): ReadonlySet<BuildModule> {
    return cached(this.classPaths, module, () => {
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
    const [user, used] = [this.build.moduleOf(from), this.build.moduleOf(to)];
    if (this.isTest(from)) return this.classPath(user).has(used) || user.testDependencies.has(used);
    return !this.isTest(to) && this.classPath(user).has(used);
  }
}
