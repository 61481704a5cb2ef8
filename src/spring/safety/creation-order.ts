import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { cached } from '../../support/collections';
import { type InjectedMember, relativesOf } from '../points/members';
import type { Codebase } from '../project/codebase';
import { dependencyGraphs } from '../wiring/dependency-graph';
import { injectionsOf } from '../wiring/injections';
import { obstacle, type Obstacle } from './obstacle';
import { type Exposure, merged, OrderHazards } from './order-hazards';

const depths = (): Map<TypeSymbol, number> => new Map();

/** Negative if Spring fills `left` before `right`: `@Resource` first, then from the base class down, fields before methods. */
export function injectionOrder(codebase: Codebase, left: InjectedMember, right: InjectedMember): number {
  const isResource = ({ points }: InjectedMember): number => Number(points[0]!.request.mode === 'resource');
  return (
    isResource(right) - isResource(left) ||
    depthOf(codebase, left) - depthOf(codebase, right) ||
    Number(left.kind !== 'field') - Number(right.kind !== 'field') ||
    left.symbol.start - right.symbol.start
  );
}

export function depthOf(codebase: Codebase, { owner }: InjectedMember): number {
  return codebase.hierarchy.inherit(owner, codebase.once(depths), (_, above = 0) => above + 1);
}

function orderHazards(codebase: Codebase): OrderHazards[] {
  return codebase
    .once(dependencyGraphs)
    .map((graph) => new OrderHazards(graph))
    .filter(({ isEmpty }) => !isEmpty);
}

const exposures = (): Map<InjectedMember, Exposure> => new Map();

function exposureOf(codebase: Codebase, member: InjectedMember): Exposure {
  return cached(codebase.once(exposures), member, () => {
    const injections = member.points.flatMap((point) => injectionsOf(codebase, point));
    return merged(
      codebase
        .once(orderHazards)
        .flatMap((hazards) => injections.flatMap(({ holder, lookup }) => hazards.exposureOf(holder, lookup))),
    );
  });
}

/**
 * Set if a rewrite of `member` changes the order of creation where that order matters. `newcomer` says which of
 * the member and another of its bean would now come first that did not before, if either.
 */
export function creationOrderObstacle(
  codebase: Codebase,
  member: InjectedMember,
  newcomer: (other: InjectedMember) => InjectedMember | undefined,
): Obstacle | undefined {
  if (codebase.once(orderHazards).length === 0 || exposureOf(codebase, member).size === 0) return undefined;
  for (const other of relativesOf(codebase, member)) {
    const first = other === member ? undefined : newcomer(other);
    for (const [hazard, matters] of first ? exposureOf(codebase, first) : []) {
      if (!matters || ![member, other].every((one) => exposureOf(codebase, one).has(hazard))) continue;
      const reason = obstacle(
        'creation-order',
        `It would change places with ${other.points[0]!.member}, and both lead to ${hazard.description}.`,
      );
      return hazard.cycle ? { ...reason, cycle: hazard.cycle() } : reason;
    }
  }
  return undefined;
}
