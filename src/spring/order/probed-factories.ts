import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, isClass } from '../../jvm/symbols/types';
import { ENVIRONMENT } from '../../libraries/spring/framework';
import type { Bean } from '../beans/bean';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { isResolvable } from '../resolution/lookup';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { type DependencyGraph, graphOf } from '../wiring/dependency-graph';
import { type Injection, isBean, wiringsWith } from '../wiring/injections';
import { startedByCode } from '../wiring/started-by-code';
import { isDeferred, targetsOf } from '../wiring/targets';
import { injectionsIn } from './creation-order';
import { effectsOf } from './effects';
import { beansOutOfTurn } from './out-of-turn';
import { needsNoProcessing } from './post-processing';
import { probeOf } from './type-probes';

/** Set if the point cannot become a parameter for a class that Spring may construct that early. */
export function probeObstacle(codebase: Codebase, type: TypeSymbol, point: Point): Obstacle | undefined {
  for (const wiring of wiringsWith(codebase, type)) {
    for (const bean of wiring.beansOf(type)) {
      const probe = probeOf(codebase, bean);
      const graph = graphOf(wiring);
      if (!probe || injectionsIn(graph, point).every((injection) => canBeFilledAnyTime(graph, bean, injection))) {
        continue;
      }
      return obstacle(
        'created-early',
        `${probe} at any time, just to ask what it makes, and this dependency would be created with it.`,
      );
    }
  }
  return undefined;
}

function canBeFilledAnyTime(graph: DependencyGraph, factory: Bean, injection: Injection): boolean {
  const { shape, request, application } = injection.lookup;
  const targets = targetsOf(injection);
  // A @Bean method needs no post-processor to be called, so it may run before placeholders are resolved.
  if (request.mode === 'value') return targets.length === 0 && !factory.factory;
  // Its own lookup would probe the others, whose parameters may lead back to it.
  if (beansOutOfTurn(graph).probed.size > 0) return false;
  if (isResolvable(shape) || isDeferred(injection)) return true;
  if (!declarationOf(shape.element)) return targets.length === 1 && isClass(targets[0]!.type, ENVIRONMENT);
  const isSelfContained = (bean: Bean): boolean =>
    bean.origin === 'class' &&
    [...graph.reachedFrom([bean])].every(
      (holder) => (holder === bean || !isBean(holder)) && startedByCode(graph.wiring, holder).length === 0,
    ) &&
    !graph.wiring.injections.some(({ holder }) => holder === bean) &&
    effectsOf(application.codebase, bean).size === 0 &&
    needsNoProcessing(application, bean);
  return targets.every(isSelfContained);
}
