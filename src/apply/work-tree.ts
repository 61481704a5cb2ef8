import { basename } from 'node:path';
import { CONFIG_NAME } from '../config/config-file';
import { someOf } from '../report/words';
import { UserError } from '../support/user-error';
import { git, gitRecords, repositoryOf, unlessGitFails } from '../workspace/git';
import { isPatchFile } from './patches';
import { STATE_FOLDER } from './state-folder';

export function requireCleanTree(root: string): void {
  let dirty: string[];
  try {
    dirty = uncommitted(root);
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
  const dirty = new Set(uncommitted(root));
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

/** Changed, staged and untracked paths under `root`, other than beanshift's own files. */
function uncommitted(root: string): string[] {
  const repository = repositoryOf(root);
  if (!repository) return [];
  return gitRecords(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--', '.'])
    .filter((record) => !(record.startsWith('??') && isOwnFile(record.slice(3))))
    .map((record) => record.slice(3 + repository.prefix.length))
    .filter((path) => !path.split('/').includes(STATE_FOLDER));
}

/** Setting up and reviewing a plan should not stand in the way of applying it. */
function isOwnFile(path: string): boolean {
  return basename(path) === CONFIG_NAME || isPatchFile(path) || /\.(?:html|sarif)$/.test(path);
}
