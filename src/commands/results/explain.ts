import type { PhaseName } from '../../plan/options';
import type { Place, Skip } from '../../plan/outcome';
import type { Resolution } from '../../plan/project';
import type { Result } from './result';

/** What one codemod, run alone, would do with a point. */
export type Verdict = { readonly phase: PhaseName } & (
  | { readonly action: 'change'; readonly files: readonly string[]; readonly diff: string }
  | ({ readonly action: 'skip' } & Omit<Skip, keyof Place>)
  | { readonly action: 'none'; readonly message: string }
);

export interface Explanation extends Place {
  /** One for each application, subclass or parameter that has an answer of its own. */
  readonly resolutions: readonly Omit<Resolution, keyof Place>[];
  readonly codemods: readonly Verdict[];
}

export interface ExplainResult extends Result {
  readonly points: readonly Explanation[];
}
