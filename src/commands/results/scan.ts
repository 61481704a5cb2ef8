import type { LanguageName } from '../../languages';
import type { PhaseName } from '../../plan/options';
import type { Survey } from '../../plan/project';
import type { CycleGroup } from './cycles';
import type { Result } from './result';

export interface LanguageSurvey extends Survey {
  readonly language: LanguageName;
  /** Codemods that have members to look at, the one to run next first. */
  readonly next: readonly { readonly phase: PhaseName; readonly members: number }[];
  readonly cycleGroups: readonly CycleGroup[];
}

export interface ScanResult extends Result {
  /** The languages that have beans or injection points. */
  readonly languages: readonly LanguageSurvey[];
}
