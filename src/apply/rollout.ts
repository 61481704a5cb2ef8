import type { PhaseName } from '../plan/options';
import { UserError } from '../support/user-error';
import { count, someOf } from '../support/words';
import { gitRecords } from '../workspace/git';
import { runCommand } from './processes/run-command';
import { messageOf } from './commit-message';
import { amendCommit, commitFiles, head, resetIndex } from './commits';
import { runFormatter } from './processes/formatter';
import { rewritesOf, RewriteWatcher } from './rewrites';
import type { Step } from './steps';
import type { CommitLog } from './store/journal';
import { changedMeanwhile } from './store/replace-files';
import type { Transaction } from './transaction';
import { modifiedFiles } from './work-tree';

/** What follows the writing of each step, in this order. */
export interface Commands {
  /** A shell command that is given the step's files. */
  readonly formatter?: string;
  /** A shell command to run in the project's folder. */
  readonly run?: string;
  /** The template of the commit's subject. */
  readonly message?: string;
}

/** A step in a result. For a part, the phase is the first that changes something in it. */
export interface StepName {
  phase: PhaseName;
  part?: string;
}

export interface Outcome {
  commits: (StepName & { id: string })[];
  /** A command or the commit failed. That step was taken back, and the ones before it stay. */
  failed?: StepName & { index: number; message: string };
}

/** Writes step after step, with the user's commands and a commit after each. */
export class Rollout {
  private readonly root: string;
  private readonly watcher: RewriteWatcher;

  constructor(
    private readonly transaction: Transaction,
    private readonly commands: Commands,
    private readonly log: CommitLog | undefined,
  ) {
    this.root = transaction.root;
    this.watcher = new RewriteWatcher(transaction);
  }

  get warnings(): string[] {
    const kept = new Set(this.transaction.changedPaths);
    const others = [...this.watcher.bystanders].filter((path) => kept.has(path));
    if (others.length === 0) return [];
    const files = count(others.length, 'file');
    return [`A command or hook reformatted ${files} outside the plan, now part of the change: ${someOf(others)}.`];
  }

  async run(steps: readonly Step[]): Promise<Outcome> {
    const { transaction, log } = this;
    const commits: Outcome['commits'] = [];
    for (const step of steps) {
      const { part, index } = step;
      const name = { phase: step.phases[0]!.name, ...(part !== undefined && { part }) };
      await transaction.write(step.replacements);
      const failure = (await this.format()) ?? (await this.check()) ?? (log && (await this.commit(step, log)));
      if (failure) {
        const paths = transaction.stepPaths;
        await transaction.takeBackStep();
        if (log) resetIndex(this.root, 'HEAD', paths);
        const what = part === undefined ? `${name.phase}, so that phase was` : `${part}, so its changes were`;
        const message = [`${failure} after ${what} taken back.`, transaction.rescueNote].filter(Boolean).join(' ');
        return { commits, failed: { ...name, index, message } };
      }
      if (log) commits.push({ ...name, id: log.made.at(-1)! });
    }
    return { commits };
  }

  /** With commits, git shows which files changed. Without, some may be unknown to it. */
  private get suspects(): string[] {
    return this.log ? [] : this.transaction.paths;
  }

  private async format(): Promise<string | undefined> {
    const { formatter } = this.commands;
    if (!formatter) return undefined;
    const failure = await runFormatter(formatter, this.root, this.transaction.stepPaths, this.transaction.signal);
    await this.watcher.adoptAfter('formatter', this.suspects);
    return failure && `The formatter \`${formatter}\` ${failure}`;
  }

  private async check(): Promise<string | undefined> {
    const { run } = this.commands;
    if (!run) return undefined;
    const failure = await runCommand({ program: run, folder: this.root }, this.transaction.signal);
    await this.watcher.adoptAfter('check', this.suspects);
    return failure && `The check \`${run}\` ${failure}`;
  }

  private async commit(step: Step, log: CommitLog): Promise<string | undefined> {
    const { root, transaction, watcher } = this;
    // What somebody saved while the check ran is not ours to commit.
    const [edited] = rewritesOf(transaction, transaction.stepPaths);
    if (edited) {
      const advice = 'If --run rewrites code on purpose, give that command as --formatter.';
      throw new UserError(`${changedMeanwhile(edited.path).message} ${advice}`);
    }
    const message = messageOf(step, this.commands.message);
    log.making = message.subject;
    await transaction.saveJournal();

    const attempt = (): Promise<string | undefined> =>
      commitFiles(root, transaction.stepPaths, message, transaction.signal);
    let failure = await attempt();
    // Many a hook reformats and then fails, to have the result looked at. It passes the second time.
    if (failure && (await watcher.adoptAfter('hook', []))) failure = await attempt();
    if (failure) await watcher.adoptAfter('hook', []);
    else await this.settleCommit();

    if (!failure) log.made.push(head(root));
    delete log.making;
    return failure && `\`git commit\` ${failure}`;
  }

  /** A hook that passed may have rewritten files and staged them, in an index of its own, or left them unstaged. */
  private async settleCommit(): Promise<void> {
    const { root, transaction, watcher } = this;
    const committed = gitRecords(root, [
      'diff-tree',
      '-r',
      '-z',
      '--name-only',
      '--relative',
      '--no-commit-id',
      'HEAD',
    ]);
    if (!(await watcher.adoptAfter('hook', committed))) return;
    const paths = transaction.stepPaths;
    resetIndex(root, 'HEAD', paths);
    const modified = new Set(modifiedFiles(root));
    if (!paths.some((path) => modified.has(path))) return;
    const failure = await amendCommit(root, paths, transaction.signal);
    if (failure) throw new UserError(`\`git commit --amend\` ${failure}, as it took in what a hook had rewritten.`);
    await watcher.adoptAfter('hook', []);
  }
}
