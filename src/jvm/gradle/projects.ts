import { cached, groupBy } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { folderOf, foldersUpFrom, relativeTo, resolvePath } from '../modules/folders';
import { parseProperties } from '../modules/properties';
import { parseCatalog, type Catalog } from './catalog';
import { parseScript, stringsIn, type Statement } from './script';

export interface GradleProject {
  /** Such as `:shop:api`; `:` is the root. */
  readonly path: string;
  name: string;
  folder: string;
  script?: string;
}

/** The projects under one settings file. */
export interface GradleBuild {
  readonly folder: string;
  readonly settingsFile?: string;
  readonly settings: readonly Statement[];
  /** Parents before their children. */
  readonly projects: readonly GradleProject[];
  readonly catalogs: ReadonlyMap<string, Catalog>;
}

const SETTINGS = /(?:^|\/)settings\.gradle(?:\.kts)?$/;
const CONVENTION = /(?:^|\/)src\/main\/(?:groovy|kotlin)\/(?:.*\/)?([^/]+)\.gradle(?:\.kts)?$/;

/** The Gradle files of a repository, each read once. */
export class GradleFiles {
  /** The precompiled script plugins of buildSrc and its like, by plugin id. */
  private readonly conventions: ReadonlyMap<string, string[]>;
  private readonly scripts = new Map<string, Statement[] | undefined>();
  private readonly catalogs = new Map<string, Catalog>();
  private readonly present: ReadonlySet<string>;

  constructor(
    private readonly workspace: Workspace,
    private readonly files: readonly string[],
    private readonly problems: Problem[],
  ) {
    this.present = new Set(workspace.paths.filter((path) => /\.(?:gradle|kts|toml|properties)$/.test(path)));
    this.conventions = groupBy(
      files.filter((file) => CONVENTION.test(file)),
      (file) => CONVENTION.exec(file)?.[1] ?? '',
    );
  }

  /** The scripts that a plugin id may stand for. A Kotlin convention's id starts with its package. */
  conventionOf(id: string): readonly string[] | undefined {
    return this.conventions.get(id) ?? this.conventions.get(id.replace(/^.*\./, ''));
  }

  /** Undefined if the script is missing or damaged. */
  statementsOf(file: string): readonly Statement[] | undefined {
    return cached(this.scripts, file, () => {
      const text = this.textOf(file);
      return text === undefined ? undefined : parseScript(file, text, this.problems);
    });
  }

  propertiesIn(folder: string): [string, string][] {
    const text = this.textOf(resolvePath(folder, 'gradle.properties')) ?? '';
    return parseProperties(text).map(({ key, value }) => [key, value.trim()]);
  }

  /** A build for each settings file, and for each build script that has none above it. */
  builds(): GradleBuild[] {
    const settings = new Map(this.files.filter((file) => SETTINGS.test(file)).map((file) => [folderOf(file), file]));
    const scripts = this.files.filter((file) => !CONVENTION.test(file) && this.scriptIn(folderOf(file)) === file);
    const scripted = new Set(scripts.map(folderOf));
    const rootOf = (folder: string): string => {
      const above = foldersUpFrom(folder);
      return (
        above.find((at) => settings.has(at) || lastStep(at) === 'buildSrc') ??
        above.findLast((at) => scripted.has(at)) ??
        folder
      );
    };
    const members = groupBy(new Set([...settings.keys(), ...scripted]), rootOf);
    return [...members].map(([folder, folders]) => {
      const statements = this.statementsOf(settings.get(folder) ?? '') ?? [];
      return {
        folder,
        settingsFile: settings.get(folder),
        settings: statements,
        projects: this.projectsOf(folder, flatten(statements), folders),
        catalogs: this.catalogsOf(folder, statements),
      };
    });
  }

