import type { PhaseName } from '../../plan/options';
import type { PlanResult } from './plan';

/** `phases` holds only those that were written and kept. */
export interface ApplyResult extends PlanResult {
  readonly commits: readonly { readonly phase: PhaseName; readonly id: string }[];
  /** The phase that was taken back because `run` or its commit failed. Later phases did not run. */
  readonly failed?: { readonly phase: PhaseName; readonly message: string };
}
