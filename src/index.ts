import { applyJob } from './commands/apply';
import { checkJob } from './commands/check';
import { explainPoint, parsePointName } from './commands/explain';
import { openJob, planJob } from './commands/job';
import { WRITE_OPTIONS, type WriteOptions } from './commands/options/apply';
import { CHECK_FLAGS, type CheckFlags } from './commands/options/check';
import { RECORD_OPTIONS, type RecordOptions } from './commands/options/record';
import { recordFolder } from './commands/record';
import type { RecordResult } from './commands/results/record';
import { describePlan } from './commands/plan';
import type { ApplyResult } from './commands/results/apply';
import type { CheckResult } from './commands/results/check';
import type { ExplainResult } from './commands/results/explain';
import type { PlanResult } from './commands/results/plan';
import type { ScanResult } from './commands/results/scan';
import type { UndoResult } from './commands/results/undo';
import type { VerifyResult } from './commands/results/verify';
import { scanFolder } from './commands/scan';
import { undoFolder } from './commands/undo';
import { verifyJob } from './commands/verify';
import type * as Config from './config/options';
import { CHOICE_SCHEMAS, OPTION_SCHEMAS, type Schema, withPhaseNames } from './config/schema';
import { validate } from './config/validate';
import type { Plugin } from './extensions/plugin';
import { type BuiltInName, PHASE_NAMES } from './languages/codemods';
import { UserError } from './support/user-error';

export type { PhaseResult } from './commands/results/plan';
export type { Library } from './libraries/definition/library';
export type { Codemod } from './plan/codemod';
export type { Change, Place, Skip } from './plan/outcome';
export type { ContainerDescription } from './typescript/containers/description';
export type { ProjectView } from './plan/project';
export type {
  ApplyResult,
  CheckResult,
  ExplainResult,
  PlanResult,
  Plugin,
  RecordResult,
  ScanResult,
  UndoResult,
  VerifyResult,
};

/** The name of a built-in codemod. */
export type PhaseName = BuiltInName;
export type PhaseOptions<Name extends string = PhaseName> = Config.PhaseOptions<Name>;
export type Options<Name extends string = PhaseName> = Config.Options<Name, Plugin>;
export interface ApplyOptions<Name extends string = PhaseName> extends Options<Name>, WriteOptions {}

/** Phases may have any name once plug-ins or transforms are given. */
type AnyOptions = Options | (Options<string> & ({ readonly plugins: object } | { readonly transforms: object }));

const TEXT: Schema = { type: 'string', minLength: 1 };

/** Surveys the injection styles, cycles and faults of a project. Changes nothing. */
export async function scan(dir = '.', options: AnyOptions = {}): Promise<ScanResult> {
  return scanFolder(dir, checked(dir, options));
}

/** Works out each phase's diff and skips. Changes nothing. */
export async function plan(dir = '.', options: AnyOptions = {}): Promise<PlanResult> {
  const job = await openJob(dir, checked(dir, options));
  return describePlan(job, await planJob(job));
}

/** Writes the plan. When `run` fails, the promise still resolves, with `failed` in the result. */
export async function apply(dir = '.', options: AnyOptions & WriteOptions = {}): Promise<ApplyResult> {
  return applyJob(await openJob(dir, checked(dir, options, WRITE_OPTIONS)), options);
}

/** Restores the files of the last `apply`. */
export async function undo(dir = '.'): Promise<UndoResult> {
  checked(dir, {});
  return undoFolder(dir);
}

/** Runs a command that starts Spring, and saves what each bean holds. When it fails, the result has `failed`. */
export async function record(dir: string, options: RecordOptions): Promise<RecordResult> {
  checked(dir, {});
  validate(options ?? {}, { type: 'object', properties: RECORD_OPTIONS, required: ['run', 'out'] }, 'options');
  return recordFolder(dir, options);
}

/** Lists what the plan would change, in `files` only if they are given. Findings do not reject the promise. */
export async function check(
  dir = '.',
  options: AnyOptions & CheckFlags & { readonly files?: readonly string[] } = {},
): Promise<CheckResult> {
  const job = await openJob(dir, checked(dir, options, { ...CHECK_FLAGS, files: { type: 'array', items: TEXT } }));
  return checkJob(job, options, options.files);
}

/** Lists the points that get another bean than they did in the git revision `against`. */
export async function verify(dir: string, options: AnyOptions & { readonly against: string }): Promise<VerifyResult> {
  return verifyJob(await openJob(dir, checked(dir, options ?? {}, { against: TEXT }, ['against'])), options.against);
}

/** Says which bean a point such as `Orders.payment` gets, and what each codemod would do with it. */
export async function explain(dir: string, options: AnyOptions & { readonly point: string }): Promise<ExplainResult> {
  checked(dir, options ?? {}, { point: TEXT }, ['point']);
  const name = parsePointName(options.point);
  return explainPoint(await openJob(dir, options), name, options.phases !== undefined);
}

function checked(
  dir: string,
  options: Config.Options,
  own: Record<string, Schema> = {},
  required?: string[],
): Config.Options {
  if (typeof dir !== 'string') throw new UserError("Give the folder's path and then the options, as in plan('.', {}).");
  validate(dir, TEXT, 'dir');
  const schema = { type: 'object', properties: { ...CHOICE_SCHEMAS, ...OPTION_SCHEMAS, ...own }, required };
  // The names that the user's code adds are checked once it is loaded.
  const names = (options?.plugins ?? options?.transforms) ? undefined : PHASE_NAMES;
  validate(options, withPhaseNames(schema, names), 'options');
  return options;
}