  private projectsOf(root: string, settings: readonly Statement[], scripted: readonly string[]): GradleProject[] {
    const projects = new Map<string, GradleProject>();
    const include = (written: string): GradleProject => {
      const steps = written.split(':').filter(Boolean);
      const path = `:${steps.join(':')}`;
      if (steps.length > 0) include(steps.slice(0, -1).join(':'));
      return cached(projects, path, () => ({
        path,
        name: steps.at(-1) ?? lastStep(root),
        folder: resolvePath(root, steps.join('/')),
      }));
    };
    include(':');
    for (const { text } of settings) {
      const strings = stringsIn(text).map((string) =>
        string.slice(1, -1).replace(/^\$\{?(?:rootDir|settingsDir)\}?\//, ''),
      );
      if (strings.some((string) => string.includes('$') || string.length > 1000)) continue;
      if (/^include\b/.test(text)) strings.forEach(include);
      const [, subject, key] =
        /^(rootProject|(?:findP|p)roject\([^)]*\))\??\.(projectDir|name|buildFileName)\s*=/.exec(text) ?? [];
      const project = projects.get(subject === 'rootProject' ? ':' : `:${strings.shift()?.replace(/^:/, '')}`);
      const value = strings.at(-1);
      if (!key || !project || !value) continue;
      if (key === 'name') project.name = value;
      else if (key === 'projectDir') project.folder = resolvePath(root, value);
      else project.script = resolvePath(project.folder, value);
    }
    // Settings often compute their list of projects, so every folder with a build script is one.
    const listed = new Set([...projects.values()].map(({ folder }) => folder));
    for (const folder of scripted.filter((folder) => !listed.has(folder))) {
      const path = `:${relativeTo(root, folder).replaceAll('/', ':')}`;
      const free = projects.has(path) ? `${path}/` : path;
      projects.set(free, { path: free, name: lastStep(folder), folder });
    }
    for (const project of projects.values()) project.script ??= this.scriptIn(project.folder, project.name);
    return [...projects.values()]
      .filter(({ folder }) => !folder.startsWith('..'))
      .sort((left, right) => left.path.length - right.path.length);
  }

  private catalogsOf(root: string, settings: readonly Statement[]): Map<string, Catalog> {
    const files = new Map([['libs', 'gradle/libs.versions.toml']]);
    for (const { text, block = [] } of flatten(settings)) {
      const from = block.find((inner) => /^from\b.*\.toml/.test(inner.text));
      const name = /(\w+)["')]*$/.exec(text)?.[1];
      if (from && name) files.set(name, stringsIn(from.text)[0]?.slice(1, -1) ?? '');
    }
    const catalogs = new Map<string, Catalog>();
    for (const [name, relative] of files) {
      const file = resolvePath(root, relative);
      const text = this.textOf(file);
      if (text !== undefined) {
        catalogs.set(
          name,
          cached(this.catalogs, file, () => parseCatalog(file, text, this.problems)),
        );
      }
    }
    return catalogs;
  }

  private scriptIn(folder: string, name = lastStep(folder)): string | undefined {
    return ['build.gradle', 'build.gradle.kts', `${name}.gradle`, `${name}.gradle.kts`]
      .map((file) => resolvePath(folder, file))
      .find((file) => this.present.has(file));
  }

  private textOf(file: string): string | undefined {
    return this.present.has(file) ? this.workspace.read(file) : undefined;
  }
}

function lastStep(folder: string): string {
  return folder.slice(folder.lastIndexOf('/') + 1);
}

function flatten(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) => [statement, ...flatten(statement.block ?? [])]);
}

/** The project that `project(':a:b')` or `projects.a.b` names, seen from `from`. */
export function findProject(build: GradleBuild, from: GradleProject, path: string): GradleProject | undefined {
  const absolute = path.startsWith(':') ? path : `${from.path === ':' ? '' : from.path}:${path}`;
  const plain = (text: string): string => text.replace(/[-_]/g, '').toLowerCase();
  const exact = build.projects.find((project) => project.path === absolute);
  if (exact) return exact;
  const name = plain(absolute.slice(absolute.lastIndexOf(':') + 1));
  const named = build.projects.filter((project) => plain(project.name) === name);
  return named.length === 1 ? named[0] : named.find((project) => plain(project.path) === plain(absolute));
}
