import type { PhaseName } from '../../plan/options';
import type { Place, Skip } from '../../plan/outcome';
import type { Result } from './result';

export interface FileStat {
  readonly file: string;
  /** Lines added and removed. */
  readonly added: number;
  readonly removed: number;
}

export interface PhaseResult {
  readonly name: PhaseName;
  readonly changed: readonly Place[];
  readonly skipped: readonly Skip[];
  readonly notes: readonly string[];
  readonly files: readonly FileStat[];
  /** A unified diff against the output of the phase before, with the files in the order of `files`. */
  readonly diff: string;
}

export interface PlanResult extends Result {
  readonly phases: readonly PhaseResult[];
  /** What the plan had to go on, in one sentence each. */
  readonly evidence?: readonly string[];
  /** Changes and skips are summed over the phases; a file counts once. */
  readonly summary: { readonly changed: number; readonly skipped: number; readonly files: number };
}
