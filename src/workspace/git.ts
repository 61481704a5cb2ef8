import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { lazily } from '../support/lazily';
import { UserError } from '../support/user-error';
import { causeOf, codeOf } from './system-error';

export interface Repository {
  readonly top: string;
  /** The way from `top` to the folder that was asked about: '' or ending in a slash. */
  readonly prefix: string;
}

/** The repository that holds a folder, found without starting git. */
export function repositoryOf(folder: string): Repository | undefined {
  for (let top = folder; ; top = dirname(top)) {
    const marker = join(top, '.git');
    // In a submodule or a linked work tree, .git is a file.
    if (existsSync(join(marker, 'HEAD')) || (existsSync(marker) && statSync(marker).isFile())) {
      return { top, prefix: top === folder ? '' : `${relative(top, folder).replaceAll(sep, '/')}/` };
    }
    if (dirname(top) === top) return undefined;
  }
}

/** Where git keeps a checkout's own state, and what all worktrees of its repository share. */
export function gitFoldersOf(top: string): { own: string; common: string } {
  const marker = join(top, '.git');
  const own = pathIn(marker, top) ?? marker;
  return { own, common: pathIn(join(own, 'commondir'), own) ?? own };
}

function pathIn(file: string, base: string): string | undefined {
  try {
    return resolve(
      base,
      readFileSync(file, 'utf8')
        .replace(/^gitdir:/, '')
        .trim(),
    );
  } catch {
    return undefined;
  }
}

/** Runs git and gives its output. A failure is a `UserError` with git's own words. */
export function gitBytes(folder: string, args: readonly string[], input?: string): Buffer {
  const { spawnSync } = lazily.childProcess();
  // Without --no-optional-locks, even `git status` writes the index.
  const options = { cwd: folder, input, maxBuffer: Infinity, env: environment() };
  const result = spawnSync('git', ['--no-optional-locks', ...args], options);
  if (result.status === 0) return result.stdout;
  if (codeOf(result.error) === 'ENOENT') throw new UserError('git is not installed, or not on the PATH.');
  const words =
    result.stderr?.toString().trim().split('\n')[0] || (result.error ? causeOf(result.error) : 'no message');
  throw new UserError(`git ${args[0]} failed in ${folder}: ${words}`);
}

/** What git sets for a hook. Git would take them to be about whichever folder it is then started in. */
const OF_ANOTHER_FOLDER = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE'];

function environment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_ANOTHER_FOLDER.includes(name));
  // A partial clone would fetch what it lacks from the network, one file at a time.
  return { ...Object.fromEntries(inherited), GIT_NO_LAZY_FETCH: '1' };
}

export function git(folder: string, args: readonly string[], input?: string): string {
  return gitBytes(folder, args, input).toString().replace(/\n$/, '');
}

/** The records of a command that was given -z. */
export function gitRecords(folder: string, args: readonly string[]): string[] {
  return git(folder, args).split('\0').filter(Boolean);
}

/** For questions that git answers by failing. */
export function unlessGitFails<Value>(ask: () => Value): Value | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
