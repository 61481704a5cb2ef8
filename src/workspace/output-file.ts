import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../support/user-error';
import { causeOf } from './system-error';

/** Whether writing there destroys nothing: there is no file, or an empty one such as `mktemp` makes. */
export function isVacant(path: string): boolean {
  return !existsSync(path) || statSync(path).size === 0;
}

/** Writes beside the target and renames, so that a failed write leaves an earlier file whole. */
export function writeOutputFile(path: string, text: string): void {
  const existing = existsSync(path) ? statSync(path) : undefined;
  const target = existing?.isFile() ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    // A device or a pipe must not be replaced, and a folder gives the plainest error this way.
    if (existing && !existing.isFile()) return writeFileSync(path, text);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, text, { mode: existing?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
