import { unique } from '../../support/collections';
import type { LibraryList } from '../class-path/library';
import type { AbsentModule, BuildModule, ParameterNames, StyleChecks, Version } from './model';
import { atLeast, commonVersion } from './version';

export const BOOT_GROUP = 'org.springframework.boot';
export const STARTER_PARENT = `${BOOT_GROUP}:spring-boot-starter-parent`;
export const SPRING_BOM = 'org.springframework:spring-framework-bom';
export const LOMBOK = 'org.projectlombok:lombok';
export const JAKARTA_ANNOTATIONS = 'jakarta.annotation:jakarta.annotation-api';

/** Gradle's terms. Maven's `compile` is `api`, and its `provided` is an `api` that is not passed on. */
export type Scope = 'api' | 'implementation' | 'runtime' | 'test';

export interface Dependency {
  /** `group:artifact` */
  readonly id: string;
  readonly version?: Version;
  /** The folder of the module that it stands for, if that is in this repository. */
  readonly module?: string;
  readonly scope: Scope;
  /** False when it is provided, optional or for compiling only. */
  readonly passedOn: boolean;
  /** False when only some profiles or branches of the build have it. */
  readonly certain: boolean;
  /** `group:artifact`, with `*` for any. */
  readonly exclusions: readonly string[];
}

/**
 * What one build file and its parents say, before modules are linked to each other.
 * A version is undefined when nothing states it, and empty when it is stated but cannot be told.
 */
export interface DeclaredModule {
  readonly folder: string;
  /** `group:artifact`, where the build states it. */
  readonly id?: string;
  readonly dependencies: readonly Dependency[];
  /** Whether it may depend on modules that could not be told. */
  readonly incomplete?: boolean;
  /** Whether a parent, a plugin or a statement that could not be read may add libraries. */
  readonly hasUnreadDependencies?: boolean;
  /** Whether its own scope for a library replaces the one that a sibling passes on, as in Maven. */
  readonly nearestWins?: boolean;
  readonly springVersion?: Version;
  readonly bootVersion?: Version;
  /** The version that the build forces on jakarta.annotation-api. */
  readonly jakartaAnnotationsVersion?: Version;
  /** The JDK whose classes it compiles against, when the build pins one. */
  readonly release?: number;
  readonly parameterNames?: BuildModule['parameterNames'];
  /** Whether the build lists its annotation processors, and Lombok is not among them. */
  readonly disablesLombok?: boolean;
  readonly encoding?: string;
  readonly mainFolders: readonly string[];
  readonly testFolders: readonly string[];
  readonly packaging?: string;
  /** The folders of the modules that it packs besides its dependencies. Undefined if it packs nothing. */
  readonly packs?: readonly string[];
  readonly isPublished?: boolean;
  readonly absentModules?: readonly AbsentModule[];
  readonly style?: () => StyleChecks;
  /** Looks for its jars on this machine. */
  readonly findLibraries?: (isTest: boolean) => LibraryList;
}

export function unknownModule(folder: string): DeclaredModule {
  return { folder, dependencies: [], mainFolders: [], testFolders: [], hasUnreadDependencies: true };
}

export function isExcluded(id: string, exclusions: readonly string[]): boolean {
  if (exclusions.length === 0) return false;
  const [group, artifact] = id.split(':');
  return [id, `${group}:*`, `*:${artifact}`, '*:*'].some((pattern) => exclusions.includes(pattern));
}

/** The value that all have, or undefined if they differ. */
export function agreedValue<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

export function agreedNames(variants: readonly (ParameterNames | undefined)[]): ParameterNames {
  return {
    byFlag: agreedValue(variants.map((names) => names?.byFlag)),
    byDebugInfo: agreedValue(variants.map((names) => names?.byDebugInfo)),
  };
}

/** Whether the library is a part of Spring Framework, and so carries its version. */
export function isSpringFramework(id: string): boolean {
  return /^org\.springframework:spring(?:-(?:aop|aspects|beans|context(?:-support)?|core|expression|jdbc|jms|messaging|orm|oxm|r2dbc|test|tx|web(?:mvc|flux|socket)?))?$/.test(
    id,
  );
}

