import type { Declaration } from '../../java/model/declaration';
import { cached, groupBy } from '../../support/collections';
import { stronglyConnected } from '../../support/graph';
import { allowsCycles } from '../beans/deployments';
import type { Codebase } from '../codebase';
import { type InjectedMember, relativesOf } from '../points/members';
import { prospectsOf } from '../resolution/prospects';
import { type DependencyGraph, dependencyGraphs, type Edge } from '../wiring/dependency-graph';
import { type Holder, injectionsOf, isBean } from '../wiring/injections';
import { obstacle, type Obstacle } from './obstacle';

/** Beyond this size, every way into a cycle is taken to be a wrong one. */
const MAX_TESTED_GROUP = 300;

/**
 * A cycle of fields and constructors starts only if Spring enters it at a field. Injecting one member before
 * another can change where it enters.
 */
class FragileCycles {
  /** For each holder, the fragile cycles that its creation leads into, and whether it may enter at a wrong place. */
  private readonly reached = new Map<Holder, ReadonlyMap<Edge, boolean>>();

  constructor(readonly graph: DependencyGraph) {
    const early = groupBy(
      graph.cyclic.filter((edge) => edge.isEarly && edge.from !== edge.to),
      ({ from }) => graph.group(from),
    );
    for (const group of early.size > 0 ? graph.groups : []) {
      const below = new Map<Edge, boolean>();
      for (const { to } of group.flatMap((holder) => graph.edgesFrom(holder))) {
        for (const [cycle, isWrong] of this.reached.get(to) ?? []) below.set(cycle, isWrong || !!below.get(cycle));
      }
      const own = early.get(group);
      for (const holder of below.size > 0 || own ? group : []) {
        this.reached.set(holder, own ? new Map([...below, [own[0]!, !this.isSafeEntry(holder, group, own)]]) : below);
      }
    }
  }

  /** Each cycle is represented by one of its constructor edges. */
  from(codebase: Codebase, member: InjectedMember): Map<Edge, boolean> {
    const cycles = new Map<Edge, boolean>();
    if (this.reached.size === 0) return cycles;
    for (const { lookup, holder } of member.points.flatMap((point) => injectionsOf(codebase, point))) {
      const isDeferred = lookup.request.isLazy || lookup.shape.wrapper === 'provider';
      if (isDeferred || lookup.application !== this.graph.wiring.application) continue;
      for (const bean of prospectsOf(lookup).beans) {
        for (const [cycle, isWrong] of this.reached.get(bean) ?? []) {
          cycles.set(
            cycle,
            isWrong || this.graph.group(holder) === this.graph.group(cycle.from) || !!cycles.get(cycle),
          );
        }
      }
    }
    return cycles;
  }

  private isSafeEntry(entry: Holder, group: readonly Holder[], early: readonly Edge[]): boolean {
    if (group.length > MAX_TESTED_GROUP || !isBean(entry) || early.some(({ from }) => from === entry)) return false;
    const rest = new Set(group.filter((holder) => holder !== entry));
    const parts = stronglyConnected(rest, (holder) =>
      this.graph
        .edgesFrom(holder)
        .map(({ to }) => to)
        .filter((to) => rest.has(to)),
    );
    return !parts.some(
      (part) => part.length > 1 && early.some(({ from, to }) => part.includes(from) && part.includes(to)),
    );
  }
}

function fragileCycles(codebase: Codebase): FragileCycles[] {
  return codebase
    .once(dependencyGraphs)
    .filter(({ wiring }) => allowsCycles(codebase, wiring.application.deployment))
    .map((graph) => new FragileCycles(graph));
}

const hasEarlyCycles = (codebase: Codebase): boolean =>
  codebase.once(dependencyGraphs).some(({ cyclic }) => cyclic.some((edge) => edge.isEarly && edge.from !== edge.to));

const depths = (): Map<Declaration, number> => new Map();

/** Negative if Spring fills `left` before `right`: `@Resource` first, then from the base class down, fields before methods. */
export function injectionOrder(codebase: Codebase, left: InjectedMember, right: InjectedMember): number {
  const isResource = ({ points }: InjectedMember): number => Number(points[0]!.request.mode === 'resource');
  return (
    isResource(right) - isResource(left) ||
    depthOf(codebase, left) - depthOf(codebase, right) ||
    Number(left.kind !== 'field') - Number(right.kind !== 'field') ||
    left.node.start - right.node.start
  );
}

export function depthOf(codebase: Codebase, { owner }: InjectedMember): number {
  return codebase.hierarchy.inherit(owner, codebase.once(depths), (_, above = 0) => above + 1);
}

const cyclesByMember = (): Map<InjectedMember, Map<Edge, [FragileCycles, boolean]>> => new Map();

/**
 * Set if a rewrite of `member` could make Spring enter a fragile cycle at a wrong place. `newcomer` says which of
 * the member and another of its bean would now come first that did not before, if either.
 */
export function creationOrderObstacle(
  codebase: Codebase,
  member: InjectedMember,
  newcomer: (other: InjectedMember) => InjectedMember | undefined,
): Obstacle | undefined {
  if (!codebase.once(hasEarlyCycles)) return undefined;
  const cyclesOf = (one: InjectedMember): Map<Edge, [FragileCycles, boolean]> =>
    cached(
      codebase.once(cyclesByMember),
      one,
      () =>
        new Map(
          codebase
            .once(fragileCycles)
            .flatMap((fragile) =>
              [...fragile.from(codebase, one)].map(([cycle, isWrong]) => [cycle, [fragile, isWrong]]),
            ),
        ),
    );
  const own = cyclesOf(member);
  if (own.size === 0) return undefined;
  for (const other of relativesOf(codebase, member)) {
    const first = other === member ? undefined : newcomer(other);
    for (const [cycle, [fragile, isWrong]] of first ? cyclesOf(first) : []) {
      if (!isWrong || !own.has(cycle) || !cyclesOf(other).has(cycle)) continue;
      const message = `It would change places with ${other.points[0]!.member}, and both lead into a cycle that starts only when entered at a field.`;
      return { ...obstacle('creation-order', message), cycle: fragile.graph.cycleThrough(cycle) };
    }
  }
  return undefined;
}
