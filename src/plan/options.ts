import type { CodemodOptions } from '../config/options';
import type { Place, Skip } from './outcome';

export { type CodemodOptions, DEFAULT_CODEMOD_OPTIONS, type ProjectOptions } from '../config/options';

/** @deprecated Import it from src/languages/codemods. */
export const PHASE_NAMES = [
  'explicit-bean-names',
  'field-to-constructor',
  'qualifier-to-resource',
  'autowired-to-resource',
  'resource-to-qualifier',
  'mocks-to-constructor',
] as const;

/** The name of a built-in codemod, or of one that the user loaded. */
export type PhaseName = (typeof PHASE_NAMES)[number] | (string & {});

/** @deprecated Import it from src/languages/codemods. */
export const DEFAULT_PHASES: readonly PhaseName[] = [
  'explicit-bean-names',
  'field-to-constructor',
  'qualifier-to-resource',
];

export interface PhaseSpec {
  readonly name: PhaseName;
  readonly options: CodemodOptions;
  /** Whether this phase may change a file. Every file is read regardless. */
  readonly canEdit: (path: string) => boolean;
  /** Why a member must stay as it is, if it must. Codemods treat it like an ignore comment. */
  readonly withheld?: (place: Place) => Pick<Skip, 'code' | 'message'> | undefined;
}
