import type { PhaseName } from '../../plan/options';
import type { Place, Skip } from '../../plan/outcome';
import type { Gap } from '../../plan/project';
import type { CycleGroup } from './cycles';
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

/** Changes and skips are summed over the phases; a file counts once. */
export interface Counts {
  readonly changed: number;
  readonly skipped: number;
  readonly files: number;
}

/** A module or a package, or several that must land together. */
export interface PartResult extends Counts {
  readonly name: string;
}

export interface PlanResult extends Result {
  readonly phases: readonly PhaseResult[];
  /** What the plan had to go on, in one sentence each. */
  readonly evidence: readonly string[];
  /** Each library that is missing or damaged, if there is any. */
  readonly gaps?: readonly Gap[];
  /** The cycles that pass through a file which the plan may change. */
  readonly cycleGroups: readonly CycleGroup[];
  readonly summary: Counts;
  /** With `--by`, in an order in which they can land. */
  readonly parts?: readonly PartResult[];
}
