import { BOOT_GROUP, LOMBOK, SPRING_BOM, type Dependency } from '../modules/declared';
import { CompilerSettings } from './compiler';
import { coordinatesOf, declarationsIn, exclusionIn, usageOf, type Declaration } from './dependencies';
import { CompileTask } from './parameter-names';
import { LOMBOK_PLUGINS } from './plugins';
import { findProject, type GradleBuild, type GradleProject } from './projects';
import { stringsIn } from './script';
import { isOnlyDeclared, pluginIn, UNREADABLE, type Step } from './steps';
import { UNKNOWN, type Variables } from './variables';

const NAMED_ASSIGNMENT =
  /^(?:\w+\.)*(?:(?:ext|extra)\[\s*["']([\w.-]+)["']\s*\]\s*=([^]+)|set\s*\(\s*["']([\w.-]+)["']\s*,([^]+)\))$/;
const DECLARATION =
  /^(?:(?:def|val|var|final|String|const)\s+)+(\w+)(?:\s*:\s*\w+\??)?\s*(?:=([^]+)|by\s+extra(\([^]+\)))$/;

/** Statements that change what a class path resolves to in ways that are not followed. */
const CHANGES_RESOLUTION =
  /\b(?:resolutionStrategy|dependencySubstitution)\b(?!\.?(?:cache|fail|$))|^dependencies\.(?:modules|components)\b|^configurations\b[^]*\bdependencies\b|\b(?:strictly|bomProperty|dependencySet)\b/;
const EXTENDS_CLASS_PATH =
  /\b(?:api|implementation|(?:compile|runtime)(?:Only)?|testImplementation|\w+Classpath)\b[^]*\bextendsFrom\b(?![^]*(?:nnotationProcessor|developmentOnly))/;

/** A declaration as a class path needs it, with its version as written. The notation of a project is its folder. */
export interface Requirement extends Omit<Declaration, 'kind'> {
  readonly kind: Declaration['kind'] | 'constraint' | 'mavenBom' | 'managed';
  readonly certain: boolean;
  readonly exclusions: readonly string[];
}

/** What the steps of one project add up to. */
export class ProjectModel {
  readonly dependencies: Dependency[] = [];
  readonly requirements: Requirement[] = [];
  /** The statements that bear on its class paths and are not followed. */
  readonly unread: string[] = [];
  /** The imported BOMs and the versions that are managed or constrained one by one. */
  readonly managed: Pick<Dependency, 'id' | 'version'>[] = [];
  /** Each applied plugin, and whether it certainly is. */
  readonly plugins = new Map<string, boolean>();
  /** What `configurations.all { exclude … }` takes off every class path. */
  readonly exclusions: string[] = [];
  readonly compiler: CompilerSettings;
  readonly tasks: { readonly main: CompileTask; readonly test: CompileTask };
  /** As written. */
  bootPluginVersion?: string;
  usesBootCoordinates = false;
  processesLombok = false;
  incomplete = false;

  constructor(
    readonly project: GradleProject,
    private readonly build: GradleBuild,
    readonly variables: Variables,
    readonly steps: readonly Step[],
  ) {
    this.compiler = new CompilerSettings(project.folder, variables);
    this.tasks = {
      main: new CompileTask('compileJava', variables),
      test: new CompileTask('compileTestJava', variables),
    };
    for (const step of steps) this.read(step);
  }

  private read(step: Step): void {
    const { text, within } = step;
    if (text === UNREADABLE) this.plugins.set(text, false);
    this.incomplete ||= text === UNREADABLE;
    this.usesBootCoordinates ||= text.includes('SpringBootPlugin.BOM_COORDINATES');
    this.readAssignment(step);
    this.readPlugin(step);
    for (const reader of [this.compiler, this.tasks.main, this.tasks.test]) reader.read(step);
    const statement = within + text;
    if (!/^buildscript\b/.test(within) && (CHANGES_RESOLUTION.test(statement) || EXTENDS_CLASS_PATH.test(statement))) {
      this.unread.push(text.replace(/\s+/g, ' '));
    }
    if (
      /(?:^|\.)(?:dependencies|imports|constraints)\.$/.test(within) ||
      /^(?:project\.)?dependencies\.\w/.test(text)
    ) {
      for (const declaration of declarationsIn(text, this.variables)) this.declare(declaration, step);
    } else if (statement.includes('resolutionStrategy')) {
      this.readForcedVersions(step);
    } else if (/^configurations\b/.test(statement) && !/[tT]est/.test(within)) {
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
    const kotlin = inPlugins ? /^kotlin\("([\w.]+)"\)/.exec(text)?.[1] : undefined;
    const id = aliased ?? (kotlin && `org.jetbrains.kotlin.${kotlin}`) ?? pluginIn(text, within);
    if (id === undefined) {
      const applies =
        inPlugins || /^(?:\w+\.)?(?:apply\b(?!\W+from\b|$)|(?:plugins|pluginManager)\.apply\b)/.test(text);
      if (applies || (within.endsWith('apply.') && /^(?:plugin|from)\b/.test(text))) this.plugins.set(UNKNOWN, false);
      return;
    }
    const plugin = id === 'spring-boot' ? BOOT_GROUP : id;
    if (plugin === BOOT_GROUP) {
      const written = /\bversion\b([^]+?)(?:[\s.]apply\b.*)?$/.exec(text)?.[1];
      const version = written === undefined ? aliasedVersion : this.variables.evaluate(written);
      if (version !== undefined) this.bootPluginVersion = version;
    }
    if (isOnlyDeclared(text)) return;
    if (plugin === BOOT_GROUP && !this.plugins.get(plugin)) {
      for (const task of Object.values(this.tasks)) task.passParameters(certain);
    }
    this.plugins.set(plugin, certain || this.plugins.get(plugin) === true);
    if (!LOMBOK_PLUGINS.includes(id)) return;
    this.processesLombok ||= certain;
    this.dependencies.push({ id: LOMBOK, scope: 'api', passedOn: false, certain, exclusions: [] });
  }

  private declare({ configuration, kind, notation }: Declaration, step: Step): void {
    const coordinates = coordinatesOf(notation);
    if (coordinates.id === `${BOOT_GROUP}:spring-boot-gradle-plugin`) {
      this.bootPluginVersion = notation.split(':')[2] ?? UNKNOWN;
    }
    if (step.within.startsWith('buildscript.')) return;
    const isManaged = /\bdependencyManagement\./.test(step.within);
    if (isManaged || kind === 'platform' || kind === 'enforcedPlatform' || /\bconstraints\./.test(step.within)) {
      if (kind !== 'project' && kind !== 'unread' && !configuration.startsWith('test')) this.managed.push(coordinates);
      const ofLibrary = !isManaged ? 'constraint' : configuration === 'mavenBom' ? 'mavenBom' : 'managed';
      this.requirements.push({
        configuration,
        notation,
        kind: kind === 'library' ? ofLibrary : kind,
        certain: step.certain,
        exclusions: [],
      });
      return;
    }
    this.processesLombok ||= step.certain && configuration === 'annotationProcessor' && coordinates.id === LOMBOK;
    const usage = usageOf(configuration, step, this.variables);
    if (!usage) return;
    const { certain, exclusions } = usage;
    const target = kind === 'project' ? findProject(this.build, this.project, notation) : undefined;
    if (kind === 'library') this.dependencies.push({ ...coordinates, ...usage });
    else if (target) this.dependencies.push({ id: `:${target.name}`, module: target.folder, ...usage });
    else if (kind === 'project') this.incomplete ||= usage.scope !== 'test';
    const named = target
      ? { kind, notation: target.folder }
      : { kind: kind === 'project' ? ('unread' as const) : kind, notation };
    this.requirements.push({ configuration, ...named, certain, exclusions });
  }
}
