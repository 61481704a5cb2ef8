import type { CheckFinding } from '../commands/results/check';
import type { FileStat, PhaseResult, PlanResult } from '../commands/results/plan';
import type { Result } from '../commands/results/result';
import { codemodsIn } from '../commands/results/words';
import { count } from '../support/words';

export function totalStat(files: readonly FileStat[]): Omit<FileStat, 'file'> {
  const total = (side: 'added' | 'removed'): number => files.reduce((sum, file) => sum + file[side], 0);
  return { added: total('added'), removed: total('removed') };
}

export function phaseSize({ changed, files }: PhaseResult): string {
  return files.length > 0 ? `${count(changed.length, 'change')} in ${count(files.length, 'file')}` : 'no changes';
}

/** Cycles matter to a plan only when they hold a member back. */
export function cyclesToShow({ phases, cycleGroups }: PlanResult): PlanResult['cycleGroups'] {
  return phases.some(({ skipped }) => skipped.some(({ cycle }) => cycle)) ? cycleGroups : [];
}

/** Gives what a finding's codemod asks of the code, to follow the member's name. */
export function demandsIn(result: Result): (finding: CheckFinding) => string {
  const demands = new Map(codemodsIn(result).map(({ name, demand }) => [name, demand]));
  return ({ phase, skip }) => (skip ? 'is injected into a field or setter, and cannot be moved' : demands.get(phase)!);
}

/** Each problem with its place, then the other warnings. */
export function warningsOf({ problems, warnings }: Result): string[] {
  return [...problems.map(({ file, line, message }) => `${file}${line ? `:${line}` : ''}: ${message}`), ...warnings];
}
