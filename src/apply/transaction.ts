import { cached } from '../support/collections';
import { UserError } from '../support/user-error';
import { takeBackCommits } from './commits';
import { INTERRUPTED } from './interrupted';
import { differsInWhiteSpaceOnly } from './reformatting';
import { type CommitLog, dropPending, renameJournal, savePending } from './store/journal';
import { withLock } from './store/lock';
import {
  currentBytes,
  digestOf,
  inBatches,
  netReplacements,
  type Replacement,
  replaceFile,
  replaceFiles,
} from './store/replace-files';
import { Rescue } from './store/rescue';
import { FINISHED, hasJournal, PENDING } from './store/state-folder';

interface FileState {
  readonly original: Buffer;
  /** What the file should hold now. */
  current: Buffer;
  /** These two are as in the journal. */
  readonly written: Set<string>;
  readonly foreign: Set<string>;
}

export interface TransactionOptions {
  readonly commits?: CommitLog;
  /** Commands of the user's will run, and may rewrite files. */
  readonly runsCommands: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work` as the folder's only writer. A fault or Ctrl-C restores every file and throws a `UserError`. */
export async function transact<Result>(
  root: string,
  options: TransactionOptions,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stop = (name: string): void => controller.abort(new UserError(`The apply was interrupted by ${name}.`));
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    return await withLock(root, async () => {
      if (hasJournal(root, PENDING)) throw new UserError(INTERRUPTED);
      const transaction = new Transaction(root, options, controller.signal);
      try {
        return await work(transaction);
      } catch (error) {
        throw await transaction.rollBack(error);
      }
    });
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

/** The writes of one apply. Each is in the journal before it is on the disk. */
export class Transaction {
  private readonly states = new Map<string, FileState>();
  /** For each step so far, the files that were really replaced. */
  private readonly done: Replacement[][] = [];
  private readonly rescue: Rescue;

  constructor(
    readonly root: string,
    private readonly options: TransactionOptions,
    /** Aborted by Ctrl-C, which does not end the process, so that it can clean up. */
    readonly signal: AbortSignal,
  ) {
    this.rescue = new Rescue(root);
  }

  /** The files in the journal. */
  get paths(): string[] {
    return [...this.states.keys()];
  }

  /** The files that now differ from what they were. */
  get changedPaths(): string[] {
    return netReplacements(this.done.flat()).map(({ path }) => path);
  }

  /** The files that the last step changed, or a command after it. */
  get stepPaths(): string[] {
    return netReplacements(this.done.at(-1) ?? []).map(({ path }) => path);
  }

  get rescueNote(): string | undefined {
    return this.rescue.note;
  }

  /** What a file in the journal should hold now. */
  contentOf(path: string): Buffer | undefined {
    return this.states.get(path)?.current;
  }

  /** Puts writes in the journal. Of a file's first one, `before` is what `undo` restores. */
  async announce(replacements: readonly Replacement[]): Promise<void> {
    for (const { path, before, after } of replacements) this.stateOf(path, before).written.add(digestOf(after));
    await this.saveJournal();
  }

  saveJournal(unsettled = this.options.runsCommands): Promise<void> {
    const files = [...this.states].map(([path, { original, written, foreign }]) => ({
      path,
      original,
      written: [...written],
      ...(foreign.size > 0 && { foreign: [...foreign] }),
      ...(unsettled && { unsettled }),
    }));
    return savePending(this.root, { files, commits: this.options.commits });
  }

  /** Starts a step with announced writes. They replace what a formatter has made of the files, and it runs again. */
  async write(writes: readonly Pick<Replacement, 'path' | 'after'>[]): Promise<void> {
    this.done.push([]);
    const replacements = writes.map(({ path, after }) => ({ path, before: this.states.get(path)!.current, after }));
    // What is committed cannot be lost.
    for (const { path, before } of this.options.commits ? [] : replacements) await this.rescueIfForeign(path, before);
    await replaceFiles(this.root, replacements, (replacement) => this.record(replacement), this.signal);
  }

  /** Makes what a command wrote a part of the last step. Unless `isWanted`, it may be somebody's work too. */
  async adopt(rewrites: readonly Replacement[], isWanted: boolean): Promise<void> {
    if (rewrites.length === 0) return;
    for (const rewrite of rewrites) {
      const { path, before, after } = rewrite;
      const { foreign } = this.stateOf(path, before);
      const isOurs = !foreign.has(digestOf(before)) && (isWanted || differsInWhiteSpaceOnly(before, after));
      if (!isOurs) foreign.add(digestOf(after));
      this.record(rewrite);
    }
    await this.announce(rewrites);
  }

  async takeBackStep(): Promise<void> {
    await this.restore(this.done.at(-1) ?? []);
    this.done.pop();
  }

  async takeBackAll(): Promise<void> {
    await this.restore(this.done.flat());
    this.done.length = 0;
  }

  /** An apply that has left nothing behind keeps the journal of the one before. */
  async finish(): Promise<void> {
    if (this.done.flat().length === 0) return dropPending(this.root);
    if (this.options.runsCommands) await this.saveJournal(false);
    renameJournal(this.root, PENDING, FINISHED);
  }

  /** Restores everything after a fault, and gives the error to throw. */
  async rollBack(cause: unknown): Promise<unknown> {
    let outcome = this.done.flat().length > 0 ? 'Every file was restored.' : 'Nothing was changed.';
    try {
      await this.takeBackAll();
      const { commits } = this.options;
      if (commits && takeBackCommits(this.root, commits, this.paths).kept.length > 0) {
        outcome = 'Every file was restored. The commits that were made stay, since others build on them.';
      }
      dropPending(this.root);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      outcome = `Restoring failed too: ${error.message} When that is mended, run \`beanshift undo\`.`;
    }
    if (!(cause instanceof UserError)) return cause;
    return new UserError([cause.message, outcome, this.rescueNote].filter(Boolean).join(' '));
  }

  private stateOf(path: string, original: Buffer): FileState {
    return cached(this.states, path, () => ({ original, current: original, written: new Set(), foreign: new Set() }));
  }

  private record(replacement: Replacement): void {
    this.done.at(-1)!.push(replacement);
    this.states.get(replacement.path)!.current = replacement.after;
  }

  private restore(replacements: readonly Replacement[]): Promise<void> {
    return inBatches(netReplacements(replacements), async ({ path, before }) => {
      const current = currentBytes(this.root, path);
      if (!current?.equals(before)) {
        if (current) await this.rescueIfForeign(path, current);
        await replaceFile(this.root, path, before);
      }
      this.states.get(path)!.current = before;
    });
  }

  private async rescueIfForeign(path: string, bytes: Buffer): Promise<void> {
    const { original, written, foreign } = this.states.get(path)!;
    const digest = digestOf(bytes);
    if (foreign.has(digest) || !(written.has(digest) || bytes.equals(original))) await this.rescue.keep(path, bytes);
  }
}
