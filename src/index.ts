import { applyJob } from './commands/apply';
import { describePlan } from './commands/plan';
import type { ApplyResult, PlanResult, ScanResult } from './commands/results';
import { scanFolder } from './commands/scan';
import { openJob, planJob } from './commands/job';
import { WRITE_OPTIONS, type WriteOptions } from './commands/options/apply';
import type * as Config from './config/options';
import { CHOICE_SCHEMAS, type Schema, withPhaseNames } from './config/schema';
import { validate } from './config/validate';
import { type BuiltInName, PHASE_NAMES } from './languages/codemods';
import { UserError } from './support/user-error';

export type { ApplyResult, PhaseResult, PlanResult, ScanResult } from './commands/results';
export type { Place, Skip } from './plan/outcome';

export type PhaseName = BuiltInName;
export type Options = Config.Options<PhaseName>;
export type PhaseOptions = Config.PhaseOptions<PhaseName>;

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
  validate(
    options,
    withPhaseNames({ type: 'object', properties: { ...CHOICE_SCHEMAS, config, ...more } }, PHASE_NAMES),
    'options',
  );
  return options;
}
