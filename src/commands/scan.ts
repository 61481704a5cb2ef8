import type { Location } from '../plan/outcome';
import type { LanguageSurvey, ScanResult } from './results';
import { resultOf, type Session } from './session';

/** Counts and cycles are those of the whole project; the globs choose among the findings. */
export function scanSession(session: Session): ScanResult {
  session.progress('Resolving injection points');
  const isReported = ({ file }: Location): boolean => session.settings.isReported(file);
  const languages = [...session.projects].map(([language, project]): LanguageSurvey => {
    const survey = project.survey();
    return {
      language,
      ...survey,
      ambiguous: survey.ambiguous.filter(isReported),
      broken: survey.broken.filter(isReported),
      crowded: survey.crowded.filter(isReported),
    };
  });
  return resultOf(session, { languages: languages.filter(usesInjection) });
}

function usesInjection({ beans, byStyle, broken }: LanguageSurvey): boolean {
  return beans + byStyle.field + byStyle.setter + byStyle.constructor + broken.length > 0;
}
