import type { PlanPart } from '../plan/parts';
import type { Plan } from '../plan/plan';
import { unique } from '../support/collections';
import { UserError } from '../support/user-error';
import type { WritableFolder } from '../workspace/reading/disk-workspace';
import { head } from './commits';
import { interruptedApply } from './interrupted';
import { requireCleanTree, requireCommittable, requireRepository, requireUntouchedAndWritable } from './preconditions';
import { type Commands, type Outcome, Rollout } from './rollout';
import { type Step, stepsOf } from './steps';
import { netReplacements } from './store/replace-files';
import { transact } from './transaction';

export interface ApplyOptions extends Commands {
  readonly allowDirty?: boolean;
  /** Make one git commit for each step. */
  readonly commit?: boolean;
  /** The steps, in place of the plan's phases. */
  readonly parts?: readonly PlanPart[];
  /** The real paths of files that the run was told to read. They do not make the tree dirty. */
  readonly inputs?: readonly string[];
}

export interface Applied extends Outcome {
  files: string[];
  warnings?: string[];
}

/** Throws a `UserError` if `applyPlan` would refuse to start. */
export function requireApplicable(target: WritableFolder, plan: Plan, options: ApplyOptions): void {
  checkedSteps(target, plan, options);
}

/** Writes the plan. A fault or Ctrl-C restores every file and throws a `UserError`. */
export async function applyPlan(target: WritableFolder, plan: Plan, options: ApplyOptions): Promise<Applied> {
  const steps = checkedSteps(target, plan, options);
  if (steps.length === 0) return { files: [], commits: [] };
  const commits = options.commit ? { base: head(target.root), made: [] } : undefined;
  const runsCommands = Boolean(options.commit || options.run || options.formatter);

  return transact(target.root, { commits, runsCommands }, async (transaction) => {
    const everything = steps.flatMap((step) => step.replacements);
    await transaction.announce(everything);
    const rollout = runsCommands ? new Rollout(transaction, options, commits) : undefined;
    if (!rollout) await transaction.write(netReplacements(everything));
    const outcome = (await rollout?.run(steps)) ?? { commits: [] };
    await transaction.finish();

    const { rescueNote } = transaction;
    const warnings = [...(rollout?.warnings ?? []), ...(rescueNote && !outcome.failed ? [rescueNote] : [])];
    return { files: transaction.changedPaths.sort(), ...outcome, ...(warnings.length > 0 && { warnings }) };
  });
}

/** None if the plan leaves every file as it is. */
function checkedSteps(target: WritableFolder, plan: Plan, options: ApplyOptions): Step[] {
  const { root } = target;
  const unfinished = interruptedApply(root);
  if (unfinished) throw new UserError(unfinished);
  if (options.commit) requireRepository(root);

  const steps = stepsOf(target, plan, options.parts);
  const everything = steps.flatMap((step) => step.replacements);
  if (netReplacements(everything).length === 0) return [];
  if (!options.allowDirty) requireCleanTree(root, options.inputs ?? []);
  const paths = unique(everything.map((replacement) => replacement.path));
  if (options.commit) requireCommittable(root, paths);
  requireUntouchedAndWritable(target, paths);
  return steps;
}
