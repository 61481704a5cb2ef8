import type { Result } from './result';

export interface UndoResult extends Result {
  readonly files: readonly string[];
  /** The commits of `apply --commit` that were taken off the branch, and those that had to stay. */
  readonly commits: { readonly removed: readonly string[]; readonly kept: readonly string[] };
}
