import { languageOf, loadProjects } from '../languages';
import { problemsOf } from '../plan/project';
import { compareText, unique } from '../support/collections';
import { UserError } from '../support/user-error';
import { openRevision } from '../workspace/reading/revision-workspace';
import type { VerifyResult } from './results/verify';
import { resultOf, type Job } from './job';

export async function verifyJob(job: Job, against: string): Promise<VerifyResult> {
  const { folder, settings, projects, progress } = job;
  const { root } = job.workspace;
  progress(`Reading ${against}`);
  const workspace = openRevision(root, against);
  if (!workspace.paths.some(languageOf)) {
    throw new UserError(`${against} has no Java or TypeScript sources in ${root}, so there is nothing to compare.`);
  }
  const earlier = await loadProjects(workspace, settings.project);

  progress('Comparing the wiring');
  const differences = [...projects]
    .flatMap(([language, project]) => earlier.get(language)?.compare(project, settings.shared.options) ?? [])
    .filter(({ file }) => settings.isReported(file))
    .sort((left, right) => compareText(left.file, right.file) || left.line - right.line)
    .map(folder.locate);
  const brokenBefore = new Set(problemsOf(workspace, [...earlier.values()]).map(({ file }) => file));
  const brokenNow = unique(problemsOf(job.workspace, [...projects.values()]).map(({ file }) => file));
  const unverified = brokenNow.filter((file) => !brokenBefore.has(file)).map(folder.pathTo);
  return resultOf(job, { against, differences, unverified });
}
