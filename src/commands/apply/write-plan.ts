import { existsSync, realpathSync } from 'node:fs';
import { type ApplyOptions, applyPlan, requireApplicable } from '../../apply/apply';
import { requireValidTemplate } from '../../apply/commit-message';
import type { StepName } from '../../apply/rollout';
import { joinParts } from '../../plan/parts';
import type { Plan } from '../../plan/plan';
import { UserError } from '../../support/user-error';
import type { Job } from '../job';
import type { ShapingOptions } from '../options/write-plan';
import { partsOf } from '../parts';

type Options = Omit<ApplyOptions, 'parts' | 'inputs'> & ShapingOptions;

export interface Written {
  /** The phases or parts that were written and stay. */
  readonly kept: Plan;
  readonly commits: readonly (StepName & { readonly id: string })[];
  readonly failed?: StepName & { readonly message: string };
  readonly warnings: readonly string[];
}

/** Throws what `writePlan` would throw before it writes, for a caller with long work to do first. */
export function requireReady(job: Job, plan: Plan, options: Options): void {
  requireApplicable(job.folder, plan, checked(job, options));
}

export async function writePlan(job: Job, plan: Plan, options: Options): Promise<Written> {
  // Ordering the parts takes a while.
  if (options.by) requireReady(job, plan, options);
  const parts = options.by && partsOf(job, plan, options.by);
  job.progress(undefined);
  const { commits, failed, warnings = [] } = await applyPlan(job.folder, plan, { ...checked(job, options), parts });
  if (!failed) return { kept: plan, commits, warnings };
  const { index, ...failure } = failed;
  const kept = parts ? joinParts(plan, parts.slice(0, index)) : { ...plan, phases: plan.phases.slice(0, index) };
  return { kept, commits, failed: failure, warnings };
}

function checked({ settings, inputs: loaded }: Job, options: Options): ApplyOptions {
  for (const flag of ['by', 'message'] as const) {
    if (options[flag] !== undefined && !options.commit) throw new UserError(`--${flag} needs --commit.`);
  }
  if (options.message !== undefined) requireValidTemplate(options.message, options.by);
  // Any setting that names a file, such as that of --beans, is an input.
  const named = [...Object.values(settings.project).flat(), ...loaded];
  const inputs = named
    .filter((value) => typeof value === 'string' && existsSync(value))
    .map((file) => realpathSync(file));
  return { ...options, inputs };
}
