import type { PhaseName } from '../../plan/options';
import type { Place } from '../../plan/outcome';
import type { Result } from './result';

/** A member that a phase would change. */
export interface CheckFinding extends Place {
  readonly phase: PhaseName;
}

export interface CheckResult extends Result {
  /** Those that fail the check. */
  readonly findings: readonly CheckFinding[];
  /** How many findings the baseline covers, and how many of its entries are no longer found. */
  readonly baseline?: { readonly known: number; readonly gone: number; readonly updated: boolean };
}
