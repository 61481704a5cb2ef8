import type { PhaseName } from '../plan/options';
import type { PhasePlan } from '../plan/plan';
import { compareText, groupBy } from '../support/collections';
import { git, gitRecords, repositoryOf, unlessGitFails } from '../workspace/git';
import { runCommand } from './child';
import type { CommitLog } from './journal';

const SUBJECTS: Readonly<Record<PhaseName, string>> = {
  'explicit-bean-names': 'Give beans explicit names',
  'field-to-constructor': 'Inject dependencies through constructors',
  'qualifier-to-resource': 'Look up qualified dependencies by name',
  'autowired-to-resource': 'Replace @Autowired with @Resource',
  'resource-to-qualifier': 'Replace @Resource with @Autowired',
  'mocks-to-constructor': 'Pass mocks to constructors in tests',
};

export function head(root: string): string {
  return git(root, ['rev-parse', '--verify', 'HEAD']);
}

export function subjectOf(phase: PhaseName): string {
  return `${SUBJECTS[phase]} (${phase})`;
}

function bodyOf({ name, changed, skipped, files }: PhasePlan): string {
  const reasons = [...groupBy(skipped, (skip) => skip.code)]
    .sort(([leftCode, left], [rightCode, right]) => right.length - left.length || compareText(leftCode, rightCode))
    .map(([code, skips]) => `- ${code}: ${skips.length}`);
  return [
    `Made by beanshift's ${name} codemod.`,
    'Every injection point gets the same bean as before.',
    '',
    `Members changed: ${changed.length}`,
    `Files changed: ${files.length}`,
    ...(reasons.length > 0 ? [`Members left as they were: ${skipped.length}`, ...reasons] : []),
  ].join('\n');
}

/** Commits the phase's files and nothing else that is staged. The user's hooks run. Says how git failed, if it did. */
export function commitPhase(root: string, phase: PhasePlan, signal: AbortSignal): Promise<string | undefined> {
  const args = ['commit', '--quiet', '--only', '-m', subjectOf(phase.name), '-m', bodyOf(phase)];
  // A command line has no room for thousands of paths.
  args.push('--pathspec-from-file=-', '--pathspec-file-nul');
  const input = phase.files.map(({ path }) => `:(literal)${path}\0`).join('');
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
function resetIndex(root: string, commit: string, paths: readonly string[]): void {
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
