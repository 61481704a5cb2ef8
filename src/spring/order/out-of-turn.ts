import { bodiesOf } from '../../jvm/bodies/reach';
import { PROCESSING_CALLBACK } from '../../libraries/spring/life-cycle';
import { cached } from '../../support/collections';
import { type Bean, nameOf } from '../beans/bean';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { type DependencyGraph, graphOf } from '../wiring/dependency-graph';
import { type Holder, injectionsOf, isBean, wiringOf } from '../wiring/injections';
import { isDeferred, targetsOf } from '../wiring/targets';
import { execution } from '../wiring/start-up-reach';
import { startedIn } from '../wiring/started-by-code';
import { isPostProcessor } from './post-processing';
import { sharedState } from './shared-state';
import { isFactory, probeOf } from './type-probes';

/** The beans that Spring may create out of turn, each with the bean that it does so for. */
interface OutOfTurn {
  /** For the parameters of a factory bean, during any lookup by type. */
  readonly probed: ReadonlyMap<Holder, Bean>;
  /** For a post-processor that fetches them while it works on any other bean. */
  readonly fetched: ReadonlyMap<Holder, Bean>;
  /** With a post-processor, before those after it are at work. */
  readonly registered: ReadonlyMap<Holder, Bean>;
  /** A factory bean for whose parameters it matters which lookup by type is the application's first. */
  readonly touchy?: Bean;
}

const byGraph = new WeakMap<DependencyGraph, OutOfTurn>();

export function beansOutOfTurn(graph: DependencyGraph): OutOfTurn {
  return cached(byGraph, graph, () => {
    const { codebase, beans, deployment } = graph.wiring.application;
    const from = (causes: readonly Bean[], start: (cause: Bean) => readonly Holder[]): Map<Holder, Bean> =>
      new Map(
        causes.flatMap((cause) => [...graph.reachedFrom(start(cause))].map((holder) => [holder, cause] as const)),
      );
    const parameters = (bean: Bean): Holder[] =>
      graph.edgesFrom(bean).flatMap(({ to, isEarly, injection }) => (isEarly && injection ? to : []));
    const factories = beans.filter((bean) => isFactory(codebase, bean) && probeOf(codebase, bean));
    const processors = beans.filter((bean) => isPostProcessor(codebase, bean));
    const probed = from(factories, parameters);
    return {
      probed,
      // The application starts today. If it forbids cycles, those beans never lead back to the one in progress.
      fetched: from(graph.allowsCycles ? processors : [], (processor) => fetchedBy(graph, processor)),
      registered: from(probed.size > 0 ? processors : [], (processor) => [processor]),
      // Spring Boot makes such a lookup before it creates any bean of the project.
      touchy: deployment.entryPoints.length > 0 ? undefined : touchyFactory(graph, probed),
    };
  });
}

function touchyFactory(graph: DependencyGraph, probed: OutOfTurn['probed']): Bean | undefined {
  const isTouchy = (holder: Holder): boolean =>
    (graph.group(holder)?.length ?? 0) > 1 || (isBean(holder) && sharedState(graph).leadsToRace([holder]));
  return [...probed].find(([holder]) => isTouchy(holder))?.[1];
}

function isMadeOnCycle(graph: DependencyGraph, product: Bean, holder: Holder): boolean {
  const { codebase } = graph.wiring.application;
  return (
    graph.group(product) === graph.group(holder) &&
    !product.factory &&
    product.makers.some((maker) => isFactory(codebase, maker))
  );
}

function fetchedBy(graph: DependencyGraph, { classes }: Bean): Bean[] {
  const { codebase } = graph.wiring.application;
  return classes.flatMap((type) => {
    const methods = [...codebase.hierarchy.lineage(type)].flatMap((owner) => owner.methods);
    const callbacks = bodiesOf(methods.filter(({ name }) => PROCESSING_CALLBACK.test(name)));
    return startedIn(graph.wiring, codebase.once(execution).from(callbacks, type), false);
  });
}

/**
 * Set if the point belongs to a bean that Spring may create out of turn, where it matters when and how it is filled.
 * `becomes` is the form that it would take.
 */
export function outOfTurnObstacle(
  codebase: Codebase,
  point: Point,
  becomes: 'parameter' | 'member',
): Obstacle | undefined {
  const { mode } = point.request;
  for (const injection of mode === 'value' ? [] : injectionsOf(codebase, point)) {
    if (isDeferred(injection) && becomes === 'member') continue;
    const { holder } = injection;
    const graph = graphOf(wiringOf(injection));
    const { probed, fetched, registered, touchy } = beansOutOfTurn(graph);
    const reason = (cause: Bean, message: string): Obstacle => obstacle('creation-order', message, cause.locate?.());
    const [factory, processor] = [probed.get(holder), fetched.get(holder)];
    if (factory) {
      return reason(
        factory,
        `Any lookup by type may construct the factory bean ${nameOf(factory).replace('&', '')}, whose parameters lead back here.`,
      );
    }
    if (processor && becomes === 'parameter') {
      return reason(
        processor,
        `The post-processor ${nameOf(processor)} may ask for this bean while one of its dependencies is being created.`,
      );
    }
    const unfinished = becomes === 'member' && targetsOf(injection).find((bean) => isMadeOnCycle(graph, bean, holder));
    if (unfinished) {
      return reason(
        unfinished,
        `It is on a cycle with the factory bean of ${nameOf(unfinished)}. While that is being created, a lookup by type may miss what one by name finds.`,
      );
    }
    // Only a lookup by type has Spring construct the factory beans.
    if (becomes === 'parameter' && mode !== 'resource') continue;
    const early = registered.get(holder);
    if (early) {
      return reason(
        early,
        `It is filled for the post-processor ${nameOf(early)}, where a lookup by type creates the parameters of factory beans and one by name does not.`,
      );
    }
    if (touchy) {
      return reason(
        touchy,
        `The first lookup by type creates the parameters of ${nameOf(touchy)}, which depend on the order of creation. One by name does not.`,
      );
    }
  }
  return undefined;
}
