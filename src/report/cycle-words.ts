import type { CycleGroup } from '../commands/results/cycles';
import type { CycleEdge } from '../plan/project';
import { count, digits, shortName, someOf } from '../support/words';

export type Cycle = readonly CycleEdge[];

const LONGEST_PATH = 12;

/** What an edge without a member stands for. */
export const NO_MEMBER = 'a @Bean method, @DependsOn or start-up code';

/** Bean names with arrows between, and the middle of a long cycle left out. */
export function cyclePath(beans: readonly string[]): string {
  if (beans.length <= LONGEST_PATH + 1) return beans.join(' -> ');
  const more = `(${digits(beans.length - LONGEST_PATH)} more)`;
  return [...beans.slice(0, LONGEST_PATH - 2), more, ...beans.slice(-2)].join(' -> ');
}

export function pathOf(cycle: Cycle): string {
  return cyclePath([cycle[0]!.from, ...cycle.map(({ to }) => to)]);
}

/** The edges to show. A number stands for as many that a long cycle has before its last. */
export function shownEdges(cycle: Cycle): readonly (CycleEdge | number)[] {
  if (cycle.length <= LONGEST_PATH) return cycle;
  const first = cycle.slice(0, LONGEST_PATH - 2);
  return [...first, cycle.length - first.length - 1, cycle.at(-1)!];
}

/** The member to give up, as in `Refunds.orders`. */
export function cutOf(cycle: Cycle): string {
  const { from, to, at } = cycle.at(-1)!;
  return at ? shortName(at) : `${from} -> ${to}`;
}

/** Such as " (2 uses)", to follow the cut. */
export function costOf(cycle: Cycle): string {
  const { uses } = cycle.at(-1)!;
  return uses === undefined ? '' : uses === 0 ? ' (unused)' : ` (${count(uses, 'use')})`;
}

/** Introduces the cycles of a group that has more than one. */
export function overlapOf({ beans, cycles }: CycleGroup): string | undefined {
  if (cycles.length === 1 && cycles[0]!.length === beans.length) return undefined;
  const cuts = cycles.length === 1 ? 'One cut undoes' : `${digits(cycles.length)} cuts undo`;
  return `${count(beans.length, 'bean')} on cycles that overlap: ${someOf(beans)}. ${cuts} them all.`;
}
