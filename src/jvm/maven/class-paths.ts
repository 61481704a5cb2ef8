import { resolve } from 'node:path';
import { cached, unique } from '../../support/collections';
import type { LibraryList } from '../class-path/library';
import { resolveNearest, type Catalogue, type Resolved } from './nearest-wins';
import type { Artifact } from './poms/artifact';
import { ROOT_MARK } from './poms/effective-pom';
import type { Management } from './poms/management';
import type { Pom, Section } from './poms/pom';
import { isTransitive, requestsOf, type Request } from './poms/requests';
import type { Reactor } from './reactor';
import { LibraryCollector } from './repository/library-list';
import type { Descriptor, Repository } from './repository/repository';

/** A module of the project, as a plain `mvn` on this machine reads it. */
interface ModuleDescriptor extends Descriptor {
  readonly pom: Pom;
  readonly management: Management;
  /** With those that are not passed on. */
  readonly ownRequests: readonly Request[];
}

const OUTSIDE_THE_REPOSITORY: Descriptor = { requests: [], unreadPoms: [] };

/** Finds the jars of the project's modules in the local repository. The modules themselves are read as source. */
export class MavenClassPaths {
  private readonly models = new Map<Section | undefined, (pom: Pom) => Management>();
  private readonly modules = new Map<Pom, ModuleDescriptor>();
  private readonly trees = new Map<Pom, Resolved[]>();
  private readonly variants = new Map<Pom, { profile: Section; requests: readonly Request[] }[]>();

  constructor(
    private readonly reactor: Reactor,
    private readonly repository: Repository,
    private readonly root: string,
  ) {}

  librariesOf(pom: Pom, isTest: boolean): LibraryList {
    const found = new LibraryCollector(this.repository, howToFetch);
    const tree = this.treeOf(pom).filter(({ scope }) => isTest || scope !== 'test');
    const present = new Set(tree.map(({ request }) => request.id));
    const checkModule = (module: ModuleDescriptor): void => {
      for (const unread of module.unreadPoms) found.lacks(unread);
      const damaged = module.management.owner.lineage.find((ancestor) => ancestor.damaged);
      if (damaged) found.unknown(damaged.file, `${damaged.file} cannot be read`);
      const counts = (request: Request): boolean =>
        module.pom === pom ? isTest || request.scope !== 'test' : isTransitive(request);
      for (const { profile, requests } of this.variantsOf(module.pom)) {
        const isNew = (request: Request): boolean =>
          !present.has(request.id) || module.ownRequests.some(({ id }) => id === request.id);
        const added = requests.find((request) => counts(request) && isNew(request));
        if (added) {
          found.unknown(`profile ${profile.id}`, `the profile ${profile.id} brings ${added.id}:${added.version}`);
        }
      }
    };

    checkModule(this.moduleAt(pom));
    for (const { request, descriptor, scope, scopeWithoutProfiles } of tree) {
      if (isModule(descriptor)) {
        checkModule(descriptor);
        continue;
      }
      for (const unread of descriptor.unreadPoms) found.lacks(unread);
      const compilesAt = (at?: string): boolean => (isTest ? at !== undefined : at === 'compile' || at === 'provided');
      const use = { scope, compiles: compilesAt(scope) && (compilesAt(scopeWithoutProfiles) || undefined) };
      if (request.scope === 'system') this.addSystemJar(request, found, use);
      else if (request.extension === 'jar') found.addJar(request, use);
      // An overlay brings classes and jars of its own, inside the archive.
      else if (request.extension === 'war') {
        found.unknown(request.id, `the contents of the war ${request.id} are not read`);
      }
    }
    return found.list;
  }

  private addSystemJar(
    { id, systemPath = '' }: Request,
    found: LibraryCollector,
    use: Parameters<LibraryCollector['addFile']>[1],
  ): void {
    if (/\$\{(?:java\.home|env\.JAVA_HOME)\}/.test(systemPath)) return;
    if (systemPath === '' || systemPath.includes('${')) found.unknown(id, `the path of ${id} is not known`);
    else found.addFile(resolve(this.root, systemPath.replace(ROOT_MARK, '.')), use);
  }

  private treeOf(pom: Pom): Resolved[] {
    return cached(this.trees, pom, () => {
      const { ownRequests, management } = this.moduleAt(pom);
      const catalogue: Catalogue = {
        versionsOf: (request) => this.repository.versionsOf(request),
        describe: (request) => {
          if (request.scope === 'system') return OUTSIDE_THE_REPOSITORY;
          const module = this.reactor.findExactly(request, pom);
          if (module) return this.moduleAt(module);
          const isItself = request.id === management.owner.fill(`${pom.group}:${pom.artifact}`);
          return isItself ? { ...this.moduleAt(pom), requests: [] } : this.repository.describe(request);
        },
      };
      return resolveNearest(ownRequests, management, catalogue);
    });
  }

  private moduleAt(pom: Pom): ModuleDescriptor {
    return cached(this.modules, pom, () => {
      const management = this.modelOf(pom);
      const ownRequests = requestsOf(management);
      // A BOM of the project that its own parent imports was not found only because it was being read.
      const unreadPoms = management.unreadPoms().filter((unread) => !this.isInProject(unread));
      return { pom, management, ownRequests, requests: ownRequests.filter(isTransitive), unreadPoms };
    });
  }

  private isInProject(artifact: Artifact): boolean {
    return this.reactor.findExactly(artifact) !== undefined;
  }

  /** The profiles of the project that are not active here, each with the libraries that it adds or changes. */
  private variantsOf(pom: Pom): { profile: Section; requests: readonly Request[] }[] {
    return cached(this.variants, pom, () => {
      const { management, ownRequests } = this.moduleAt(pom);
      const usual = new Set(ownRequests.map(({ id, version }) => `${id}:${version}`));
      const profiles = [...management.withImports()].flatMap(({ owner }) =>
        owner.lineage
          .flatMap((ancestor) => (ancestor.isExternal ? [] : ancestor.profiles))
          .filter((profile) => !owner.sections.includes(profile) && owner.isChangedBy(profile)),
      );
      return unique(profiles).map((profile) => ({
        profile,
        requests: requestsOf(this.modelOf(pom, profile)).filter(({ id, version }) => !usual.has(`${id}:${version}`)),
      }));
    });
  }

  private modelOf(pom: Pom, profile?: Section): Management {
    const { reactor } = this;
    return cached(this.models, profile, () => reactor.modelsUnder((own) => reactor.setup.onThisMachine(own, profile)))(
      pom,
    );
  }
}

function isModule(descriptor: Descriptor): descriptor is ModuleDescriptor {
  return 'pom' in descriptor;
}

function howToFetch({ group, artifact, version, extension, classifier }: Artifact): string {
  const kind = classifier ? [extension, classifier] : extension === 'jar' ? [] : [extension];
  const argument = `-Dartifact=${[group, artifact, version, ...kind].join(':')}`;
  // A range is printed for a shell to run, and comes from a POM that may hold anything.
  const quoted = /^[\w.:=+@-]+$/.test(argument) ? argument : `"${argument.replace(/["$`\\!]/g, '')}"`;
  return `\`mvn dependency:get ${quoted}\`, or \`mvn test-compile\` to fetch all that the build needs`;
}
