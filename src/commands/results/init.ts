import type { PhaseName } from '../../plan/options';
import type { Counts } from './plan';
import type { Result } from './result';

export interface InitResult extends Result {
  /** The config file that was written, from the folder. */
  readonly file: string;
  /** The phases in it, with what each would do today. */
  readonly phases: readonly (Counts & { readonly name: PhaseName })[];
  readonly summary: Counts;
  /** What was detected, such as the container and its version. */
  readonly notes: readonly string[];
}
