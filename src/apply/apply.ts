import type { PhaseName } from '../plan/options';
import type { PhasePlan, Plan } from '../plan/plan';
import { unique } from '../support/collections';
import { UserError } from '../support/user-error';
import type { WritableFolder } from '../workspace/disk-workspace';
import { runCommand } from './child';
import { commitPhase, head, subjectOf } from './commits';
import { INTERRUPTED, interruptedApply } from './interrupted';
import type { CommitLog } from './journal';
import { withLock } from './lock';
import { changedMeanwhile, type Replacement, requireContent, requireWritable } from './replace-files';
import { hasJournal, PENDING } from './state-folder';
import { netReplacements, Transaction } from './transaction';
import { requireCleanTree, requireCommittable, requireRepository } from './work-tree';

export interface ApplyOptions {
  readonly allowDirty: boolean;
  /** Make one git commit for each phase that changes something. */
  readonly commit: boolean;
  /** A shell command to run in the project's folder after each phase that changes something. */
  readonly run?: string;
}

export interface Applied {
  files: string[];
  commits: { phase: PhaseName; id: string }[];
  /** The check or the commit failed. That phase was taken back, and the ones before it stay. */
  failed?: { phase: PhaseName; index: number; message: string };
}

interface Step {
  readonly phase: PhasePlan;
  /** The phase's position in the plan, which may run one codemod twice. */
  readonly index: number;
  readonly replacements: readonly Replacement[];
}

interface Rollout {
  readonly root: string;
  readonly transaction: Transaction;
  readonly signal: AbortSignal;
  readonly check: string | undefined;
  readonly log: CommitLog | undefined;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes the plan. A fault or Ctrl-C restores every file and throws a `UserError`. */
export async function applyPlan(target: WritableFolder, plan: Plan, options: ApplyOptions): Promise<Applied> {
  const { root } = target;
  const unfinished = interruptedApply(root);
  if (unfinished) throw new UserError(unfinished);
  if (options.commit) requireRepository(root);

  const steps = stepsOf(target, plan);
  const everything = steps.flatMap((step) => step.replacements);
  const net = netReplacements(everything);
  if (net.length === 0) return { files: [], commits: [] };
  if (!options.allowDirty) requireCleanTree(root);
  const paths = unique(everything.map((replacement) => replacement.path));
  if (options.commit) requireCommittable(root, paths);
  requireUntouchedAndWritable(target, paths);

  return withStopSignal((signal) =>
    withLock(root, async () => {
      if (hasJournal(root, PENDING)) throw new UserError(INTERRUPTED);
      const log = options.commit ? { base: head(root), made: [] } : undefined;
      const transaction = new Transaction(root, everything, log);
      try {
        await transaction.saveJournal();

        let outcome: Omit<Applied, 'files'> = { commits: [] };
        if (log || options.run) outcome = await rollOut(steps, { root, transaction, signal, check: options.run, log });
        else await transaction.write(net, signal);
        transaction.finish();
        return { files: transaction.files.sort(), ...outcome };
      } catch (error) {
        throw await transaction.rollBack(error);
      }
    }),
  );
}

function requireUntouchedAndWritable(target: WritableFolder, paths: readonly string[]): void {
  try {
    // An edit to any file that was read can make the plan wrong, as when it adds a subclass.
    const [stale] = target.changedSinceRead();
    if (stale !== undefined) throw changedMeanwhile(stale);
    for (const path of paths) requireWritable(target.root, path);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${error.message} Nothing was changed.`) : error;
  }
}

function stepsOf(target: WritableFolder, plan: Plan): Step[] {
  return plan.phases
    .map((phase, index) => ({
      phase,
      index,
      replacements: phase.files
        .filter(({ before, after }) => before !== after)
        .map(({ path, before, after }) => ({
          path,
          before: target.bytesOf(path, before),
          after: target.bytesOf(path, after),
        })),
    }))
    .filter((step) => step.replacements.length > 0);
}

async function rollOut(steps: readonly Step[], rollout: Rollout): Promise<Omit<Applied, 'files'>> {
  const { transaction, signal, log } = rollout;
  const commits: Applied['commits'] = [];
  for (const step of steps) {
    const phase = step.phase.name;
    await transaction.write(step.replacements, signal);
    const failure = (await runCheck(rollout)) ?? (await commit(step, rollout));
    if (failure) {
      await transaction.takeBackStep();
      const message = `${failure} after ${phase}, so that phase was taken back.${transaction.rescueNote}`;
      return { commits, failed: { phase, index: step.index, message } };
    }
    if (log) commits.push({ phase, id: log.made.at(-1)! });
  }
  return { commits };
}

async function runCheck({ root, check, signal }: Rollout): Promise<string | undefined> {
  const failure = check && (await runCommand({ program: check, folder: root }, signal));
  return failure ? `The check \`${check}\` ${failure}` : undefined;
}

async function commit(step: Step, { root, transaction, signal, log }: Rollout): Promise<string | undefined> {
  if (!log) return undefined;
  // What somebody saved while the check ran is not ours to commit.
  for (const { path, after } of step.replacements) requireContent(root, path, after);
  log.making = subjectOf(step.phase.name);
  await transaction.saveJournal();
  const failure = await commitPhase(root, step.phase, signal);
  if (!failure) log.made.push(head(root));
  delete log.making;
  await transaction.saveJournal();
  return failure && `\`git commit\` ${failure}`;
}

/** While `work` runs, Ctrl-C aborts it and does not end the process, so that it can clean up. */
async function withStopSignal<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const stop = (name: string): void => controller.abort(new UserError(`The apply was interrupted by ${name}.`));
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}
