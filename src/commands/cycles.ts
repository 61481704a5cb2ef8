import type { CycleEdge } from '../plan/project';
import { compareText, groupBy, unique } from '../support/collections';
import { type Arc, feedbackSet, tangles } from '../support/feedback-set';
import { shortestPath } from '../support/graph';
import type { CycleGroup } from './results/cycles';

/** Edges through the same member share their `cut`, as those of a `List<Handler>` do. */
interface Link extends Arc<string, string> {
  readonly edge: CycleEdge;
}

/** How many edges of a cycle are tried in place of a dearer cut. */
const MOST_TRIED = 12;

/** What `scan` and `plan` both report: each group once, with the fewest and cheapest cuts that undo it. */
export function cycleGroupsOf(groups: readonly (readonly CycleEdge[])[]): CycleGroup[] {
  return distinct(groups)
    .map((edges) => ({
      beans: unique(edges.map(({ from }) => from)),
      cycles: cyclesToCut(linksOf(edges)),
    }))
    .filter(({ cycles }) => cycles.length > 0)
    .sort((left, right) => compareText(left.beans[0]!, right.beans[0]!));
}

function memberKey({ at }: CycleEdge): string | undefined {
  return at && `${at.file}\0${at.class}\0${at.member}`;
}

function edgeKey(edge: CycleEdge): string {
  return `${edge.from}\0${edge.to}\0${memberKey(edge) ?? ''}`;
}

/** Applications that share a module report its cycles again, in whole or in part. */
function distinct(groups: readonly (readonly CycleEdge[])[]): CycleEdge[][] {
  const keyed = groups.map((edges) => new Map(edges.map((edge) => [edgeKey(edge), edge])));
  const kept: Map<string, CycleEdge>[] = [];
  for (const edges of keyed.sort((left, right) => right.size - left.size)) {
    const keys = [...edges.keys()];
    if (!kept.some((other) => keys.every((key) => other.has(key)))) kept.push(edges);
  }
  return kept.map((edges) => [...edges.keys()].sort().map((key) => edges.get(key)!));
}

/** An edge with no member is offered as a cut only where a cycle has nothing else. */
function linksOf(edges: readonly CycleEdge[]): Link[] {
  const lastResort = new Set(tangles(edges.filter(({ at }) => !at)).flat());
  return edges.map((edge) => {
    const cut = lastResort.has(edge) ? edgeKey(edge) : memberKey(edge);
    return { from: edge.from, to: edge.to, cut, edge };
  });
}

function cyclesToCut(links: readonly Link[]): CycleEdge[][] {
  const cuts = feedbackSet(links);
  return [...cuts].flatMap((cut) => {
    cuts.delete(cut);
    // Only the cycles that this cut is for are left.
    const left = tangles(links.filter((link) => !cuts.has(link.cut!))).flat();
    const start = left.find((link) => link.cut === cut);
    if (!start) return [];
    const cycle = cycleEndingIn(start, left);
    const cheapest =
      cycle
        .filter((link) => link.cut !== undefined)
        .sort((one, other) => costOf(one) - costOf(other) || compareText(one.from, other.from))
        .slice(0, MOST_TRIED)
        .find((link) => tangles(left.filter((other) => other.cut !== link.cut)).length === 0) ?? start;
    cuts.add(cheapest.cut!);
    const after = cycle.indexOf(cheapest) + 1;
    return [[...cycle.slice(after), ...cycle.slice(0, after)].map(({ edge }) => edge)];
  });
}

/** Each use of the member has to be moved or changed with it. */
function costOf({ edge }: Link): number {
  return edge.uses ?? Number.MAX_SAFE_INTEGER;
}

function cycleEndingIn(last: Link, links: readonly Link[]): Link[] {
  const outgoing = groupBy(links, ({ from }) => from);
  const beans = shortestPath(last.to, last.from, (bean) => outgoing.get(bean)!.map(({ to }) => to))!;
  const steps = beans.slice(1).map((next, index) => {
    const ways = outgoing.get(beans[index]!)!.filter(({ to }) => to === next);
    return ways.find(({ edge }) => edge.at) ?? ways[0]!;
  });
  return [...steps, last];
}

/** Whether one of the group's members lies in a file that `isWanted`. A group without members is everyone's. */
export function touches(edges: readonly CycleEdge[], isWanted: (file: string) => boolean): boolean {
  const files = edges.flatMap(({ at }) => at?.file ?? []);
  return files.length === 0 || files.some(isWanted);
}
