import type { CodemodOptions } from '../config/options';
import type { Place, Skip } from './outcome';

export { type CodemodOptions, DEFAULT_CODEMOD_OPTIONS, type ProjectOptions } from '../config/options';

/** The name of a built-in codemod, or of one that the user loaded. */
export type PhaseName = string;

export interface PhaseSpec {
  readonly name: PhaseName;
  readonly options: CodemodOptions;
  /** Whether this phase may change a file. Every file is read regardless. */
  readonly canEdit: (path: string) => boolean;
  /** Why a member must stay as it is, if it must. Codemods treat it like an ignore comment. */
  readonly withheld?: (place: Place) => Pick<Skip, 'code' | 'message'> | undefined;
}
