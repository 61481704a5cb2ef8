import type { FileStat, PhaseResult, Result } from '../commands/results';
import type { Location, Place } from '../plan/outcome';

export function digits(amount: number): string {
  // toLocaleString would load ICU's tables, which takes longer than a small report.
  return String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** Such as "1 file" or "2,500 files". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${digits(amount)} ${amount === 1 ? noun : plural}`;
}

const MOST_NAMED = 5;

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function where({ file, line }: Location): string {
  return `${file}:${line}`;
}

/** The full name without its package, as in `Orders.payment` or `Outer.Inner`. */
export function shortName(place: Pick<Place, 'class' | 'member'>): string {
  const className = place.class.replace(/^(?:[a-z_][\w$]*\.)+/, '');
  return place.member ? `${className}.${place.member}` : className;
}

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
