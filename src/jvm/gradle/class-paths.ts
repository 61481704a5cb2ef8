import { join, resolve } from 'node:path';
import { cached } from '../../support/collections';
import { idOf, type LibraryList } from '../class-path/library';
import { keyOf, type Artifact } from '../maven/poms/artifact';
import type { Management } from '../maven/poms/management';
import type { Request } from '../maven/poms/requests';
import { highestVersion, isInRange, isRange } from '../maven/poms/versions';
import { LibraryCollector } from '../maven/repository/library-list';
import { namesIn } from '../maven/repository/machine';
import type { Descriptor, Repository } from '../maven/repository/repository';
import { BOOT_GROUP, isExcluded } from '../modules/declared';
import { isTestSourceSet } from '../modules/source-layout';
import { BOOT_BOM, sourceSetOf } from './dependencies';
import { resolveHighest, type VersionRules } from './highest-wins';
import { DEPENDENCY_MANAGEMENT } from './plugins';
import type { ProjectModel, Requirement } from './project-model';

/** A project with what its build says about it elsewhere. */
export interface LinkedProject {
  readonly model: ProjectModel;
  /** As written. */
  readonly bootPlugin?: string;
  /** Why its dependencies may be other than they were read. */
  readonly doubts: readonly string[];
}

/** Marks a request for a project, whose folder is then its artifact. */
const PROJECT = ':project';

/** Symbolic links may form a loop. */
const MAX_FOLDER_DEPTH = 8;

const PASSED_ON = /^(?:api|compile|compileOnlyApi|implementation|runtime|runtimeOnly)$/;
const MAIN_ONLY = /^(?:compileOnly|developmentOnly)$/;
const IS_API = /^(?:api|compile|compileOnlyApi|testFixturesApi)$/;

/** One class path of a project, found in Gradle's cache by the POMs there. */
export class GradleClassPath implements VersionRules {
  private readonly found: LibraryCollector;
  /** The project and those that it uses. */
  private readonly reached = new Map<LinkedProject, readonly Requirement[]>();
  private readonly boms = new Map<string, Management | undefined>();

  constructor(
    private readonly project: LinkedProject,
    private readonly isTest: boolean,
    private readonly projects: ReadonlyMap<string, LinkedProject>,
    private readonly repository: Repository,
    private readonly root: string,
  ) {
    this.found = new LibraryCollector(repository, () => '`gradle build`');
    this.reach(project, ({ configuration }) =>
      isTestSourceSet(sourceSetOf(configuration)) ? isTest : !isTest || !MAIN_ONLY.test(configuration),
    );
  }

  libraries(): LibraryList {
    const { found, project, isTest } = this;
    const main = isTest ? new GradleClassPath(project, false, this.projects, this.repository, this.root) : undefined;
    const ofMain = main && new Map(main.libraries().libraries.map((one) => [idOf(one), one.scope]));
    const roots = this.requestsOf(
      project,
      (configuration) => !/[rR]untime(?:Only)?$|^developmentOnly$/.test(configuration),
    );
    for (const { request, descriptor, compiles } of resolveHighest(roots, this)) {
      if (request.group === PROJECT || isExcluded(request.id, project.model.exclusions)) continue;
      for (const unread of descriptor.unreadPoms) found.lacks(unread);
      const hasNoJar = descriptor.relocation || (descriptor.packaging === 'pom' && !this.repository.fileOf(request));
      const scope = ofMain ? (ofMain.get(request.id) ?? 'test') : compiles ? 'compile' : 'runtime';
      if (request.extension === 'jar' && !hasNoJar) found.addJar(request, { scope, compiles });
    }
    for (const [{ model, doubts }, requirements] of this.reached) {
      const script = model.project.script ?? (model.project.folder || '.');
      const conditional = requirements.filter(({ certain, kind }) => !certain || kind === 'unread');
      for (const doubt of [...doubts, ...conditional.map(({ notation }) => `the dependency ${notation}`)]) {
        found.unknown(doubt, `${doubt} in ${script} cannot be worked out without Gradle`);
      }
      for (const { kind, notation } of requirements) {
        const path = resolve(this.root, model.project.folder, notation);
        for (const jar of kind === 'file' ? [path] : kind === 'folder' ? jarsUnder(path) : []) found.addFile(jar, {});
      }
    }
    return found.list;
  }

  describe(request: Request): Descriptor {
    const sibling = request.group === PROJECT ? this.projects.get(request.artifact) : undefined;
    if (!sibling) return this.repository.describe(request);
    return { requests: this.requestsOf(sibling, (configuration) => IS_API.test(configuration)), unreadPoms: [] };
  }

