import type * as ChildProcess from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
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

/** Runs git and gives its output. A failure is a `UserError` with git's own words. */
export function gitBytes(folder: string, args: readonly string[], input?: string): Buffer {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never start git
  const { spawnSync }: typeof ChildProcess = require('node:child_process');
  // Without --no-optional-locks, even `git status` writes the index.
  const result = spawnSync('git', ['--no-optional-locks', ...args], { cwd: folder, input, maxBuffer: Infinity });
  if (result.status === 0) return result.stdout;
  if (codeOf(result.error) === 'ENOENT') throw new UserError('git is not installed, or not on the PATH.');
  const words =
    result.stderr?.toString().trim().split('\n')[0] || (result.error ? causeOf(result.error) : 'no message');
  throw new UserError(`git ${args[0]} failed in ${folder}: ${words}`);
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
