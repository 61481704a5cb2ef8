import type { Difference } from '../../plan/project';
import type { Result } from './result';

export interface VerifyResult extends Result {
  readonly against: string;
  readonly differences: readonly Difference[];
  /** Files that were sound in the revision and now cannot be used, so that their wiring is unknown. */
  readonly unverified: readonly string[];
}
