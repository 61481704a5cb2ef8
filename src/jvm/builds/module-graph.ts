import { cached, unique } from '../../support/collections';
import { stronglyConnected } from '../../support/graph';
import { isExcluded, LOMBOK, type DeclaredModule, type Dependency } from '../modules/declared';

type Follows = (dependency: Dependency) => boolean;

export const inMain: Follows = ({ scope }) => scope !== 'test';
const runsWithDependents: Follows = (dependency) => inMain(dependency) && dependency.passedOn;
const compilesAgainst: Follows = ({ scope, certain }) => certain && (scope === 'api' || scope === 'implementation');
const compilesDependents: Follows = ({ scope, certain, passedOn }) => certain && passedOn && scope === 'api';

/** The dependencies between the modules of a project, and the libraries that they pass on. */
export class ModuleGraph {
  readonly byFolder: ReadonlyMap<string, DeclaredModule>;
  private readonly exported = new Map<DeclaredModule, Dependency[]>();
  private readonly libraries = new Map<DeclaredModule, Dependency[]>();
  private readonly siblings = new Map<DeclaredModule, Dependency[]>();

  constructor(private readonly modules: readonly DeclaredModule[]) {
    this.byFolder = new Map(modules.map((module) => [module.folder, module]));
    // A module whose dependencies cannot be told may use any module that does not use it.
    for (const module of modules.filter(({ incomplete }) => incomplete)) {
      const possible = modules.filter((other) => !this.modulesSeenBy(other, inMain).has(module.folder));
      this.siblingsOf(module).push(...possible.map(({ folder }) => possibleDependency(folder)));
    }
  }

  /** The folders of the modules reached through the direct dependencies that `follows` picks. */
  modulesSeenBy(module: DeclaredModule, follows: Follows): Set<string> {
    // An exclusion holds only if it lies on every path to the module.
    const excludedAt = new Map<DeclaredModule, readonly string[]>();
    const pending: DeclaredModule[] = [];
    const visit = (dependency: Dependency, above: readonly string[]): void => {
      const target = this.targetOf(dependency);
      if (!target || target === module || isExcluded(dependency.id, above)) return;
      const exclusions = dependency.certain ? above.concat(dependency.exclusions) : above;
      const known = excludedAt.get(target);
      const shared = known?.filter((pattern) => exclusions.includes(pattern)) ?? exclusions;
      if (known?.length === shared.length) return;
      excludedAt.set(target, shared);
      pending.push(target);
    };
    for (const dependency of this.siblingsOf(module)) if (follows(dependency)) visit(dependency, []);
    for (const next of pending) {
      for (const dependency of this.siblingsOf(next)) {
        if (runsWithDependents(dependency)) visit(dependency, excludedAt.get(next) ?? []);
      }
    }
    return new Set([...excludedAt.keys()].map(({ folder }) => folder));
  }

  modulesCompiledAgainst(module: DeclaredModule): string[] {
    const excluded = module.dependencies.flatMap(({ exclusions }) => exclusions);
    const found = new Set([module]);
    for (const user of found) {
      const follows = (dependency: Dependency): boolean =>
        user === module
          ? compilesAgainst(dependency)
          : compilesDependents(dependency) && !isExcluded(dependency.id, excluded);
      for (const dependency of this.siblingsOf(user).filter(follows)) found.add(this.targetOf(dependency)!);
    }
    return [...found].slice(1).map(({ folder }) => folder);
  }

  /** With the module itself, and with all that the modules that it copies run with. Empty if it packs nothing. */
  modulesPackedBy(module: DeclaredModule): Set<string> {
    const packed = new Set(module.packs && [module]);
    for (const { packs = [] } of packed) {
      for (const other of packs.flatMap((folder) => this.byFolder.get(folder) ?? [])) packed.add(other);
    }
    return new Set([...packed].flatMap((one) => [one.folder, ...this.modulesSeenBy(one, inMain)]));
  }

  /** Those that main code certainly compiles against, as far as the build files name them. */
  librariesOf(module: DeclaredModule): Dependency[] {
    return cached(this.libraries, module, () =>
      this.withExported(module, compilesAgainst).filter(({ id }) => id !== LOMBOK || !module.disablesLombok),
    );
  }

  /** Unlike Maven, Gradle keeps from the tests what main code has only for compiling or only for running. */
  testLibrariesOf(module: DeclaredModule): Dependency[] {
    return this.withExported(module, (dependency) =>
      module.nearestWins || dependency.scope === 'test'
        ? dependency.certain
        : compilesAgainst(dependency) && dependency.passedOn,
    );
  }

  private withExported(module: DeclaredModule, follows: Follows): Dependency[] {
    if (this.exported.size === 0) {
      const siblings = (from: DeclaredModule): DeclaredModule[] =>
        this.siblingsOf(from).flatMap(
          (dependency) => (compilesDependents(dependency) && this.targetOf(dependency)) || [],
        );
      for (const next of stronglyConnected(this.modules, siblings).flat()) {
        this.exported.set(next, this.collectLibraries(next, compilesDependents));
      }
    }
    return this.collectLibraries(module, follows);
  }

  private collectLibraries(module: DeclaredModule, follows: Follows): Dependency[] {
    const direct = module.dependencies.filter(follows);
    const libraries = new Map(direct.filter((own) => own.module === undefined).map((own) => [own.id, own]));
    const overridden = new Set(module.nearestWins ? module.dependencies.map(({ id }) => id) : []);
    for (const dependency of direct) {
      const target = this.targetOf(dependency);
      for (const library of (target && this.exported.get(target)) ?? []) {
        if (libraries.has(library.id) || overridden.has(library.id) || isExcluded(library.id, dependency.exclusions)) {
          continue;
        }
        const exclusions = unique([...library.exclusions, ...dependency.exclusions]);
        libraries.set(library.id, dependency.exclusions.length > 0 ? { ...library, exclusions } : library);
      }
    }
    return [...libraries.values()];
  }

  private siblingsOf(module: DeclaredModule): Dependency[] {
    return cached(this.siblings, module, () => module.dependencies.filter((dependency) => this.targetOf(dependency)));
  }

  private targetOf(dependency: Dependency): DeclaredModule | undefined {
    return dependency.module === undefined ? undefined : this.byFolder.get(dependency.module);
  }
}

export function possibleDependency(folder: string): Dependency {
  return { id: folder, module: folder, scope: 'api', passedOn: true, certain: false, exclusions: [] };
}
