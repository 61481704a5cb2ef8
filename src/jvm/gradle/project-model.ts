import { BOOT_GROUP, LOMBOK, SPRING_BOM, type Dependency } from '../modules/declared';
import type { Version } from '../modules/model';
import { versionIn } from '../modules/version';
import { CompilerSettings } from './compiler';
import { coordinatesOf, declarationsIn, exclusionIn, usageOf, type Declaration } from './dependencies';
import { findProject, type GradleBuild, type GradleProject } from './projects';
import { stringsIn } from './script';
import { isOnlyDeclared, pluginIn, UNREADABLE, type Step } from './steps';
import { UNKNOWN, type Variables } from './variables';

const LOMBOK_PLUGINS = ['io.freefair.lombok', 'io.franzbecker.gradle-lombok'];
const NAMED_ASSIGNMENT =
  /^(?:\w+\.)*(?:(?:ext|extra)\[\s*["']([\w.-]+)["']\s*\]\s*=([^]+)|set\s*\(\s*["']([\w.-]+)["']\s*,([^]+)\))$/;
const DECLARATION =
  /^(?:(?:def|val|var|final|String|const)\s+)+(\w+)(?:\s*:\s*\w+\??)?\s*(?:=([^]+)|by\s+extra(\([^]+\)))$/;

/** What the steps of one project add up to. */
export class ProjectModel {
  readonly dependencies: Dependency[] = [];
  /** The imported BOMs and the versions that are managed or constrained one by one. */
  readonly managed: Pick<Dependency, 'id' | 'version'>[] = [];
  /** Each applied plugin, and whether it certainly is. */
  readonly plugins = new Map<string, boolean>();
  /** What `configurations.all { exclude … }` takes off every class path. */
  readonly exclusions: string[] = [];
  readonly compiler: CompilerSettings;
  bootPluginVersion?: Version;
  usesBootCoordinates = false;
  processesLombok = false;
  incomplete = false;

  constructor(
    readonly project: GradleProject,
    private readonly build: GradleBuild,
    readonly variables: Variables,
    steps: readonly Step[],
  ) {
    this.compiler = new CompilerSettings(project.folder, variables);
    for (const step of steps) this.read(step);
  }

  private read(step: Step): void {
    const { text, within } = step;
    if (text === UNREADABLE) this.plugins.set(text, false);
    this.incomplete ||= text === UNREADABLE;
    this.usesBootCoordinates ||= text.includes('SpringBootPlugin.BOM_COORDINATES');
    this.readAssignment(step);
    this.readPlugin(step);
    this.compiler.read(step);
    if (
      /(?:^|\.)(?:dependencies|imports|constraints)\.$/.test(within) ||
      /^(?:project\.)?dependencies\.\w/.test(text)
    ) {
      for (const declaration of declarationsIn(text, this.variables)) this.declare(declaration, step);
    } else if ((within + text).includes('resolutionStrategy')) {
      this.readForcedVersions(step);
    } else if (/^configurations\b/.test(within + text) && !/[tT]est/.test(within)) {
      const exclusion = exclusionIn(text, this.variables);
      if (exclusion) this.exclusions.push(exclusion);
    }
  }

  /** A forced version counts as asked for; a rule that picks Spring by its group leaves the version open. */
  private readForcedVersions({ text }: Step): void {
    for (const notation of stringsIn(text).map((string) => this.variables.evaluate(string))) {
      if (notation.includes(':')) this.managed.push(coordinatesOf(notation));
      else if (notation === 'org.springframework') this.managed.push({ id: SPRING_BOM, version: [] });
    }
  }

  private readAssignment({ text, within, certain }: Step): void {
    const inExt = /(?:^|\.)(?:ext|extra(?:\.apply)?)\.$/.test(within);
    const plain = inExt || /^(?:\w+\.)?ext\./.test(text) ? /^([\w.]+)\s*=([^]+)$/.exec(text) : null;
    const [name, value] =
      (plain ?? NAMED_ASSIGNMENT.exec(text) ?? DECLARATION.exec(text))?.slice(1).filter(Boolean) ?? [];
    // A local variable is used only in its own block, whatever the condition around that.
    if (name && value) this.variables.assign(name, value.trim(), certain || /^(?:def|val)\s+\w+\s*[:=]/.test(text));
  }

  private readPlugin({ text, within, certain }: Step): void {
    const inPlugins = within.endsWith('plugins.');
    const alias = inPlugins ? /^alias\W+([\w.]+)/.exec(text)?.[1] : undefined;
    const [aliased, aliasedVersion] = (alias && this.variables.fromCatalog(alias)?.[0]?.split(':')) || [];
    const id = aliased ?? pluginIn(text, within);
    if (id === undefined) {
      if (inPlugins || /^apply\b/.test(text)) this.plugins.set(UNKNOWN, false);
      return;
    }
    const plugin = id === 'spring-boot' ? BOOT_GROUP : id;
    if (plugin === BOOT_GROUP) {
      const written = /\bversion\b([^]+?)(?:[\s.]apply\b.*)?$/.exec(text)?.[1];
      const version = written === undefined ? aliasedVersion : this.variables.evaluate(written);
      if (version !== undefined) this.bootPluginVersion = versionIn(version) ?? [];
    }
    if (isOnlyDeclared(text)) return;
    this.plugins.set(plugin, certain || this.plugins.get(plugin) === true);
    if (!LOMBOK_PLUGINS.includes(id)) return;
    this.processesLombok ||= certain;
    this.dependencies.push({ id: LOMBOK, scope: 'api', passedOn: false, certain, exclusions: [] });
  }

  private declare({ configuration, kind, notation }: Declaration, step: Step): void {
    const coordinates = coordinatesOf(notation);
    if (coordinates.id === `${BOOT_GROUP}:spring-boot-gradle-plugin`) {
      this.bootPluginVersion = coordinates.version ?? [];
    }
    if (step.within.startsWith('buildscript.')) return;
    if (kind === 'platform' || /\b(?:dependencyManagement|constraints)\./.test(step.within)) {
      if (kind !== 'project' && !configuration.startsWith('test')) this.managed.push(coordinates);
      return;
    }
    this.processesLombok ||= step.certain && configuration === 'annotationProcessor' && coordinates.id === LOMBOK;
    const usage = usageOf(configuration, step, this.variables);
    if (!usage) return;
    if (kind === 'library') {
      this.dependencies.push({ ...coordinates, ...usage });
      return;
    }
    const target = findProject(this.build, this.project, notation);
    if (target) this.dependencies.push({ id: `:${target.name}`, module: target.folder, ...usage });
    else this.incomplete ||= usage.scope !== 'test';
  }
}
