import { applyPlan } from '../apply/apply';
import type { WriteOptions } from '../config/options';
import { describePlan } from './plan';
import type { ApplyResult } from './results';
import { planOf, type Job } from './job';

/** `lines` says whether places are given as the files were, like those of a plan, or as they have become. */
export async function applyJob(
  job: Job,
  { allowDirty = false, commit = false, run }: WriteOptions,
  lines: 'before' | 'after' = 'before',
): Promise<ApplyResult> {
  const plan = planOf(job);
  job.progress(undefined);
  const { commits, failed } = await applyPlan(job.folder, plan, { allowDirty, commit, run });
  const kept = plan.phases.slice(0, failed?.index);
  return {
    ...describePlan(job, { ...plan, phases: kept }, lines === 'after' ? kept.length : 0),
    commits,
    ...(failed && { failed: { phase: failed.phase, message: failed.message } }),
  };
}
