import type { UnseenReason } from '../../apply/proof/public-types';
import type { PhaseName } from '../../plan/options';
import type { Place } from '../../plan/outcome';
import type { PlanResult } from './plan';

/** `phases` holds only those that were written and kept. */
export interface ApplyResult extends PlanResult {
  /** `part` is the module or package, under `by`. */
  readonly commits: readonly { readonly phase: PhaseName; readonly part?: string; readonly id: string }[];
  /** The phase that was taken back because `run` or its commit failed. Later phases did not run. */
  readonly failed?: { readonly phase: PhaseName; readonly part?: string; readonly message: string };
  /** Under `prove`, unless there was nothing to change. What it withdrew is skipped with the code `disproved`. */
  readonly proof?: ProofSummary;
}

export interface ProofSummary {
  readonly command: string;
  readonly runs: number;
  /** The Spring contexts that started before any change. With none, only the exit status was compared. */
  readonly contexts: number;
  /** The members and classes that were changed. One that several phases changed counts once. */
  readonly changed: number;
  /** Those that a container had before and after, with the same beans. */
  readonly seen: number;
  readonly unseen: readonly (Place & { readonly reason: UnseenReason })[];
  readonly disproved: number;
}
