import type { PhaseResult } from '../commands/results';
import type { PhaseName } from '../plan/options';
import type { Skip } from '../plan/outcome';
import { REASONS, type SkipCode } from '../plan/reasons';
import type { Reason } from '../plan/reasons/reason';
import { compareText, groupBy } from '../support/collections';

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

/** Each cycle once, whichever of its beans a skip starts from. */
export function distinctCycles(phases: readonly PhaseResult[]): (readonly string[])[] {
  const cycles = new Map<string, readonly string[]>();
  for (const cycle of new Set(phases.flatMap(({ skipped }) => skipped.map((skip) => skip.cycle)))) {
    if (!cycle) continue;
    const beans = cycle.slice(1);
    const first = beans.indexOf(beans.reduce((least, bean) => (bean < least ? bean : least)));
    const rotated = [...beans.slice(first), ...beans.slice(0, first + 1)];
    cycles.set(rotated.join('\0'), rotated);
  }
  return [...cycles.values()];
}
