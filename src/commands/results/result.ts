import type { CodemodWords } from '../../plan/codemod';
import type { Problem } from '../../workspace/workspace';

/** What every command returns, and prints under --json. Fields are public: add to them, never rename one. */
export interface Result {
  readonly version: 1;
  /** Files that could not be used, or only in part. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
  /** The words and skip codes of the codemods that --plugin and --transform added, if any. */
  readonly addedCodemods?: readonly CodemodWords[];
}