/** The versions that the dependencies state for the libraries that `matches` picks; tests count only on their own. */
export function statedVersion(
  dependencies: readonly Dependency[],
  matches: (id: string) => boolean,
): Version | undefined {
  const stated = dependencies.filter(({ id, version }) => version && matches(id));
  const main = stated.filter(({ scope }) => scope !== 'test');
  return commonVersion((main.length > 0 ? main : stated).map(({ version }) => version));
}

/** Whether the library is a part of Spring Boot that an application runs with. */
export function isSpringBoot(id: string): boolean {
  return /^org\.springframework\.boot:spring-boot(?:$|-starter|-autoconfigure$|-actuator)/.test(id);
}

export function isBootBom(id: string): boolean {
  return /^org\.springframework\.boot:spring-boot-(?:dependencies|parent|starter-parent)$/.test(id);
}

/** The property with which a build overrides Boot's version of Spring Framework. */
export function springPropertyOfBoot(boot: Version | undefined): string {
  return atLeast(boot, 2, 2) === false ? 'spring.version' : 'spring-framework.version';
}

/** What holds however the module is built: under each Maven profile, or with either of two build tools. */
export function agreedModule(first: DeclaredModule, others: readonly DeclaredModule[]): DeclaredModule {
  if (others.length === 0) return first;
  const variants = [first, ...others];
  const agreed = <Key extends keyof DeclaredModule>(key: Key): DeclaredModule[Key] | undefined =>
    agreedValue(variants.map((variant) => variant[key]));
  const packed = variants.map(({ packs }) => packs).filter((packs) => packs !== undefined);
  return {
    ...first,
    dependencies: agreedDependencies(variants),
    incomplete: variants.some((variant) => variant.incomplete),
    hasUnreadDependencies: variants.some((variant) => variant.hasUnreadDependencies),
    nearestWins: variants.some((variant) => variant.nearestWins),
    springVersion: commonVersion(variants.map((variant) => variant.springVersion)),
    bootVersion: commonVersion(variants.map((variant) => variant.bootVersion)),
    jakartaAnnotationsVersion: commonVersion(variants.map((variant) => variant.jakartaAnnotationsVersion)),
    release: agreed('release'),
    parameterNames: {
      main: agreedNames(variants.map(({ parameterNames }) => parameterNames?.main)),
      test: agreedNames(variants.map(({ parameterNames }) => parameterNames?.test)),
    },
    disablesLombok: variants.some((variant) => variant.disablesLombok),
    encoding: agreed('encoding'),
    mainFolders: unique(variants.flatMap((variant) => variant.mainFolders)),
    testFolders: unique(variants.flatMap((variant) => variant.testFolders)),
    packaging: agreed('packaging'),
    packs: packed.length > 0 ? unique(packed.flat()) : undefined,
    isPublished: variants.some((variant) => variant.isPublished),
    absentModules: variants.flatMap(({ absentModules = [] }) => absentModules),
  };
}

function agreedDependencies(variants: readonly DeclaredModule[]): Dependency[] {
  const merged = new Map<string, { dependency: Dependency; sureIn: Set<DeclaredModule> }>();
  for (const variant of variants) {
    for (const next of variant.dependencies) {
      // `api` and `implementation` agree that the module itself compiles against the library.
      const key = `${next.module ?? next.id} ${next.scope === 'implementation' ? 'api' : next.scope} ${next.passedOn}`;
      const { dependency: known = next, sureIn = new Set<DeclaredModule>() } = merged.get(key) ?? {};
      const dependency = {
        ...known,
        version: commonVersion([known.version, next.version]),
        scope: next.scope === 'implementation' ? next.scope : known.scope,
        exclusions: unique([...known.exclusions, ...next.exclusions]),
      };
      merged.set(key, { dependency, sureIn: next.certain ? sureIn.add(variant) : sureIn });
    }
  }
  return [...merged.values()].map(({ dependency, sureIn }) => ({
    ...dependency,
    certain: sureIn.size === variants.length,
  }));
}
