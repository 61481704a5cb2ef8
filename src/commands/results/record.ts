import type { Result } from './result';

export interface RecordResult extends Result {
  /** Where the record was saved. Absent if no context started. */
  readonly file?: string;
  readonly contexts: number;
  /** Summed over the contexts. */
  readonly beans: number;
  /** The fields of the project's classes that hold beans. */
  readonly fields: number;
  /** Why the record is missing or may be incomplete. */
  readonly failed?: { readonly message: string };
}
