import type { BuildModule } from '../../jvm/modules/model';
import { atLeast } from '../../jvm/modules/version';
import type { Answer, TypeSymbol } from '../../jvm/symbols/symbols';
import { ENTRY_POINTS } from '../../libraries/spring/boot';
import { groupBy, unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';

/** The modules that run in one container. */
export interface Deployment {
  /** The folder of its top module. */
  readonly name: string;
  readonly top: BuildModule;
  readonly modules: ReadonlySet<BuildModule>;
  /** Further modules that may be added to it at run time, as plug-ins are. */
  readonly possibleModules: ReadonlySet<BuildModule>;
  /** Its Spring Boot main classes; none if the code that starts it is elsewhere. */
  readonly entryPoints: readonly TypeSymbol[];
}

function entryPointsOf(codebase: Codebase): TypeSymbol[] {
  return unique(codebase.annotatedTypes(...ENTRY_POINTS).map(({ type }) => type));
}

/** One for each Boot application, each war, and each module that no other module uses or packs. */
export function deployments(codebase: Codebase): Deployment[] {
  const { setup } = codebase;
  const { build } = setup;
  const entryPoints = codebase.once(entryPointsOf);
  const withSources = setup.mainModules;
  const bringers = build.modules.filter(
    (module) => !withSources.has(module) && partsOfModule(codebase, module).length > 0,
  );
  const all = [...withSources, ...bringers].map((top): Deployment => ({
    name: top.folder || '.',
    top,
    modules: new Set([top, ...partsOfModule(codebase, top)].flatMap((part) => [...setup.modulesWith(part)])),
    possibleModules: new Set(),
    entryPoints: entryPoints.filter(({ file }) => build.moduleOf(file.path) === top),
  }));
  const isPartOf = (part: Deployment, whole: Deployment): boolean =>
    whole.modules.has(part.top) && (!part.modules.has(whole.top) || all.indexOf(whole) < all.indexOf(part));
  const tops = all.filter((own) => startsByItself(own) || !all.some((other) => isPartOf(own, other)));
  // A module without sources adds nothing if just its parts run together anyway. Its XML may be loaded there too.
  const partsOf = ({ modules }: Deployment): string =>
    [...modules]
      .flatMap((module) => (withSources.has(module) ? module.folder : []))
      .sort()
      .join();
  const addsNothing = (own: Deployment, index: number): boolean =>
    !withSources.has(own.top) &&
    !startsByItself(own) &&
    tops.slice(0, index).some((other) => partsOf(other) === partsOf(own));
  return withPlugIns(
    codebase,
    tops.filter((own, index) => !addsNothing(own, index)),
  );
}

function startsByItself({ entryPoints, top }: Deployment): boolean {
  return entryPoints.length > 0 || top.packaging === 'war';
}

/** The modules that a module brings together without code: those that it packs, and those whose classes its XML names. */
function partsOfModule(codebase: Codebase, module: BuildModule): BuildModule[] {
  const { setup } = codebase;
  const named = [...codebase.once(looseXml)].flatMap(([file, modules]) =>
    setup.build.moduleOf(file) === module ? modules : [],
  );
  return [...module.assembles, ...named].filter((part) => setup.mainModules.has(part));
}

/** Spring XML that is no resource of a module with sources, each file with the modules of the classes that it names. */
export function looseXml({ setup, program }: Codebase): Map<string, BuildModule[]> {
  const { build, xml } = setup;
  const isLoose = (file: string): boolean =>
    !setup.isTest(file) && (!setup.mainModules.has(build.moduleOf(file)) || !/(?:^|\/)src\//.test(file));
  const beans = groupBy(xml.beans, ({ file }) => file);
  const modulesOf = (file: string): BuildModule[] =>
    (beans.get(file) ?? [])
      .flatMap(({ className }) => (className && program.find(className.replaceAll('$', '.'), file)) || [])
      .map((type) => build.moduleOf(type.file.path));
  return new Map([...xml.files].filter(isLoose).map((file) => [file, unique(modulesOf(file))]));
}

/**
 * A module that nothing uses and that starts nothing is there to be added to something. Where it is not known what
 * runs together, it may join whatever shares a module with it. Only a cycle through both could make that matter.
 */
function withPlugIns(codebase: Codebase, tops: readonly Deployment[]): Deployment[] {
  const isApplication = (one: Deployment): boolean => startsByItself(one) || one.top.assembles.size > 0;
  const plugIns = tops.filter((one) => !isApplication(one));
  const hosts = plugIns.length < tops.length ? tops.filter(isApplication) : plugIns.slice(0, 1);
  return tops.map((host) => {
    if (!hosts.includes(host) || !allowsCycles(codebase, host)) return host;
    const mayJoin = ({ modules }: Deployment): boolean =>
      !isApplication(host) || !host.top.hasKnownDependencies || [...modules].some((module) => host.modules.has(module));
    const joined = plugIns.filter(mayJoin).flatMap(({ modules }) => [...modules]);
    return { ...host, possibleModules: new Set(joined.filter((module) => !host.modules.has(module))) };
  });
}

export function isIn(codebase: Codebase, deployment: Deployment, path: string): boolean {
  return deployment.modules.has(codebase.setup.build.moduleOf(path));
}

/** Whether the deployment has a file's beans for certain, may have them, or has not. */
export function presenceIn(codebase: Codebase, deployment: Deployment, path: string): Answer {
  const { modules, possibleModules } = deployment;
  const module = codebase.setup.build.moduleOf(path);
  if (modules.has(module)) return 'yes';
  const named = codebase.once(looseXml).get(path);
  const mayLoad = !!named && (named.length === 0 || named.some((one) => modules.has(one)));
  return mayLoad || possibleModules.has(module) ? 'maybe' : 'no';
}

function asksForCycles({ setup, program }: Codebase): boolean {
  const inCode = ['setAllowCircularReferences', 'allowCircularReferences'].some(
    (word) => program.filesMentioning(word).length > 0,
  );
  return inCode || setup.mayAllowCycles;
}

/** Plain Spring starts with a cycle of fields. A Spring Boot application refuses to from 2.6 on, unless it is told otherwise. */
export function allowsCycles(codebase: Codebase, { top }: Deployment): boolean {
  return codebase.once(entryPointsOf).length === 0 || !atLeast(top.bootVersion, 2, 6) || codebase.once(asksForCycles);
}
