import type { PlanResult } from '../commands/results/plan';
import { reasonsIn } from '../commands/results/words';
import type { PhaseName } from '../plan/options';
import type { Skip } from '../plan/outcome';
import type { SkipCode } from '../plan/reasons';
import type { Reason } from '../plan/reasons/reason';
import { compareText, groupBy } from '../support/collections';
import { digits } from '../support/words';

export interface PhaseSkip extends Skip {
  readonly phase: PhaseName;
  readonly phaseIndex: number;
}

export interface SkipGroup extends Reason {
  readonly code: SkipCode;
  readonly skips: readonly PhaseSkip[];
}

/** The skips of all phases by reason, the commonest first. */
export interface SkipGroups {
  readonly needAction: readonly SkipGroup[];
  readonly nothingToDo: readonly SkipGroup[];
}

export function groupSkips(result: PlanResult): SkipGroups {
  const reasons = reasonsIn(result);
  const all = result.phases.flatMap(({ name, skipped }, phaseIndex) =>
    skipped.map((skip): PhaseSkip => ({ ...skip, phase: name, phaseIndex })),
  );
  const groups = [...groupBy(all, (skip) => skip.code)]
    .map(([code, skips]): SkipGroup => ({ code, ...reasons[code]!, skips }))
    .sort((left, right) => right.skips.length - left.skips.length || compareText(left.code, right.code));
  return {
    needAction: groups.filter((group) => !group.nothingToDo),
    nothingToDo: groups.filter((group) => group.nothingToDo),
  };
}

export function skipCount(groups: readonly SkipGroup[]): number {
  return groups.reduce((sum, { skips }) => sum + skips.length, 0);
}

/** Such as "Nothing to do for 14: 12 test-class, 2 ignored." */
export function nothingToDoLine(groups: readonly SkipGroup[], spell = (code: string): string => code): string {
  const counts = groups.map(({ code, skips }) => `${digits(skips.length)} ${spell(code)}`);
  return `Nothing to do for ${digits(skipCount(groups))}: ${counts.join(', ')}.`;
}
