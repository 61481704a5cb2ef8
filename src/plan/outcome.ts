import type { Edit } from '../workspace/edits';
import type { SkipCode } from './reasons';

export interface Location {
  readonly file: string;
  readonly line: number;
}

/** A member of a class, or the class itself when `member` is empty. */
export interface Place extends Location {
  /** The full name. */
  readonly class: string;
  readonly member: string;
}

export interface Skip<Code extends string = SkipCode> extends Place {
  readonly code: Code;
  /** The cause in this case, in one sentence. The catalogue of reasons has the next step. */
  readonly message: string;
  /** The code that stands in the way, when it is somewhere else. */
  readonly culprit?: Location;
  /** The beans of a cycle in order, the first repeated at the end. */
  readonly cycle?: readonly string[];
}

/** Edits that land together or not at all. No two changes of a phase touch the same file. */
export interface Change {
  readonly members: readonly Place[];
  readonly edits: readonly Edit[];
}

/** What a codemod proposes. */
export interface Outcome<Code extends string = SkipCode> {
  readonly changes: readonly Change[];
  readonly skips: readonly Skip<Code>[];
  /** Things to say once for the phase, such as an assumption or where `@Lazy` was added. */
  readonly notes: readonly string[];
}
