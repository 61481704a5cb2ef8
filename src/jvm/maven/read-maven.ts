import { cached, unique } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import {
  agreedModule,
  isSpringBoot,
  isSpringFramework,
  JAKARTA_ANNOTATIONS,
  statedVersion,
  type DeclaredModule,
  type Dependency,
} from '../modules/declared';
import type { Version } from '../modules/model';
import { commonVersion, springVersionOfBoot } from '../modules/version';
import { compilerSettings, KNOWN_PLUGINS, sourceFolders } from './compiler';
import { EffectivePom } from './effective-pom';
import { Management, versionOf } from './management';
import type { Pom, PomDependency, Section } from './pom';
import { mayEqual, Reactor } from './reactor';

/** The parts of Spring Framework that hold the rules of injection. */
const CONTAINER = ['org.springframework:spring-beans', 'org.springframework:spring-context'];

/** Each POM as a module, with what holds under its default profiles and under each other profile. */
export function readMaven(workspace: Workspace, files: readonly string[], problems: Problem[]): DeclaredModule[] {
  const reactor = new Reactor(workspace, files, problems);
  const bomsByProfile = new Map<Section | undefined, Map<Pom, Management | undefined>>();
  const read = (pom: Pom, profile?: Section): { module: DeclaredModule; management: Management } => {
    const effective = new EffectivePom(reactor, pom, profile);
    const boms = cached(bomsByProfile, profile, () => new Map());
    const management = new Management(effective, boms);
    return { module: declaredModule(effective, management), management };
  };
  return reactor.poms.map((pom) => {
    const { module, management } = read(pom);
    const profiles = unique([...management.owners()].flatMap(profilesThatMatter));
    return agreedModule(
      module,
      profiles.map((profile) => read(pom, profile).module),
    );
  });
}

/** To be asked once `pom` has been read, since a profile matters if it sets a property that was needed. */
function profilesThatMatter(pom: EffectivePom): Section[] {
  const matters = (profile: Section): boolean =>
    profile.dependencies.length + profile.managed.length > 0 ||
    KNOWN_PLUGINS.some((plugin) => profile.plugins.has(plugin) || profile.managedPlugins.has(plugin)) ||
    [...profile.properties.keys()].some((name) => pom.hasRead(name));
  return pom.lineage.flatMap(({ profiles }) => {
    const displacesDefault = profiles.some((profile) => profile.activeByDefault && matters(profile));
    return profiles.filter((profile) => !profile.activeByDefault && (displacesDefault || matters(profile)));
  });
}

function declaredModule(pom: EffectivePom, management: Management): DeclaredModule {
  const written = new Map<string, PomDependency>();
  for (const section of pom.sections) {
    for (const entry of section.dependencies) cached(written, pom.idOf(entry) + entry.flavour, () => entry);
  }
  const dependencies = [...written.values()].map((entry) => dependencyOf(entry, pom, management));
  const bootVersion = management.bootVersion() ?? statedVersion(dependencies, isSpringBoot);
  return {
    folder: pom.pom.folder,
    dependencies,
    incomplete:
      pom.pom.damaged || dependencies.some(({ id }) => id.startsWith(`${pom.pom.group}:`) && id.includes('${')),
    nearestWins: true,
    bootVersion,
    springVersion: springVersion(dependencies, management, bootVersion),
    jakartaAnnotationsVersion:
      statedVersion(dependencies, (id) => id === JAKARTA_ANNOTATIONS) ??
      management.versionOfEntry(JAKARTA_ANNOTATIONS) ??
      management.overrideOfBootParent('jakarta-annotation.version'),
    ...compilerSettings(pom),
    ...sourceFolders(pom),
  };
}

function springVersion(
  dependencies: readonly Dependency[],
  management: Management,
  bootVersion: Version | undefined,
): Version | undefined {
  const brought = commonVersion([statedVersion(dependencies, isSpringFramework), springVersionOfBoot(bootVersion)]);
  return commonVersion(
    CONTAINER.map(
      (part) => statedVersion(dependencies, (id) => id === part) ?? management.springVersion(part) ?? brought,
    ),
  );
}

function dependencyOf(entry: PomDependency, pom: EffectivePom, management: Management): Dependency {
  const id = pom.idOf(entry);
  const managed = management.entryFor(id + entry.flavour);
  const scope = entry.scope
    ? pom.expand(entry.scope)
    : managed?.entry.scope
      ? managed.owner.expand(managed.entry.scope)
      : 'compile';
  const sibling = pom.reactor.find(pom.expand(entry.group), pom.expand(entry.artifact) ?? '', pom.pom);
  // The version of any other library is never asked for, and reading it would make more profiles matter.
  const versioned = /^(?:org\.springframework|jakarta\.|org\.apache\.tomcat:)/.test(id);
  return {
    id,
    version: versioned ? (versionOf({ entry, owner: pom }) ?? (managed && versionOf(managed))) : undefined,
    module: sibling?.folder,
    scope: scope === 'test' || scope === 'runtime' ? scope : 'api',
    passedOn: scope !== 'provided' && scope !== 'system' && pom.expand(entry.optional) !== 'true',
    // An older release of a sibling may have had other libraries.
    certain: scope !== undefined && !id.includes('${') && mayEqual(sibling?.version, entry.version),
    exclusions: [...entry.exclusions, ...(managed?.entry.exclusions ?? [])].map((text) => pom.expand(text) ?? text),
  };
}
