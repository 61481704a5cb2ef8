import { groupBy } from './collections';
import { shortestPath, stronglyConnected } from './graph';

/** An edge that goes when its `cut` is chosen. One without a cut stays. */
export interface Arc<Node, Cut> {
  readonly from: Node;
  readonly to: Node;
  readonly cut?: Cut;
}

/** Edge visits that the exact search may spend on one group of cycles. */
const SEARCH_BUDGET = 2_000_000;

/**
 * Few cuts that together leave no cycle: the fewest possible, unless the tangle is too large to search, and then
 * a set from which none can be dropped. Every cycle must have an arc with a cut.
 */
export function feedbackSet<Node, Cut>(arcs: readonly Arc<Node, Cut>[]): Set<Cut> {
  const chosen = new Set<Cut>();
  for (const tangle of tangles(arcs)) {
    const rest = tangle.filter(({ cut }) => cut === undefined || !chosen.has(cut));
    const rough = greedy(rest);
    for (const cut of smaller(rest, rough.length) ?? rough) chosen.add(cut);
  }
  return chosen;
}

/** The arcs that lie on cycles, in groups that share no cycle. */
export function tangles<Edge extends Arc<unknown, unknown>>(arcs: readonly Edge[]): Edge[][] {
  const outgoing = groupBy(arcs, ({ from }) => from);
  const components = stronglyConnected(outgoing.keys(), (node) => outgoing.get(node)?.map(({ to }) => to) ?? []);
  const componentOf = new Map(components.flatMap((nodes, index) => nodes.map((node) => [node, index] as const)));
  const cyclic = arcs.filter(({ from, to }) => componentOf.get(from) === componentOf.get(to));
  return [...groupBy(cyclic, ({ from }) => componentOf.get(from)).values()];
}

function without<Node, Cut>(arcs: readonly Arc<Node, Cut>[], cuts: ReadonlySet<Cut>): Arc<Node, Cut>[] {
  return arcs.filter(({ cut }) => cut === undefined || !cuts.has(cut));
}

function greedy<Node, Cut>(arcs: readonly Arc<Node, Cut>[]): Cut[] {
  const cuts = new Set<Cut>();
  const pending = tangles(arcs);
  for (let tangle = pending.pop(); tangle; tangle = pending.pop()) {
    const [incoming, outgoing] = [groupBy(tangle, ({ to }) => to), groupBy(tangle, ({ from }) => from)];
    const traffic = ({ from, to }: Arc<Node, Cut>): number => incoming.get(from)!.length * outgoing.get(to)!.length;
    const busiest = tangle
      .filter(({ cut }) => cut !== undefined)
      .reduce((best, arc) => (traffic(arc) > traffic(best) ? arc : best));
    cuts.add(busiest.cut!);
    pending.push(...tangles(without(tangle, cuts)));
  }
  for (const cut of [...cuts].reverse()) {
    cuts.delete(cut);
    if (tangles(without(arcs, cuts)).length > 0) cuts.add(cut);
  }
  return [...cuts];
}

/** The smallest set with fewer than `limit` cuts. Some arc of any one cycle must go, so it tries each of a short one. */
function smaller<Node, Cut>(arcs: readonly Arc<Node, Cut>[], limit: number): Cut[] | undefined {
  let budget = SEARCH_BUDGET;
  const search = (left: readonly Arc<Node, Cut>[], allowed: number): Cut[] | undefined => {
    budget -= left.length;
    const groups = tangles(left);
    if (groups.length === 0) return [];
    if (allowed === 0 || budget < 0) return undefined;
    for (const cut of cutsOfOneCycle(groups[0]!)) {
      const found = budget < 0 ? undefined : search(without(groups.flat(), new Set([cut])), allowed - 1);
      if (found) return [cut, ...found];
    }
    return undefined;
  };
  for (let allowed = 1; allowed < limit && budget > 0; allowed++) {
    const found = search(arcs, allowed);
    if (found) return found;
  }
  return undefined;
}

function cutsOfOneCycle<Node, Cut>(tangle: readonly Arc<Node, Cut>[]): Set<Cut> {
  const outgoing = groupBy(tangle, ({ from }) => from);
  const first = tangle[0]!;
  const path = shortestPath(first.to, first.from, (node) => outgoing.get(node)!.map(({ to }) => to))!;
  const steps = path.slice(1).map((to, index) => outgoing.get(path[index]!)!.find((arc) => arc.to === to)!);
  return new Set([first, ...steps].flatMap(({ cut }) => (cut === undefined ? [] : [cut])));
}
