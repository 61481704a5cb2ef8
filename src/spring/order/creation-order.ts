import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { cached, firstOf, unique } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { InjectedMember, Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { isResolvable } from '../resolution/lookup';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { type DependencyGraph, dependencyGraphs } from '../wiring/dependency-graph';
import { type Injection, injectionsOf } from '../wiring/injections';
import { isDeferred, targetsOf } from '../wiring/targets';
import type { Access } from './accesses';
import { type Caution, effectsBeforeFilling, mayConflict } from './effects';
import { OrderHazards } from './order-hazards';
import { describeRace, sharedState } from './shared-state';

const depths = (): Map<TypeSymbol, number> => new Map();

export function isResource({ points }: InjectedMember): boolean {
  return points[0]!.request.mode === 'resource';
}

/** Negative if Spring fills `left` before `right`: `@Resource` first, then from the base class down, fields before methods. */
export function injectionOrder(
  codebase: Codebase,
  left: InjectedMember,
  right: InjectedMember,
  comesFirst = isResource,
): number {
  const depthOf = ({ owner }: InjectedMember): number =>
    codebase.hierarchy.inherit(owner, codebase.once(depths), (_, above = 0) => above + 1);
  return (
    Number(comesFirst(right)) - Number(comesFirst(left)) ||
    depthOf(left) - depthOf(right) ||
    Number(left.kind !== 'field') - Number(right.kind !== 'field') ||
    left.symbol.start - right.symbol.start
  );
}

const hazardsByGraph = new WeakMap<DependencyGraph, OrderHazards>();

function injectionsIn({ wiring: { application } }: DependencyGraph, point: Point): Injection[] {
  return injectionsOf(application.codebase, point).filter(({ lookup }) => lookup.application === application);
}

function createdFor(injections: readonly Injection[]): Bean[] {
  return unique(injections.filter((injection) => !isDeferred(injection)).flatMap(targetsOf));
}

function raceObstacle(message: string, { node }: Access): Obstacle {
  return obstacle('creation-order', message, node.body.owner.file.locate(node.start));
}

/** Set if `point` must keep its side of `other`, which Spring fills `before` or `after` it today. */
export function swapObstacle(
  codebase: Codebase,
  point: Point,
  other: Point,
  side: 'before' | 'after',
  caution: Caution = 'shown',
): Obstacle | undefined {
  const [first, second] = side === 'before' ? [other, point] : [point, other];
  const reason = firstOf(codebase.once(dependencyGraphs), (graph) =>
    swapIn(graph, injectionsIn(graph, first), injectionsIn(graph, second), caution),
  );
  return reason && { ...reason, message: `It would change places with ${other.member}, and ${reason.message}.` };
}

/** The same for a member that would pass these others. */
export function passingObstacle(
  codebase: Codebase,
  member: InjectedMember,
  others: readonly InjectedMember[],
): Obstacle | undefined {
  return firstOf(others, (other) => {
    const side = injectionOrder(codebase, other, member) < 0 ? 'before' : 'after';
    return firstOf(member.points, (point) =>
      firstOf(other.points, (passed) => swapObstacle(codebase, point, passed, side)),
    );
  });
}

function swapIn(
  graph: DependencyGraph,
  first: readonly Injection[],
  second: readonly Injection[],
  caution: Caution,
): Obstacle | undefined {
  const later = createdFor(second);
  if (first.length === 0 || later.length === 0) return undefined;
  const hazard = cached(hazardsByGraph, graph, () => new OrderHazards(graph)).between(first, second);
  if (hazard) {
    const reason = obstacle('creation-order', `that matters to ${hazard.description}`);
    return hazard.cycle ? { ...reason, cycle: hazard.cycle() } : reason;
  }
  const race = sharedState(graph).raceBetween(createdFor(first), later, caution);
  return race && raceObstacle(describeRace(race), race.write);
}

/** Set if it can matter that a bean of class `type` is constructed before `point` is filled. */
export function constructionObstacle(codebase: Codebase, type: TypeSymbol, point: Point): Obstacle | undefined {
  const message = (what: string): string => `It would be created before ${type.name} is constructed, and ${what}.`;
  for (const graph of codebase.once(dependencyGraphs)) {
    for (const bean of graph.wiring.beansOf(type)) {
      const effects = effectsBeforeFilling(codebase, bean);
      if (!mayConflict(codebase, effects)) continue;
      const injections = injectionsIn(graph, point);
      const race = sharedState(graph).raceWithConstruction(bean, createdFor(injections));
      if (race) return raceObstacle(message(describeRace(race)), race.write);
      const setting = [...effects.values()]
        .flat()
        .find(({ isGlobalSetting, isVague, use }) => isGlobalSetting && !isVague && use !== 'read');
      if (setting && (injections.some(mayCreateLibraryBean) || sharedState(graph).runsCode(createdFor(injections)))) {
        return raceObstacle(message(`that construction may change ${setting.label}`), setting);
      }
    }
  }
  return undefined;
}

function mayCreateLibraryBean(injection: Injection): boolean {
  const { shape, request } = injection.lookup;
  const isLibraryType = shape.element.kind === 'class' && !shape.element.declaration;
  return isLibraryType && request.mode !== 'value' && !isDeferred(injection) && !isResolvable(shape);
}
