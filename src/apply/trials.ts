import { UserError } from '../support/user-error';
import type { WritableFolder } from '../workspace/reading/disk-workspace';
import { noteOwnWrites, requireUntouchedAndWritable, staleFiles } from './preconditions';
import { runFormatter } from './processes/formatter';
import { rewritesOf, RewriteWatcher } from './rewrites';
import { changedMeanwhile, currentBytes, requireWritable } from './store/replace-files';
import { transact } from './transaction';

export interface Trials {
  /** Gives these files these texts, and every other file the content that it had at the start. */
  write(texts: ReadonlyMap<string, string>): Promise<void>;
  /** Runs the user's formatter on these files, as the apply will. */
  format(command: string, paths: readonly string[]): Promise<void>;
  /** Aborted by Ctrl-C. */
  readonly signal: AbortSignal;
}

/** Lets `work` try changes on the real files, and then restores them. After a kill, `undo` does. */
export async function withTrials<Result>(
  target: WritableFolder,
  work: (trials: Trials) => Promise<Result>,
  warn: (message: string) => void = () => {},
): Promise<Result> {
  const { root } = target;
  requireUntouchedAndWritable(target, []);
  return transact(root, { runsCommands: true }, async (transaction) => {
    const originals = new Map<string, Buffer>();
    const adoptRewrites = (): Promise<void> => transaction.adopt(rewritesOf(transaction, transaction.paths), false);
    const write = async (texts: ReadonlyMap<string, string>): Promise<void> => {
      await adoptRewrites();
      const fresh = [...texts.keys()].filter((path) => !originals.has(path));
      // The user's build may rewrite other files; those about to be tried must be as they were read.
      const [stale] = staleFiles(target).filter((path) => fresh.includes(path));
      if (stale !== undefined) throw changedMeanwhile(stale);
      for (const path of fresh) requireWritable(root, path);
      for (const path of fresh) originals.set(path, currentBytes(root, path)!);
      const replacements = [...originals]
        .map(([path, original]) => ({
          path,
          before: transaction.contentOf(path) ?? original,
          after: texts.has(path) ? target.bytesOf(path, texts.get(path)!) : original,
        }))
        .filter(({ before, after }) => !before.equals(after));
      await transaction.announce(replacements);
      await transaction.write(replacements);
    };
    const watcher = new RewriteWatcher(transaction);
    const format = async (command: string, paths: readonly string[]): Promise<void> => {
      const failure = await runFormatter(command, root, paths, transaction.signal);
      await watcher.adoptAfter('formatter', transaction.paths);
      if (failure) throw new UserError(`The formatter \`${command}\` ${failure}.`);
    };
    const result = await work({ write, format, signal: transaction.signal });
    await adoptRewrites();
    await transaction.takeBackAll();
    await transaction.finish();
    noteOwnWrites(target, transaction.paths);
    if (transaction.rescueNote) warn(transaction.rescueNote);
    return result;
  });
}
