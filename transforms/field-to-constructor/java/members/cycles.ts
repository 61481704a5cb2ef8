import type { InjectedMember } from '../../../../src/spring/points/members';
import { dependsOnEntry } from '../../../../src/spring/order/fragile-cycles';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle } from '../../../../src/spring/safety/obstacle';
import {
  type DependencyGraph,
  dependencyGraphs,
  type Edge,
  knownGraphs,
} from '../../../../src/spring/wiring/dependency-graph';
import type { Holder } from '../../../../src/spring/wiring/injections';
import { cached } from '../../../../src/support/collections';
import { feedbackSet, tangles } from '../../../../src/support/feedback-set';
import type { Candidates } from './candidates';
import { canBeLazy } from './lazy-proxies';
import type { Move } from './moves';

/** The moves that get `@Lazy`, each with a cycle that this breaks. */
export type LazyMoves = ReadonlyMap<Move, readonly string[]>;

function holdOnCycle(graph: DependencyGraph, edges: readonly Edge[], candidates: Candidates, message: string): void {
  for (const edge of edges) {
    const move = edge.injection && candidates.moveOf(edge.injection.point);
    if (move) candidates.hold(move.member, { ...obstacle('cycle', message), cycle: graph.cycleThrough(edge) });
  }
}

export function keepCycles(codebase: Codebase, candidates: Candidates): void {
  for (const graph of codebase.once(knownGraphs)) {
    holdOnCycle(
      graph,
      graph.cyclic,
      candidates,
      'It is on a dependency cycle, which Spring cannot build through constructors.',
    );
  }
  for (const graph of codebase.once(dependencyGraphs)) {
    const message = "It may be on a dependency cycle through a library's bean, whose own dependencies were not read.";
    holdOnCycle(graph, graph.cyclic, candidates, message);
  }
}

/** Chooses where `@Lazy` goes, and holds back the members of the cycles that it cannot break. */
export function breakCycles(
  codebase: Codebase,
  candidates: Candidates,
  moves: (member: InjectedMember) => boolean,
): LazyMoves {
  const lazy = new Map<Move, readonly string[]>();
  const safe = new Map<Move, boolean>();
  const cutOf = ({ injection }: Edge): Move | undefined => {
    const move = injection && candidates.moveOf(injection.point);
    return move && moves(move.member) && cached(safe, move, () => canBeLazy(codebase, move)) ? move : undefined;
  };

  for (const graph of codebase.once(dependencyGraphs)) {
    for (const tangle of tangles(graph.cyclic.filter((edge) => !lazy.has(cutOf(edge)!)))) {
      const stuck = tangles(tangle.filter((edge) => !cutOf(edge)));
      // What remains of the cycle may depend on being entered just as it is today.
      const isFragile = stuck.some((edges) => dependsOnEntry(graph, edges));
      const groupOf = new Map<Holder, unknown>(
        stuck.flatMap((edges) => edges.map(({ from }) => [from, edges] as const)),
      );
      const staysCyclic = ({ from, to }: Edge): boolean =>
        isFragile || (groupOf.has(from) && groupOf.get(from) === groupOf.get(to));
      holdOnCycle(
        graph,
        tangle.filter(staysCyclic),
        candidates,
        'It is on a dependency cycle where no parameter can safely be made @Lazy.',
      );

      const arcs = tangle
        .filter((edge) => !staysCyclic(edge))
        .map((edge) => ({
          edge,
          from: groupOf.get(edge.from) ?? edge.from,
          to: groupOf.get(edge.to) ?? edge.to,
          cut: cutOf(edge),
        }));
      // Holding a member back may have taken away a cut that it offered elsewhere; the next round sees to that.
      if (tangles(arcs.filter(({ cut }) => !cut)).length > 0) continue;
      for (const move of feedbackSet(arcs)) {
        lazy.set(move, graph.cycleThrough(arcs.find(({ cut }) => cut === move)!.edge));
      }
    }
  }
  return lazy;
}