  /** Spring's plugin follows Maven: the project's own version wins, then a managed one, and the last BOM among those. */
  forced(id: string): string | undefined {
    const { model } = this.project;
    const own = this.reached.get(this.project) ?? [];
    const enforced = this.versionsIn([...this.reached.values()].flat(), id, 'enforcedPlatform');
    if (!model.plugins.has(DEPENDENCY_MANAGEMENT)) return highestVersion(enforced);
    const ofBoot = model.plugins.has(BOOT_GROUP) ? this.versionInBom(BOOT_BOM, id, true) : undefined;
    const managed = ['mavenBom', 'managed', 'library'].flatMap((kind) => this.versionsIn(own, id, kind));
    return managed.at(-1) ?? ofBoot ?? highestVersion(enforced);
  }

  suggested(id: string): string[] {
    return ['platform', 'constraint'].flatMap((kind) => this.versionsIn([...this.reached.values()].flat(), id, kind));
  }

  pin(request: Request): string {
    const { version } = request;
    if (!isRange(version) && !/\+$|^latest\./.test(version)) return version;
    const prefix = version.startsWith('latest.') ? '' : version.slice(0, -1);
    const fits = (known: string): boolean => (isRange(version) ? isInRange(known, version) : known.startsWith(prefix));
    return highestVersion(this.repository.versionsOf(request).filter(fits)) ?? version;
  }

  private reach(project: LinkedProject, counts: (requirement: Requirement) => boolean): void {
    if (this.reached.has(project)) return;
    const requirements = project.model.requirements.filter(counts);
    this.reached.set(project, requirements);
    for (const { kind, notation } of requirements) {
      const sibling = kind === 'project' ? this.projects.get(notation) : undefined;
      if (sibling) {
        this.reach(
          sibling,
          ({ configuration }) =>
            PASSED_ON.test(configuration) || (this.isTest && configuration.startsWith('testFixtures')),
        );
      }
    }
  }

  private requestsOf(project: LinkedProject, compiles: (configuration: string) => boolean): Request[] {
    return (this.reached.get(project) ?? [])
      .filter(({ kind, certain }) => certain && (kind === 'library' || kind === 'project'))
      .map(({ kind, notation, configuration, exclusions }) => {
        const artifact =
          kind === 'project'
            ? { group: PROJECT, artifact: notation, version: '', extension: 'jar' }
            : artifactIn(notation);
        return {
          ...artifact,
          id: `${artifact.group}:${artifact.artifact}`,
          key: keyOf(artifact),
          scope: compiles(configuration) ? 'compile' : 'runtime',
          exclusions: [...exclusions, ...(notation.includes('@') ? ['*:*'] : []), ...this.project.model.exclusions],
          isOptional: false,
          isInProfile: false,
        };
      });
  }

  private versionsIn(requirements: readonly Requirement[], id: string, wanted: string): string[] {
    return requirements.flatMap(({ kind, notation, certain }) => {
      if (kind !== wanted || !certain) return [];
      if (/platform|bom/i.test(kind)) return this.versionInBom(notation, id, kind === 'mavenBom') ?? [];
      return (notation.startsWith(`${id}:`) && artifactIn(notation).version) || [];
    });
  }

  /** Spring's plugin lets the project's properties override those of a BOM. */
  private versionInBom(notation: string, id: string, overrides: boolean): string | undefined {
    const { model, bootPlugin } = this.project;
    const bom = cached(this.boms, `${notation} ${overrides}`, () => {
      const artifact = {
        ...artifactIn(notation === BOOT_BOM ? `${BOOT_BOM}:${bootPlugin ?? ''}` : notation),
        extension: 'pom',
      };
      const read = this.repository.managementOf(
        artifact,
        overrides ? (name) => model.variables.entries.get(name) : undefined,
      );
      for (const unread of read?.unreadPoms() ?? [artifact]) this.found.lacks(unread);
      return read;
    });
    const managed = bom?.entryFor(id);
    return managed?.owner.fill(managed.entry.version);
  }
}

/** `group:artifact:version:classifier@extension` */
function artifactIn(notation: string): Artifact {
  const [coordinates = '', extension = 'jar'] = notation.replace(/!!$/, '').split('@');
  const [group = '', artifact = '', version = '', classifier] = coordinates.split(':');
  return { group, artifact, version, classifier, extension };
}

function jarsUnder(folder: string, depth = 0): string[] {
  if (depth > MAX_FOLDER_DEPTH) return [];
  return namesIn(folder).flatMap((name) =>
    name.endsWith('.jar') ? join(folder, name) : jarsUnder(join(folder, name), depth + 1),
  );
}
