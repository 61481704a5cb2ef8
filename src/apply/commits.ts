import { git, gitRecords, repositoryOf, unlessGitFails } from '../workspace/git';
import { runCommand } from './processes/run-command';
import type { CommitMessage } from './commit-message';
import type { CommitLog } from './store/journal';

export function head(root: string): string {
  return git(root, ['rev-parse', '--verify', 'HEAD']);
}

/** Commits these files and nothing else that is staged. The user's hooks run. Says how git failed, if it did. */
export function commitFiles(
  root: string,
  paths: readonly string[],
  { subject, body }: CommitMessage,
  signal: AbortSignal,
): Promise<string | undefined> {
  return runCommit(root, ['-m', subject, '-m', body], paths, signal);
}

/** Adds what a hook wrote to the commit that it has just passed. The hooks that check it are not asked again. */
export function amendCommit(root: string, paths: readonly string[], signal: AbortSignal): Promise<string | undefined> {
  return runCommit(root, ['--amend', '--no-edit', '--no-verify'], paths, signal);
}

function runCommit(
  root: string,
  flags: readonly string[],
  paths: readonly string[],
  signal: AbortSignal,
): Promise<string | undefined> {
  // A command line has no room for thousands of paths.
  const args = ['commit', '--quiet', '--only', ...flags, '--pathspec-from-file=-', '--pathspec-file-nul'];
  const input = paths.map((path) => `:(literal)${path}\0`).join('');
  return runCommand({ program: 'git', args, input, folder: root }, signal);
}

export interface CommitsUndone {
  readonly removed: string[];
  readonly kept: string[];
}

/** Takes the apply's commits off the branch, unless something was built on them or they were pushed or tagged. */
export function takeBackCommits(root: string, log: CommitLog, paths: readonly string[]): CommitsUndone {
  const since = repositoryOf(root) && unlessGitFails(() => git(root, ['rev-list', '--reverse', `${log.base}..HEAD`]));
  const onBranch = since ? since.split('\n') : [];
  const own = onBranch.filter((id, index) => log.made.includes(id) || isBeingMade(root, log, id, index));
  const [first] = own;
  if (first === undefined || own.length < onBranch.length || isShared(root, first)) return { removed: [], kept: own };
  resetIndex(root, log.base, paths);
  git(root, ['update-ref', '-m', 'beanshift: undo', 'HEAD', log.base, own.at(-1)!]);
  return { removed: own, kept: [] };
}

/** What `git reset <commit> -- <paths>` does, which takes seconds for thousands of paths. */
export function resetIndex(root: string, commit: string, paths: readonly string[]): void {
  const { top, prefix } = repositoryOf(root)!;
  const wanted = new Set(paths.map((path) => prefix + path));
  const entries = gitRecords(root, ['ls-tree', '-r', '-z', '--full-name', commit]).filter((entry) =>
    wanted.has(entry.slice(entry.indexOf('\t') + 1)),
  );
  git(top, ['update-index', '-z', '--index-info'], entries.map((entry) => `${entry}\0`).join(''));
}

/** The run may have been killed after git committed and before the journal got the id. */
function isBeingMade(root: string, log: CommitLog, id: string, index: number): boolean {
  if (log.making === undefined || index !== log.made.length) return false;
  return git(root, ['cat-file', 'commit', id]).includes(log.making);
}

function isShared(root: string, id: string): boolean {
  const branch = unlessGitFails(() => git(root, ['symbolic-ref', 'HEAD']));
  const holders = git(root, ['for-each-ref', '--format=%(refname)', '--contains', id]).split('\n');
  return holders.some((ref) => ref !== '' && ref !== branch);
}
