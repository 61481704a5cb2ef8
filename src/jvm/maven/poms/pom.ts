import { cached } from '../../../support/collections';
import type { Problem } from '../../../workspace/workspace';
import { folderOf } from '../../modules/folders';
import { childText, parseXml, select, type XmlElement } from '../../modules/xml';

/** A `<dependency>` or `<parent>` as written, placeholders and all. */
export interface PomDependency {
  readonly group: string;
  readonly artifact: string;
  readonly version?: string;
  readonly type?: string;
  readonly classifier?: string;
  readonly scope?: string;
  readonly optional?: string;
  readonly systemPath?: string;
  readonly exclusions: readonly string[];
}

/** The part of a POM that is always in force, or one of its profiles. */
export interface Section {
  /** Only a profile has one. */
  readonly id?: string;
  readonly activation?: XmlElement;
  readonly activeByDefault: boolean;
  readonly properties: ReadonlyMap<string, string>;
  readonly dependencies: readonly PomDependency[];
  readonly managed: readonly PomDependency[];
  readonly build?: XmlElement;
  /** The `<plugin>` elements by artifact, those under `<pluginManagement>` apart. */
  readonly plugins: ReadonlyMap<string, XmlElement>;
  readonly managedPlugins: ReadonlyMap<string, XmlElement>;
  /** Whether it names a repository to deploy to. */
  readonly deploys: boolean;
}

export interface Pom {
  readonly file: string;
  readonly folder: string;
  /** Whether it comes from a repository of artifacts, and not from the project. */
  readonly isExternal: boolean;
  readonly group?: string;
  readonly artifact?: string;
  readonly version?: string;
  readonly packaging: string;
  readonly parent?: PomDependency & { readonly relativePath: string; readonly line: number };
  /** Where the artifact has moved. A part that is empty stays as it was. */
  readonly relocation?: PomDependency;
  readonly main: Section;
  readonly profiles: readonly Section[];
  /** The paths under `<modules>` or Maven 4's `<subprojects>`, in any profile. */
  readonly modules: readonly string[];
  readonly damaged: boolean;
}

/** A POM whose text is undefined or damaged is empty. */
export function parsePom(file: string, text: string | undefined, problems: Problem[], isExternal = false): Pom {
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
    isExternal,
    group: childText(project, 'groupId') ?? childText(parent, 'groupId'),
    artifact: project ? childText(project, 'artifactId') : salvageArtifact(text ?? ''),
    version: childText(project, 'version') ?? childText(parent, 'version'),
    packaging: childText(project, 'packaging') ?? 'jar',
    parent: parent && {
      ...dependencyIn(parent),
      relativePath: childText(parent, 'relativePath') ?? '../pom.xml',
      line: parent.line,
    },
    relocation: select(project, 'distributionManagement', 'relocation').map(dependencyIn)[0],
    main: sectionIn(project),
    profiles: profiles.map(profileIn),
    modules: [project, ...profiles]
      .flatMap((section) => [...select(section, 'modules', '*'), ...select(section, 'subprojects', '*')])
      .map(({ text }) => text),
    damaged: !project,
  };
}

/** The name of a damaged POM still tells which modules depend on it. */
function salvageArtifact(text: string): string | undefined {
  const afterParent = text.slice(text.indexOf('</parent>') + 1);
  return /<artifactId>\s*([\w.-]+)/.exec(afterParent)?.[1];
}

export function profileIn(element: XmlElement): Section {
  return { ...sectionIn(element), id: childText(element, 'id') ?? 'default' };
}

function sectionIn(element: XmlElement | undefined): Section {
  const [build] = select(element, 'build');
  const [activation] = select(element, 'activation');
  return {
    activation,
    activeByDefault: childText(activation, 'activeByDefault') === 'true',
    properties: new Map(select(element, 'properties', '*').map(({ name, text }) => [name, text])),
    dependencies: select(element, 'dependencies', 'dependency').map(dependencyIn),
    managed: select(element, 'dependencyManagement', 'dependencies', 'dependency').map(dependencyIn),
    build,
    plugins: byArtifact(select(build, 'plugins', 'plugin')),
    managedPlugins: byArtifact(select(build, 'pluginManagement', 'plugins', 'plugin')),
    deploys: select(element, 'distributionManagement', '*').some(({ name }) => /[rR]epository$/.test(name)),
  };
}

function byArtifact(plugins: readonly XmlElement[]): Map<string, XmlElement> {
  const found = new Map<string, XmlElement>();
  for (const plugin of plugins) cached(found, childText(plugin, 'artifactId') ?? '', () => plugin);
  return found;
}

export function dependencyIn(element: XmlElement): PomDependency {
  return {
    group: childText(element, 'groupId') ?? '',
    artifact: childText(element, 'artifactId') ?? '',
    version: childText(element, 'version'),
    type: childText(element, 'type'),
    classifier: childText(element, 'classifier'),
    scope: childText(element, 'scope'),
    optional: childText(element, 'optional'),
    systemPath: childText(element, 'systemPath'),
    exclusions: select(element, 'exclusions', 'exclusion').map(
      (exclusion) => `${childText(exclusion, 'groupId')}:${childText(exclusion, 'artifactId')}`,
    ),
  };
}
