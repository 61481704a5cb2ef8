import type { PhaseResult } from '../commands/results';
import type { PhaseName } from '../plan/options';
import type { Skip } from '../plan/outcome';
import { REASONS, type SkipCode } from '../plan/reasons';
import type { Reason } from '../plan/reasons/reason';
import { append, compareText, groupBy, unique } from '../support/collections';
import { stronglyConnected } from '../support/graph';

export interface PhaseSkip extends Skip {
  readonly phase: PhaseName;
}

export interface SkipGroup extends Reason {
  readonly code: SkipCode;
  readonly skips: readonly PhaseSkip[];
}

/** The skips of all phases by reason, the commonest first. */
export function groupSkips(phases: readonly PhaseResult[]): SkipGroup[] {
  const all = phases.flatMap(({ name, skipped }) => skipped.map((skip): PhaseSkip => ({ ...skip, phase: name })));
  return [...groupBy(all, (skip) => skip.code)]
    .map(([code, skips]) => ({ code, ...REASONS[code], skips }))
    .sort((left, right) => right.skips.length - left.skips.length || compareText(left.code, right.code));
}

type Cycle = readonly string[];

/** Stands in a skip's cycle for the rest of a path that was too long to search for. */
const GAP = '...';

/** Each cycle once, whichever of its beans a skip starts from. */
export function distinctCycles(phases: readonly PhaseResult[]): Cycle[] {
  const all = unique(phases.flatMap(({ skipped }) => skipped.map((skip) => skip.cycle))).filter((cycle) => !!cycle);
  const whole = all.filter((cycle) => !cycle.includes(GAP)).map(fromLeastBean);
  const partial = all.filter((cycle) => cycle.includes(GAP));
  return [...new Map(whole.map((cycle) => [cycle.join('\0'), cycle])).values(), ...onePerRing(partial)];
}

function fromLeastBean(cycle: Cycle): Cycle {
  const beans = cycle.slice(1);
  const first = beans.indexOf(beans.reduce((least, bean) => (bean < least ? bean : least)));
  return [...beans.slice(first), ...beans.slice(0, first + 1)];
}

/** Partial paths that share beans are views of the same ring, of which a long one has thousands. */
function onePerRing(partial: readonly Cycle[]): Cycle[] {
  const links = new Map<string, string[]>();
  for (const [first, ...rest] of partial) {
    for (const bean of rest.filter((name) => name !== GAP)) {
      append(links, first!, bean);
      append(links, bean, first!);
    }
  }
  const rings = stronglyConnected(links.keys(), (bean) => links.get(bean)!);
  const ringOf = new Map(rings.flatMap((ring) => ring.map((bean) => [bean, ring] as const)));
  return [...groupBy(partial, (cycle) => ringOf.get(cycle[0]!)).values()].map((views) => views[0]!);
}
