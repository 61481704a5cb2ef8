import type { Options } from '../config/options';
import type { Location } from '../plan/outcome';
import type { Survey } from '../plan/project';
import { cycleGroupsOf } from './cycles';
import { nextCodemods, openJob, type Progress, resultOf } from './job';
import type { LanguageSurvey, ScanResult } from './results/scan';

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
      next: nextCodemods(job, project),
      cycleGroups: cycleGroupsOf(
        project.cycleEdges?.() ??
          survey.cycles.map((path) => path.slice(1).map((to, index) => ({ from: path[index]!, to }))),
      ),
      ambiguous: survey.ambiguous.filter(isReported),
      broken: survey.broken.filter(isReported),
      crowded: survey.crowded.filter(isReported),
    };
  });
  return resultOf(job, { languages: languages.filter(usesInjection) });
}

export function usesInjection({ beans, byStyle, broken }: Survey): boolean {
  return beans + byStyle.field + byStyle.setter + byStyle.constructor + broken.length > 0;
}
