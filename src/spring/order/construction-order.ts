import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { cached, firstOf, flatMap, mapDefined, unique } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { isResolvable } from '../resolution/lookup';
import type { Obstacle } from '../safety/obstacle';
import { type DependencyGraph, graphOf } from '../wiring/dependency-graph';
import { type Injection, isBean, wiringsWith } from '../wiring/injections';
import { constructionFrames } from '../wiring/start-up-reach';
import { startedIn } from '../wiring/started-by-code';
import { isDeferred } from '../wiring/targets';
import { createdFor, injectionsIn, raceObstacle } from './creation-order';
import { effectsBeforeFilling } from './effects';
import { describeRace, sharedState } from './shared-state';

/** Set if it can matter that a bean of class `type` is constructed before `point` is filled. */
export function constructionObstacle(codebase: Codebase, type: TypeSymbol, point: Point): Obstacle | undefined {
  const reason = firstOf(wiringsWith(codebase, type), (wiring) =>
    firstOf(wiring.beansOf(type), (bean) => hazardIn(graphOf(wiring), bean, point)),
  );
  return (
    reason && { ...reason, message: `It would be created before ${type.name} is constructed, and ${reason.message}.` }
  );
}

function hazardIn(graph: DependencyGraph, bean: Bean, point: Point): Obstacle | undefined {
  const effects = effectsBeforeFilling(graph.wiring.application.codebase, bean);
  const fetched = fetchedFor(graph, bean);
  if (effects.size === 0 && fetched.length === 0) return undefined;
  const injections = injectionsIn(graph, point);
  const state = sharedState(graph);
  const created = createdFor(injections);
  const race = state.raceWithin(bean, effects, created) ?? state.racesBetween(fetched, created, 'shown')[0];
  if (race) return raceObstacle(describeRace(race), race.write);
  const setting = [...effects.values()]
    .flat()
    .find(({ isGlobalSetting, isVague, use }) => isGlobalSetting && !isVague && use !== 'read');
  const mayNotice = setting && (injections.some(mayCreateLibraryBean) || state.runsCode(created));
  return mayNotice ? raceObstacle(`that construction may change ${setting.label}`, setting) : undefined;
}

const fetchedByGraph = new WeakMap<DependencyGraph, Map<TypeSymbol, readonly Bean[]>>();

/** The beans that the bean's constructors or its `@Bean` method ask for in code. */
function fetchedFor(graph: DependencyGraph, bean: Bean): Bean[] {
  const { codebase } = graph.wiring.application;
  const known = cached(fetchedByGraph, graph, () => new Map<TypeSymbol, readonly Bean[]>());
  const inConstructors = (type: TypeSymbol): readonly Bean[] =>
    codebase.hierarchy.inherit(type, known, (at, above = []) =>
      unique([...above, ...startedIn(graph.wiring, constructionFrames(codebase, at), false)]),
    );
  const byCode = mapDefined(graph.edgesFrom(bean), ({ to, isByCode }) => (isByCode && isBean(to) ? to : undefined));
  return byCode.concat(flatMap(bean.classes, inConstructors));
}

function mayCreateLibraryBean(injection: Injection): boolean {
  const { shape, request } = injection.lookup;
  const isLibraryType = shape.element.kind === 'class' && !shape.element.declaration;
  return isLibraryType && request.mode !== 'value' && !isDeferred(injection) && !isResolvable(shape);
}
