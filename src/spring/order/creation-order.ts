import { bodiesOf } from '../../jvm/bodies/reach';
import { contains } from '../../jvm/symbols/declared';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { cached, firstOf, flatMap, unique } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { InjectedMember, Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { type DependencyGraph, graphOf } from '../wiring/dependency-graph';
import { type Injection, injectionsOf, isBean, wiringOf } from '../wiring/injections';
import { execution } from '../wiring/start-up-reach';
import { isDeferred, targetsOf } from '../wiring/targets';
import type { Access } from './accesses';
import { type Caution, effectsIn } from './effects';
import { hasHeadStart } from './head-start';
import { OrderHazards } from './order-hazards';
import { describeRace, type Race, sharedState } from './shared-state';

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

export function injectionsIn({ wiring: { application } }: DependencyGraph, point: Point): Injection[] {
  return injectionsOf(application.codebase, point).filter(({ lookup }) => lookup.application === application);
}

export function createdFor(injections: readonly Injection[]): Bean[] {
  return unique(flatMap(injections, (injection) => (isDeferred(injection) ? [] : targetsOf(injection))));
}

export function raceObstacle(message: string, { node }: Access): Obstacle {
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
  const reason = firstOf(graphsWith(codebase, first, second), (graph) =>
    swapIn(graph, injectionsIn(graph, first), injectionsIn(graph, second), caution),
  );
  return reason && { ...reason, message: `It would change places with ${other.member}, and ${reason.message}.` };
}

/** In the order of the applications. Where only one of the points is filled, nothing changes places. */
function graphsWith(codebase: Codebase, ...points: [Point, Point]): DependencyGraph[] {
  const [left, right] = points.map((point) => new Set(injectionsOf(codebase, point).map(wiringOf)));
  return [...left!].filter((wiring) => right!.has(wiring)).map(graphOf);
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
  const inSetter = raceWithSetter(graph, first, later) ?? raceWithSetter(graph, second, createdFor(first));
  if (inSetter) return raceObstacle(describeRace(inSetter), inSetter.write);
  if (first.length === 0 || later.length === 0) return undefined;
  // A cycle that rests on what an unread library may do holds back its own members, and no others.
  const known = caution === 'shown' ? graph.withoutUnseenBean() : graph;
  const hazard = cached(hazardsByGraph, known, () => new OrderHazards(known)).between(first, second);
  if (hazard) {
    const reason = obstacle('creation-order', `that matters to ${hazard.description}`);
    return hazard.cycle ? { ...reason, cycle: hazard.cycle() } : reason;
  }
  const race = sharedState(graph)
    .racesBetween(createdFor(first), later, caution)
    .find(({ parties }) => !hasHeadStart(graph, parties, second));
  return race && raceObstacle(describeRace(race), race.write);
}

/** A method that Spring calls to fill a point may do more than store what it gets. */
function raceWithSetter(
  graph: DependencyGraph,
  injections: readonly Injection[],
  others: readonly Bean[],
): Race | undefined {
  const { codebase } = graph.wiring.application;
  return firstOf(injections, ({ point: { owner, style, variable }, holder }) => {
    if (style !== 'setter') return undefined;
    const setter = bodiesOf(owner.methods.filter((method) => contains(method, variable.offset)));
    const effects = effectsIn(codebase, codebase.once(execution).from(setter, owner));
    if (effects.size === 0) return undefined;
    const beans = isBean(holder)
      ? [holder]
      : [...codebase.hierarchy.descendants(holder)].flatMap((type) => graph.wiring.beansOf(type));
    return firstOf(beans, (bean) => sharedState(graph).raceWithin(bean, effects, others));
  });
}
