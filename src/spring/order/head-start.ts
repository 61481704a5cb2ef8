import { IMPORT_RESOURCE } from '../../libraries/spring/life-cycle';
import { cached } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { DependencyGraph } from '../wiring/dependency-graph';
import type { Holder, Injection } from '../wiring/injections';
import { isPostProcessor } from './post-processing';

/**
 * Spring creates singletons in the order in which they were registered. XML that no `@ImportResource` names is loaded
 * before a Spring Boot application scans for components, or into a parent container. So its beans are made first.
 */

interface HeadStart {
  readonly certain: ReadonlySet<Holder>;
  readonly possible: ReadonlySet<Holder>;
}

const byGraph = new WeakMap<DependencyGraph, HeadStart | undefined>();

/** Whether one of `beans` is complete before Spring comes to any of these injections. */
export function hasHeadStart(
  graph: DependencyGraph,
  beans: readonly Holder[],
  injections: readonly Injection[],
): boolean {
  const start = cached(byGraph, graph, () => headStart(graph.withoutUnseenBean()));
  return (
    !!start &&
    injections.every(({ holder }) => !start.possible.has(holder)) &&
    beans.some((bean) => start.certain.has(bean))
  );
}

function headStart(graph: DependencyGraph): HeadStart | undefined {
  const { codebase, deployment, beans } = graph.wiring.application;
  if (deployment.entryPoints.length === 0 || !beans.some(({ xml }) => xml)) return undefined;
  if (codebase.filesUsing([IMPORT_RESOURCE]).some((file) => !codebase.isTest({ file }))) return undefined;
  const lazyFiles = new Set(
    [...codebase.setup.xml.files].filter((file) => codebase.setup.workspace.read(file)?.includes('lazy-init')),
  );
  const isEager = ({ xml, isPrototype }: Bean): boolean =>
    !!xml && !isPrototype && xml.names.length > 0 && xml.profiles.length === 0 && !lazyFiles.has(xml.file);
  return { certain: graph.neededBy(beans.filter(isEager)), possible: madeWithXml(graph) };
}

/** All that may be created while the beans of the XML are, or sooner. */
function madeWithXml(graph: DependencyGraph): Set<Holder> {
  const { codebase, beans } = graph.wiring.application;
  const packages = codebase.setup.xml.componentScans
    .filter(({ file }) => !codebase.setup.isTest(file))
    .flatMap((scan) => scan.packages);
  const isScannedByXml = ({ classes, factory }: Bean): boolean =>
    [...classes, ...(factory ? [factory.owner] : [])].some(({ fullName }) =>
      packages.some((name) => fullName.startsWith(name.split(/[*$]/)[0]!)),
    );
  return graph.reachedFrom(
    beans.filter((bean) => !!bean.xml || isScannedByXml(bean) || isPostProcessor(codebase, bean)),
  );
}
