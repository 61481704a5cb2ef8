import { dirname } from 'node:path';
import { someOf } from '../support/words';
import { UserError } from '../support/user-error';
import { realFolder } from '../workspace/reading/disk-workspace';
import { type CommitsUndone, takeBackCommits } from './commits';
import { dropPending, type JournalFile, loadJournal, renameJournal } from './store/journal';
import { withLock } from './store/lock';
import { currentBytes, digestOf, discardDraft, inBatches, replaceFile, requireWritable } from './store/replace-files';
import { Rescue } from './store/rescue';
import { FINISHED, hasJournal, PENDING, STATE_FOLDER, stateFiles } from './store/state-folder';

export interface Undone {
  files: string[];
  /** After `apply --commit`: the commits that were taken off the branch, or that had to stay on it. */
  commits: CommitsUndone;
  warnings: string[];
}

interface Changed extends JournalFile {
  /** What the file holds now, if that may be somebody's work. */
  readonly atRisk?: Buffer;
}

/** Restores the files of the last apply, finished or not. If one was edited since, none is touched. */
export async function undo(folder: string): Promise<Undone> {
  const root = realFolder(folder);
  if (stateFiles(root).length === 0) throw nothingToUndo(root);
  return withLock(root, async () => {
    const name = hasJournal(root, PENDING) ? PENDING : FINISHED;
    if (!hasJournal(root, name)) throw nothingToUndo(root);
    const journal = loadJournal(root, name);
    const changed = filesToRestore(root, journal.files, name);
    const paths = journal.files.map((file) => file.path);

    // From here on, the next `undo` takes up the work of one that is cut short.
    if (name === FINISHED) renameJournal(root, FINISHED, PENDING);
    try {
      for (const path of paths) discardDraft(root, path);
      const rescue = new Rescue(root);
      for (const { path, atRisk } of changed) if (atRisk) await rescue.keep(path, atRisk);
      await inBatches(changed, ({ path, original }) => replaceFile(root, path, original));
      const commits = journal.commits ? takeBackCommits(root, journal.commits, paths) : { removed: [], kept: [] };
      dropPending(root);
      return { files: changed.map((file) => file.path).sort(), commits, warnings: rescue.note ? [rescue.note] : [] };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${error.message}\nThe undo is not finished. When that is mended, run it again.`);
    }
  });
}

function nothingToUndo(root: string): UserError {
  let hint = '';
  for (let folder = root; !hint && folder !== dirname(folder); folder = dirname(folder)) {
    const above = dirname(folder);
    if (hasJournal(above, FINISHED) || hasJournal(above, PENDING)) hint = ` There is one in ${above}: run undo there.`;
  }
  return new UserError(`There is no apply to undo in ${root}.${hint}`);
}

function filesToRestore(root: string, files: readonly JournalFile[], journalName: string): Changed[] {
  const changed: Changed[] = [];
  const edited: string[] = [];
  for (const file of files) {
    const current = currentBytes(root, file.path);
    if (current?.equals(file.original)) continue;
    const digest = current ? digestOf(current) : '';
    if (file.written.includes(digest)) {
      changed.push(file.foreign?.includes(digest) ? { ...file, atRisk: current } : file);
    } else if (current && file.unsettled) changed.push({ ...file, atRisk: current });
    else edited.push(current ? file.path : `${file.path} (deleted)`);
  }
  if (edited.length > 0) {
    throw new UserError(
      `Cannot undo, because these files were edited since the apply: ${someOf(edited)}. Nothing was changed. ` +
        `Take those edits back, or delete ${STATE_FOLDER}/${journalName} to keep the tree as it is.`,
    );
  }
  for (const { path } of changed) requireWritable(root, path);
  return changed;
}
