import type { Options } from '../config/options';
import type { Location } from '../plan/outcome';
import type { LanguageSurvey, ScanResult } from './results';
import { openJob, type Progress, resultOf } from './job';

/** Counts and cycles are those of the whole folder; the globs choose among the findings. */
export async function scanFolder(dir: string, options: Options, progress?: Progress): Promise<ScanResult> {
  const job = await openJob(dir, options, progress, { alone: true });
  job.progress('Resolving injection points');
  const isReported = ({ file }: Location): boolean => job.settings.isReported(file);
  const languages = [...job.projects].map(([language, project]): LanguageSurvey => {
    const survey = project.survey();
    return {
      language,
      ...survey,
      ambiguous: survey.ambiguous.filter(isReported),
      broken: survey.broken.filter(isReported),
      crowded: survey.crowded.filter(isReported),
    };
  });
  return resultOf(job, { languages: languages.filter(usesInjection) });
}

function usesInjection({ beans, byStyle, broken }: LanguageSurvey): boolean {
  return beans + byStyle.field + byStyle.setter + byStyle.constructor + broken.length > 0;
}
