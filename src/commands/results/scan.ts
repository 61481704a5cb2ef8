import type { LanguageName } from '../../languages';
import type { Survey } from '../../plan/project';
import type { Result } from './result';

export interface LanguageSurvey extends Survey {
  readonly language: LanguageName;
}

export interface ScanResult extends Result {
  /** The languages that have beans or injection points. */
  readonly languages: readonly LanguageSurvey[];
}
