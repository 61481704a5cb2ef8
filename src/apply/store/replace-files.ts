import { accessSync, constants, readFileSync, realpathSync, renameSync, rmSync, type Stats, statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import { groupBy } from '../../support/collections';
import { UserError } from '../../support/user-error';
import { causeOf, codeOf } from '../../workspace/system-error';

export interface Replacement {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/** One replacement for each file, from its first content to its last, without the files that end as they began. */
export function netReplacements(replacements: readonly Replacement[]): Replacement[] {
  return [...groupBy(replacements, (replacement) => replacement.path)]
    .map(([path, own]) => ({ path, before: own[0]!.before, after: own.at(-1)!.after }))
    .filter(({ before, after }) => !before.equals(after));
}

/** Flushing is what takes the time, and the disk serves several flushes at once. */
const PARALLEL_WRITES = 16;

export function digestOf(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex');
}

export function cannotWrite(path: string, error: unknown): UserError {
  return error instanceof UserError ? error : new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
}

/** Undefined for a file that is gone. */
export function currentBytes(root: string, path: string): Buffer | undefined {
  try {
    return readFileSync(join(root, path));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

export function changedMeanwhile(path: string): UserError {
  return new UserError(`${path} changed after beanshift read it.`);
}

export function requireContent(root: string, path: string, expected: Buffer): void {
  if (!currentBytes(root, path)?.equals(expected)) throw changedMeanwhile(path);
}

export function requireWritable(root: string, path: string): void {
  const file = join(root, path);
  try {
    requireNoLink(root, path);
    // A rename would replace a read-only file without complaint, and to root every file is writable.
    if ((statSync(file).mode & 0o222) === 0) throw new UserError(`Cannot write ${path}: it is read-only.`);
    accessSync(file, constants.W_OK);
    accessSync(dirname(file), constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function requireNoLink(root: string, path: string): void {
  if (realpathSync.native(join(root, path)) !== join(root, path)) {
    throw new UserError(`Cannot write ${path}: it is reached through a symbolic link.`);
  }
}

/**
 * Writes every new content beside its file, then renames them into place. A full disk therefore shows before
 * the first file changes, and each file is whole at every moment.
 */
export async function replaceFiles(
  root: string,
  replacements: readonly Replacement[],
  onReplaced: (replacement: Replacement) => void,
  signal: AbortSignal,
): Promise<void> {
  try {
    await inBatches(replacements, ({ path, after }) => writeDraft(root, path, after), signal);
    for (const replacement of replacements) {
      requireContent(root, replacement.path, replacement.before);
      publishDraft(root, replacement.path);
      onReplaced(replacement);
    }
  } catch (error) {
    for (const { path } of replacements) discardDraft(root, path);
    throw error;
  }
}

/** A write that fails beside others is tried again alone, since a nearly full disk may have room for one. */
export async function inBatches<Item>(
  items: readonly Item[],
  write: (item: Item) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  for (let start = 0; start < items.length; start += PARALLEL_WRITES) {
    const batch = items.slice(start, start + PARALLEL_WRITES);
    const results = await Promise.allSettled(batch.map((item) => write(item)));
    for (const [index, { status }] of results.entries()) if (status === 'rejected') await write(batch[index]!);
    signal?.throwIfAborted();
  }
}

/** Replaces or creates one file, all at once. */
export async function replaceFile(root: string, path: string, bytes: Buffer): Promise<void> {
  try {
    await writeDraft(root, path, bytes);
    publishDraft(root, path);
  } catch (error) {
    discardDraft(root, path);
    throw error;
  }
}

export function discardDraft(root: string, path: string): void {
  try {
    rmSync(draftOf(root, path), { force: true });
  } catch {
    // The error that led here is the one to show.
  }
}

/** The name follows from the path, so that `undo` finds the drafts of a killed run. It is short, as names have a limit. */
function draftOf(root: string, path: string): string {
  return join(root, dirname(path), `.beanshift-${digestOf(basename(path)).slice(0, 16)}.tmp`);
}

async function writeDraft(root: string, path: string, bytes: Buffer): Promise<void> {
  try {
    requireNoLink(root, dirname(path));
    const original = statSync(join(root, path), { throwIfNoEntry: false });
    discardDraft(root, path);
    const draft = await open(draftOf(root, path), 'wx', original?.mode);
    try {
      await draft.writeFile(bytes);
      if (original) await copyOwnerAndMode(original, draft);
      await draft.sync();
    } finally {
      await draft.close();
    }
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

async function copyOwnerAndMode({ uid, gid, mode }: Stats, draft: FileHandle): Promise<void> {
  const own = await draft.stat();
  if (own.uid !== uid || own.gid !== gid) {
    // Only root may give a file away, but a member of its group may keep that.
    await draft.chown(uid, gid).catch(() => draft.chown(own.uid, gid).catch(() => undefined));
  }
  if (own.mode !== mode || own.uid !== uid || own.gid !== gid) await draft.chmod(mode & 0o7777);
}

function publishDraft(root: string, path: string): void {
  try {
    renameSync(draftOf(root, path), join(root, path));
  } catch (error) {
    throw cannotWrite(path, error);
  }
}
