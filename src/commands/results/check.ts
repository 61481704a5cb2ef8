import type { PhaseName } from '../../plan/options';
import type { Place, Skip } from '../../plan/outcome';
import type { Result } from './result';

/** A member that a phase would change or, under `strict`, an injected field that must stay. */
export interface CheckFinding extends Place {
  readonly phase: PhaseName;
  /** Why it cannot be moved. */
  readonly skip?: Pick<Skip, 'code' | 'message'>;
}

export interface CheckResult extends Result {
  /** Those that fail the check. */
  readonly findings: readonly CheckFinding[];
  /** Under `strict`: files that could not be used and globs that match nothing. They fail the check too. */
  readonly faults?: readonly string[];
  /** How many findings the baseline covers, and how many of its entries are no longer found. */
  readonly baseline?: { readonly known: number; readonly gone: number; readonly updated: boolean };
}
