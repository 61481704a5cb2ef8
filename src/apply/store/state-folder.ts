import { existsSync, lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../support/user-error';

/** Holds the journal and the lock. */
export const STATE_FOLDER = '.beanshift';

/** The journal of an apply or undo that has not ended. One rename makes it the journal of the last apply. */
export const PENDING = 'pending.json';
export const FINISHED = 'journal.json';
export type JournalName = typeof PENDING | typeof FINISHED;

export function statePath(root: string, name = ''): string {
  return join(root, STATE_FOLDER, name);
}

export function hasJournal(root: string, name: JournalName): boolean {
  return existsSync(statePath(root, name));
}

export function createStateFolder(root: string): void {
  const existing = lstatSync(statePath(root), { throwIfNoEntry: false });
  if (existing && !existing.isDirectory()) {
    throw new UserError(`${statePath(root)} must be a plain folder, since it holds the journal. Move it away.`);
  }
  mkdirSync(statePath(root), { recursive: true });
}

export function stateFiles(root: string): string[] {
  try {
    return readdirSync(statePath(root));
  } catch {
    return [];
  }
}

/** Removes `last`, and the folder too if nothing else is kept there. */
export function leaveStateFolder(root: string, last: string): void {
  const isSpent = stateFiles(root).every((name) => name === last || name === '.gitignore');
  try {
    if (isSpent) rmSync(statePath(root, '.gitignore'), { force: true });
    rmSync(statePath(root, last), { force: true });
    if (isSpent) rmdirSync(statePath(root));
  } catch {
    // Another run has just moved in, or the disk has failed. A lock that stays is ignored once this process ends.
  }
}
