import { cached } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { folderOf } from '../modules/folders';
import { childText, parseXml, select, type XmlElement } from '../modules/xml';

/** A `<dependency>` or `<parent>` as written, placeholders and all. */
export interface PomDependency {
  readonly group: string;
  readonly artifact: string;
  readonly version?: string;
  readonly scope?: string;
  readonly optional?: string;
  /** Its type and classifier, which tell a test jar from the jar; empty for the plain jar. */
  readonly flavour: string;
  readonly exclusions: readonly string[];
}

/** The part of a POM that is always in force, or one of its profiles. */
export interface Section {
  readonly properties: ReadonlyMap<string, string>;
  readonly dependencies: readonly PomDependency[];
  readonly managed: readonly PomDependency[];
  readonly build?: XmlElement;
  /** The `<plugin>` elements by artifact, those under `<pluginManagement>` apart. */
  readonly plugins: ReadonlyMap<string, XmlElement>;
  readonly managedPlugins: ReadonlyMap<string, XmlElement>;
  readonly activeByDefault: boolean;
}

export interface Pom {
  readonly file: string;
  readonly folder: string;
  readonly group?: string;
  readonly artifact?: string;
  readonly version?: string;
  readonly parent?: PomDependency & { readonly relativePath: string; readonly line: number };
  readonly main: Section;
  readonly profiles: readonly Section[];
  /** The paths under `<modules>`, in any profile. */
  readonly modules: readonly string[];
  readonly damaged: boolean;
}

export function readPom(workspace: Workspace, file: string, problems: Problem[]): Pom {
  const text = workspace.read(file);
  const root = text === undefined ? undefined : parseXml(file, text, problems);
  if (root && root.name !== 'project') {
    problems.push({ file, line: root.line, message: `not a Maven POM: its root element is <${root.name}>` });
  }
  const project = root?.name === 'project' ? root : undefined;
  const [parent] = select(project, 'parent');
  const profiles = select(project, 'profiles', 'profile');
  return {
    file,
    folder: folderOf(file),
    group: childText(project, 'groupId') ?? childText(parent, 'groupId'),
    artifact: project ? childText(project, 'artifactId') : salvageArtifact(text ?? ''),
    version: childText(project, 'version') ?? childText(parent, 'version'),
    parent: parent && {
      ...dependencyIn(parent),
      relativePath: childText(parent, 'relativePath') ?? '../pom.xml',
      line: parent.line,
    },
    main: sectionIn(project),
    profiles: profiles.map(sectionIn),
    modules: [project, ...profiles].flatMap((section) => select(section, 'modules', 'module')).map(({ text }) => text),
    damaged: !project,
  };
}

/** The name of a damaged POM still tells which modules depend on it. */
function salvageArtifact(text: string): string | undefined {
  const afterParent = text.slice(text.indexOf('</parent>') + 1);
  return /<artifactId>\s*([\w.-]+)/.exec(afterParent)?.[1];
}

function sectionIn(element: XmlElement | undefined): Section {
  const [build] = select(element, 'build');
  return {
    properties: new Map(select(element, 'properties', '*').map(({ name, text }) => [name, text])),
    dependencies: select(element, 'dependencies', 'dependency').map(dependencyIn),
    managed: select(element, 'dependencyManagement', 'dependencies', 'dependency').map(dependencyIn),
    build,
    plugins: byArtifact(select(build, 'plugins', 'plugin')),
    managedPlugins: byArtifact(select(build, 'pluginManagement', 'plugins', 'plugin')),
    activeByDefault: select(element, 'activation', 'activeByDefault')[0]?.text === 'true',
  };
}

function byArtifact(plugins: readonly XmlElement[]): Map<string, XmlElement> {
  const found = new Map<string, XmlElement>();
  for (const plugin of plugins) cached(found, childText(plugin, 'artifactId') ?? '', () => plugin);
  return found;
}

function dependencyIn(element: XmlElement): PomDependency {
  const type = childText(element, 'type') ?? 'jar';
  return {
    group: childText(element, 'groupId') ?? '',
    artifact: childText(element, 'artifactId') ?? '',
    version: childText(element, 'version'),
    scope: childText(element, 'scope'),
    optional: childText(element, 'optional'),
    flavour: (type === 'jar' ? '' : type) + (childText(element, 'classifier') ?? ''),
    exclusions: select(element, 'exclusions', 'exclusion').map(
      (exclusion) => `${childText(exclusion, 'groupId')}:${childText(exclusion, 'artifactId')}`,
    ),
  };
}
