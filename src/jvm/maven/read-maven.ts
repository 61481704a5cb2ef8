import { cached, unique } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { agreedModule, type DeclaredModule, type Dependency } from '../modules/declared';
import { folderOf, resolvePath } from '../modules/folders';
import type { AbsentModule, StyleChecks } from '../modules/model';
import { MavenClassPaths } from './class-paths';
import { COMPILING_PLUGINS, compilerSettings, sourceFolders } from './compiler';
import { knownParent } from './known-parents';
import { PACKING_PLUGINS, packagingOf } from './packaging';
import { EffectivePom } from './poms/effective-pom';
import type { Management } from './poms/management';
import type { Pom, PomDependency, Section } from './poms/pom';
import { mayEqual, Reactor } from './reactor';
import type { Machine } from './repository/machine';
import { MavenSetup } from './setup';
import { springVersions, versionOf } from './spring-versions';
import { STYLE_PLUGINS, styleChecksOf } from './style';

/** Each POM as a module, with what holds under its default profiles and under each other profile. */
export function readMaven(
  workspace: Workspace,
  files: readonly string[],
  problems: Problem[],
  machine: Machine | undefined,
): DeclaredModule[] {
  const setup = new MavenSetup(workspace, files, machine, problems);
  const reactor = new Reactor(workspace, files, setup, problems);
  const classPaths = machine && setup.repository && new MavenClassPaths(reactor, setup.repository, machine.root);
  const models = new Map<Section | undefined, (pom: Pom) => Management>();
  const modelOf = (pom: Pom, profile?: Section): Management =>
    cached(models, profile, () => reactor.modelsUnder((own) => setup.withProfile(own, profile)))(pom);
  return reactor.poms.map((pom) => {
    const usual = modelOf(pom);
    const module = declaredModule(usual, reactor);
    const owners = [...usual.withImports()].map(({ owner }) => owner).filter((owner) => !owner.pom.isExternal);
    const others = unique(owners.flatMap(profilesThatMatter)).map((profile) =>
      declaredModule(modelOf(pom, profile), reactor),
    );
    return {
      ...agreedModule(module, others),
      absentModules: absentModulesOf(pom, reactor),
      style: () => styleOf(pom, reactor),
      findLibraries: classPaths && ((isTest) => classPaths.librariesOf(pom, isTest)),
    };
  });
}

/** To be asked once `pom` has been read, since a profile matters if it sets a property that was needed. */
function profilesThatMatter(pom: EffectivePom): Section[] {
  return pom.lineage.flatMap(({ profiles, isExternal }) => {
    // What a parent from outside packs in a profile is its release procedure, such as an archive of the sources.
    const plugins = isExternal ? COMPILING_PLUGINS : [...COMPILING_PLUGINS, ...PACKING_PLUGINS];
    const matters = (profile: Section): boolean => pom.isChangedBy(profile) || mentionsAny(profile, plugins);
    const displacesDefault = profiles.some((profile) => profile.activeByDefault && matters(profile));
    return profiles.filter((profile) => !profile.activeByDefault && (displacesDefault || matters(profile)));
  });
}

function mentionsAny({ plugins, managedPlugins }: Section, artifacts: readonly string[]): boolean {
  return artifacts.some((artifact) => plugins.has(artifact) || managedPlugins.has(artifact));
}

function declaredModule(management: Management, reactor: Reactor): DeclaredModule {
  const pom = management.owner;
  const dependencies = [...pom.dependencies().values()].map(({ entry }) => dependencyOf(entry, management, reactor));
  const unnamed = dependencies.filter(({ id }) => id.includes('${'));
  return {
    folder: pom.pom.folder,
    id: pom.expand(`${pom.pom.group}:${pom.pom.artifact}`),
    dependencies,
    incomplete: pom.pom.damaged || unnamed.some(({ id }) => id.startsWith(`${pom.pom.group}:`)),
    hasUnreadDependencies: unnamed.length > 0 || !knownParent(pom),
    nearestWins: true,
    ...springVersions(dependencies, management),
    ...compilerSettings(pom),
    ...sourceFolders(pom),
    ...packagingOf(pom, reactor),
  };
}

function dependencyOf(entry: PomDependency, management: Management, reactor: Reactor): Dependency {
  const pom = management.owner;
  const id = pom.idOf(entry);
  const managed = management.entryFor(pom.keyOf(entry));
  const scope = entry.scope
    ? pom.expand(entry.scope)
    : managed?.entry.scope
      ? managed.owner.expand(managed.entry.scope)
      : 'compile';
  const sibling = reactor.find(pom.expand(entry.group), pom.expand(entry.artifact) ?? '', pom.pom);
  // The version of any other library is never asked for, and reading it would make more profiles matter.
  const versioned = /^(?:org\.springframework|jakarta\.|org\.apache\.tomcat:)/.test(id);
  return {
    id,
    version: versioned ? (versionOf({ entry, owner: pom }) ?? versionOf(managed)) : undefined,
    module: sibling?.folder,
    scope: scope === 'test' || scope === 'runtime' ? scope : 'api',
    passedOn: scope !== 'provided' && scope !== 'system' && pom.expand(entry.optional) !== 'true',
    // An older release of a sibling may have had other libraries.
    certain: scope !== undefined && !id.includes('${') && mayEqual(sibling?.version, entry.version),
    exclusions: [...entry.exclusions, ...(managed?.entry.exclusions ?? [])].map((text) => pom.fill(text)),
  };
}

function absentModulesOf(pom: Pom, reactor: Reactor): AbsentModule[] {
  return unique(pom.modules).flatMap((module) => {
    const path = resolvePath(pom.folder, module.includes('${') ? (reactor.expand(pom, module) ?? module) : module);
    const file = path.endsWith('.xml') ? path : resolvePath(path, 'pom.xml');
    return reactor.pomAt(file) ? [] : { folder: folderOf(file), listedIn: pom.file };
  });
}

function styleOf(pom: Pom, reactor: Reactor): StyleChecks {
  const effective = new EffectivePom(reactor.lineageOf(pom), {
    ...reactor.setup.withProfile(pom),
    activeProfiles: ({ profiles }) => profiles.filter((one) => one.activeByDefault || mentionsAny(one, STYLE_PLUGINS)),
  });
  return styleChecksOf(effective, reactor.workspace);
}
