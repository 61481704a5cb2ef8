import type { FileStat, PhaseResult, Result } from '../commands/results';
import { count, digits } from '../support/words';

export { count, digits, shortName, someOf, where } from '../support/words';

const LONGEST_PATH = 12;

/** The beans of a cycle to show, with the middle of a long one left out. */
export function abridge(cycle: readonly string[]): readonly string[] {
  if (cycle.length <= LONGEST_PATH + 1) return cycle;
  return [...cycle.slice(0, LONGEST_PATH - 2), `(${digits(cycle.length - LONGEST_PATH)} more)`, ...cycle.slice(-2)];
}

export function cyclePath(cycle: readonly string[]): string {
  return abridge(cycle).join(' -> ');
}

export function totalStat(files: readonly FileStat[]): Omit<FileStat, 'file'> {
  const total = (side: 'added' | 'removed'): number => files.reduce((sum, file) => sum + file[side], 0);
  return { added: total('added'), removed: total('removed') };
}

export function phaseSize({ changed, files }: PhaseResult): string {
  return files.length > 0 ? `${count(changed.length, 'change')} in ${count(files.length, 'file')}` : 'no changes';
}

/** Each problem with its place, then the other warnings. */
export function warningsOf({ problems, warnings }: Result): string[] {
  return [...problems.map(({ file, line, message }) => `${file}${line ? `:${line}` : ''}: ${message}`), ...warnings];
}
