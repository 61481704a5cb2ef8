import type { BuildModule, Version } from '../modules/model';
import { commonVersion } from '../modules/version';
import type { ClassPaths } from './class-paths';
import { inMain, type ModuleGraph } from './module-graph';
import { resourceNamespaces } from './resource-namespaces';

/** Follows the dependencies between modules, and returns each by its folder. */
export function linkModules(graph: ModuleGraph, classPaths: ClassPaths): Map<string, BuildModule> {
  const linked = new Map<string, BuildModule>();
  const modulesAt = (folders: Iterable<string>): Set<BuildModule> =>
    new Set([...folders].flatMap((folder) => linked.get(folder) ?? []));

  for (const module of graph.byFolder.values()) {
    const main = graph.modulesSeenBy(module, inMain);
    const used = [...main].flatMap((folder) => graph.byFolder.get(folder) ?? []);
    const versionOf = (key: 'springVersion' | 'bootVersion', library: string): Version | undefined => {
      const stated = module[key] ?? commonVersion(used.map((other) => other[key]));
      return refined(stated, () => classPaths.versionOf(module, library));
    };
    const bootVersion = once(() => versionOf('bootVersion', 'org.springframework.boot:spring-boot'));
    const libraries = once(() => graph.librariesOf(module));
    const parameterNames = module.parameterNames ?? { main: {}, test: {} };
    const plain = {
      folder: module.folder,
      parameterNames,
      keepsParameterNames: parameterNames.main.byFlag,
      encoding: module.encoding,
      packaging: module.packaging,
      isPublished: module.isPublished ?? false,
      hasKnownDependencies: [module, ...used].every((one) => !one.incomplete && !one.hasUnreadDependencies),
    };
    linked.set(
      module.folder,
      withLazy(plain, {
        bootVersion,
        springVersion: () => versionOf('springVersion', 'org.springframework:spring-beans'),
        dependencies: () => modulesAt(main),
        compileDependencies: () => modulesAt(graph.modulesCompiledAgainst(module)),
        testDependencies: () =>
          modulesAt([...graph.modulesSeenBy(module, () => true)].filter((folder) => !main.has(folder))),
        assembles: () => modulesAt(graph.modulesPackedBy(module)),
        libraries: () => new Set(libraries().map(({ id }) => id)),
        testLibraries: () =>
          new Set(
            module.dependencies.filter(({ certain, scope }) => certain && scope !== 'runtime').map(({ id }) => id),
          ),
        resourceNamespaces: () =>
          resourceNamespaces(module, libraries(), bootVersion(), (name) => classPaths.compiles(module, name, false)),
        style: () => module.style?.() ?? { checkstyle: [], spotless: [] },
      }),
    );
  }
  return linked;
}

/** The jar tells what the build files leave open, unless they give several versions and the jar is of one build. */
function refined(stated: Version | undefined, findInJars: () => Version | undefined): Version | undefined {
  const ofJar = stated?.length === 0 || stated?.length === 3 ? undefined : findInJars();
  const common = commonVersion([stated, ofJar]);
  if (ofJar && common?.length === stated?.length) return ofJar;
  return common?.length ? common : undefined;
}

/** Adds properties that are worked out when they are first read. */
function withLazy<Plain extends object, Lazy>(
  plain: Plain,
  lazy: { [Key in keyof Lazy]: () => Lazy[Key] },
): Plain & Lazy {
  for (const [key, compute] of Object.entries<() => unknown>(lazy)) {
    Object.defineProperty(plain, key, { get: once(compute), enumerable: true });
  }
  return plain as Plain & Lazy;
}

function once<Value>(compute: () => Value): () => Value {
  let known: { readonly value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
