import { statSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../support/collections';
import { UserError } from '../support/user-error';
import { someOf } from '../support/words';
import type { WritableFolder } from '../workspace/reading/disk-workspace';
import { git, gitRecords, repositoryOf, unlessGitFails } from '../workspace/git';
import { changedMeanwhile, requireWritable } from './store/replace-files';
import { uncommittedWork } from './work-tree';

/** `inputs` are the real paths of files that the run was told to read. */
export function requireCleanTree(root: string, inputs: readonly string[]): void {
  let dirty: string[];
  try {
    dirty = uncommittedWork(root, inputs);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(
      `Cannot tell whether the work tree is clean. ${error.message}\nPass --allow-dirty to go on anyway.`,
    );
  }
  if (dirty.length === 0) return;
  throw new UserError(
    `The git work tree has uncommitted changes: ${someOf(dirty)}. Commit or stash them, or pass --allow-dirty.`,
  );
}

export function requireRepository(root: string): void {
  if (!repositoryOf(root)) throw new UserError(`--commit needs git, and ${root} is not in a git repository.`);
}

/** A commit takes whole files, so each one must hold nothing but what is committed already. */
export function requireCommittable(root: string, paths: readonly string[]): void {
  const dirty = new Set(uncommittedWork(root, []));
  const edited = paths.filter((path) => dirty.has(path));
  if (edited.length > 0) {
    throw new UserError(
      `--commit would commit your own uncommitted work in ${someOf(edited)}. Commit or stash it, or leave out --commit.`,
    );
  }
  // Any tag but H marks a file whose edits `git status` was told to overlook.
  const tracked = new Set(gitRecords(root, ['ls-files', '-z', '-v']));
  const foreign = paths.filter((path) => !tracked.has(`H ${path}`));
  if (foreign.length > 0) {
    throw new UserError(
      `--commit cannot commit files that this repository does not track or that belong to a submodule: ${someOf(foreign)}. Leave them out with --exclude, or leave out --commit.`,
    );
  }
  if (['GIT_AUTHOR_IDENT', 'GIT_COMMITTER_IDENT'].some((name) => !unlessGitFails(() => git(root, ['var', name])))) {
    throw new UserError('--commit needs to know who you are. Set user.name and user.email with `git config`.');
  }
}

export function requireUntouchedAndWritable(target: WritableFolder, paths: readonly string[]): void {
  try {
    // An edit to any file that was read can make the plan wrong, as when it adds a subclass.
    const [stale] = staleFiles(target);
    if (stale !== undefined) throw changedMeanwhile(stale);
    for (const path of paths) requireWritable(target.root, path);
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${error.message} Nothing was changed.`) : error;
  }
}

/** When trials last restored each file. Putting its old time back too would fool the user's incremental build. */
const restoredAt = new WeakMap<WritableFolder, Map<string, number | undefined>>();

export function noteOwnWrites(target: WritableFolder, paths: readonly string[]): void {
  const times = cached(restoredAt, target, () => new Map());
  for (const path of paths) times.set(path, modifiedAt(target, path));
}

/** The files that something else has saved or removed since they were read. */
export function staleFiles(target: WritableFolder): string[] {
  const times = restoredAt.get(target);
  return target.changedSinceRead().filter((path) => !times?.has(path) || times.get(path) !== modifiedAt(target, path));
}

function modifiedAt({ root }: WritableFolder, path: string): number | undefined {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs;
}
