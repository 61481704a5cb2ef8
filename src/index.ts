import { applyJob } from './commands/apply';
import { describePlan } from './commands/plan';
import type { ApplyResult, PlanResult, ScanResult } from './commands/results';
import { scanFolder } from './commands/scan';
import { openJob, planJob } from './commands/job';
import { WRITE_OPTIONS, type WriteOptions } from './commands/options/apply';
import type { Options } from './config/options';
import { CHOICE_SCHEMAS, type Schema } from './config/schema';
import { validate } from './config/validate';
import { UserError } from './support/user-error';

export type { ApplyResult, PhaseResult, PlanResult, ScanResult } from './commands/results';
export type { Options, PhaseOptions } from './config/options';
export type { PhaseName } from './plan/options';
export type { Place, Skip } from './plan/outcome';

export interface ApplyOptions extends Options, WriteOptions {}

/** Surveys the injection styles, cycles and faults of a project. Changes nothing. */
export async function scan(dir = '.', options: Options = {}): Promise<ScanResult> {
  return scanFolder(dir, checked(dir, options));
}

/** Works out each phase's diff and skips. Changes nothing. */
export async function plan(dir = '.', options: Options = {}): Promise<PlanResult> {
  const job = await openJob(dir, checked(dir, options));
  return describePlan(job, await planJob(job));
}

/** Writes the plan. When `run` fails, the promise still resolves, with `failed` in the result. */
export async function apply(dir = '.', options: ApplyOptions = {}): Promise<ApplyResult> {
  return applyJob(await openJob(dir, checked(dir, options, WRITE_OPTIONS)), options);
}

const FLAG: Schema = { type: 'boolean' };
const TEXT: Schema = { type: 'string', minLength: 1 };

function checked(dir: string, options: Options, more: Record<string, Schema> = {}): Options {
  const config = { anyOf: [TEXT, { ...FLAG, enum: [false] }] };
  if (typeof dir !== 'string') throw new UserError("Give the folder's path and then the options, as in plan('.', {}).");
  validate(dir, TEXT, 'dir');
  validate(options, { type: 'object', properties: { ...CHOICE_SCHEMAS, config, ...more } }, 'options');
  return options;
}
