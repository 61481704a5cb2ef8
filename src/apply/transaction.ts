import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { groupBy } from '../support/collections';
import { UserError } from '../support/user-error';
import { takeBackCommits } from './commits';
import { type CommitLog, dropPending, type Journal, renameJournal, savePending } from './journal';
import {
  cannotWrite,
  currentBytes,
  digestOf,
  inBatches,
  type Replacement,
  replaceFile,
  replaceFiles,
} from './replace-files';
import { FINISHED, PENDING, STATE_FOLDER } from './state-folder';

/** The writes of one apply. The journal is on the disk before the first of them. */
export class Transaction {
  private readonly journal: Journal;
  private readonly ownDigests: ReadonlySet<string>;
  /** For each step so far, the files that were really replaced. */
  private readonly done: Replacement[][] = [];
  private readonly rescueFolder = `${STATE_FOLDER}/rescued-${new Date().toISOString().replaceAll(':', '-')}`;
  private hasRescued = false;

  constructor(
    private readonly root: string,
    replacements: readonly Replacement[],
    commits: CommitLog | undefined,
  ) {
    const files = [...groupBy(replacements, (replacement) => replacement.path)].map(([path, own]) => ({
      path,
      original: own[0]!.before,
      written: own.map((replacement) => digestOf(replacement.after)),
    }));
    this.journal = { files, commits };
    this.ownDigests = new Set(files.flatMap((file) => file.written));
  }

  /** The files that now differ from what they were. */
  get files(): string[] {
    return netReplacements(this.done.flat()).map((replacement) => replacement.path);
  }

  /** What to add to a message about taking files back. */
  get rescueNote(): string {
    return this.hasRescued ? ` Files that something else changed meanwhile were copied to ${this.rescueFolder}.` : '';
  }

  saveJournal(): Promise<void> {
    return savePending(this.root, this.journal);
  }

  async write(step: readonly Replacement[], signal: AbortSignal): Promise<void> {
    const replaced: Replacement[] = [];
    this.done.push(replaced);
    await replaceFiles(this.root, step, (replacement) => replaced.push(replacement), signal);
  }

  async takeBackStep(): Promise<void> {
    await inBatches(this.done.at(-1) ?? [], (replacement) => this.restore(replacement));
    this.done.pop();
  }

  /** An apply that has left nothing behind keeps the journal of the one before. */
  finish(): void {
    if (this.done.flat().length > 0) renameJournal(this.root, PENDING, FINISHED);
    else dropPending(this.root);
  }

  /** Restores everything after a fault, and gives the error to throw. */
  async rollBack(cause: unknown): Promise<unknown> {
    let outcome = 'Nothing was changed.';
    try {
      await inBatches(netReplacements(this.done.flat()), (replacement) => this.restore(replacement));
      const { commits, files } = this.journal;
      const paths = files.map((file) => file.path);
      if (commits && takeBackCommits(this.root, commits, paths).kept.length > 0) {
        outcome = 'Every file was restored. The commits that were made stay, since others build on them.';
      } else if (this.done.flat().length > 0) outcome = 'Every file was restored.';
      dropPending(this.root);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      outcome = `Restoring failed too: ${error.message} When that is mended, run \`beanshift undo\`.`;
    }
    return cause instanceof UserError ? new UserError(`${cause.message} ${outcome}${this.rescueNote}`) : cause;
  }

  private async restore({ path, before }: Replacement): Promise<void> {
    const current = currentBytes(this.root, path);
    if (current?.equals(before)) return;
    // The check may have reformatted the file, or somebody may have saved it while the check ran.
    if (current && !this.ownDigests.has(digestOf(current))) await this.rescue(path, current);
    await replaceFile(this.root, path, before);
  }

  private async rescue(path: string, bytes: Buffer): Promise<void> {
    const copy = `${this.rescueFolder}/${path}`;
    try {
      mkdirSync(dirname(join(this.root, copy)), { recursive: true });
    } catch (error) {
      throw cannotWrite(copy, error);
    }
    await replaceFile(this.root, copy, bytes);
    this.hasRescued = true;
  }
}

/** One replacement for each file, from its first content to its last, without the files that end as they began. */
export function netReplacements(replacements: readonly Replacement[]): Replacement[] {
  return [...groupBy(replacements, (replacement) => replacement.path)]
    .map(([path, own]) => ({ path, before: own[0]!.before, after: own.at(-1)!.after }))
    .filter(({ before, after }) => !before.equals(after));
}
