import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { UserError } from '../../support/user-error';
import { cannotWrite, currentBytes, digestOf, replaceFile } from './replace-files';
import { type JournalName, PENDING, STATE_FOLDER, statePath } from './state-folder';

export interface JournalFile {
  readonly path: string;
  readonly original: Buffer;
  /** The digest of each content that the apply gives the file. */
  readonly written: readonly string[];
  /** Those of `written` that a command made, in more than white space. Such content is copied aside before an undo. */
  readonly foreign?: readonly string[];
  /** A command of the user's may have rewritten the file since the journal was saved. */
  readonly unsettled?: boolean;
}

export interface CommitLog {
  /** HEAD before the apply. */
  readonly base: string;
  readonly made: string[];
  /** The subject of the commit that git is making, whose id is not known yet. */
  making?: string;
}

export interface Journal {
  readonly files: readonly JournalFile[];
  readonly commits?: CommitLog;
}

const VERSION = 1;

export async function savePending(root: string, { files, commits }: Journal): Promise<void> {
  if (!currentBytes(root, `${STATE_FOLDER}/.gitignore`)?.equals(Buffer.from('*\n'))) {
    await replaceFile(root, `${STATE_FOLDER}/.gitignore`, Buffer.from('*\n'));
  }
  const stored = files.map(({ original, ...file }) => ({ ...file, original: original.toString('base64') }));
  const content = { commits, files: stored };
  const document = { version: VERSION, checksum: digestOf(JSON.stringify(content)), ...content };
  await replaceFile(root, `${STATE_FOLDER}/${PENDING}`, Buffer.from(`${JSON.stringify(document)}\n`));
  flushFolder(statePath(root));
}

export function renameJournal(root: string, from: JournalName, to: JournalName): void {
  try {
    renameSync(statePath(root, from), statePath(root, to));
  } catch (error) {
    throw cannotWrite(`${STATE_FOLDER}/${to}`, error);
  }
}

export function dropPending(root: string): void {
  try {
    rmSync(statePath(root, PENDING), { force: true });
  } catch (error) {
    throw cannotWrite(`${STATE_FOLDER}/${PENDING}`, error);
  }
}

interface StoredJournal {
  readonly version?: unknown;
  readonly checksum?: unknown;
  readonly commits?: CommitLog;
  readonly files: readonly (Omit<JournalFile, 'original'> & { original: string })[];
}

export function loadJournal(root: string, name: JournalName): Journal {
  const file = `${STATE_FOLDER}/${name}`;
  const damaged = (fault: string): UserError =>
    new UserError(`The journal ${file} is damaged: ${fault}. Nothing was changed. Delete it to go on without undo.`);
  const text = currentBytes(root, file)?.toString() ?? '';
  let stored: StoredJournal | null;
  try {
    stored = JSON.parse(text) as StoredJournal | null;
  } catch {
    throw damaged('it is not valid JSON');
  }
  if (typeof stored?.version !== 'number') throw damaged('it has no version');
  const { version, checksum, commits, files } = stored;
  if (version !== VERSION) {
    throw new UserError(`The journal ${file} has version ${version}. Undo with the beanshift that wrote it.`);
  }
  if (checksum !== digestOf(JSON.stringify({ commits, files }))) throw damaged('its checksum is wrong');
  // A journal can arrive with a repository, so a right checksum does not make it ours.
  if (!Array.isArray(files) || !files.every(isFileEntry)) {
    throw damaged('it has an entry that is no file of the project');
  }
  if (commits !== undefined && !isCommitLog(commits)) throw damaged('its commits are not commit ids');
  return { commits, files: files.map((entry) => ({ ...entry, original: Buffer.from(entry.original, 'base64') })) };
}

function isFileEntry(entry: Partial<StoredJournal['files'][number]> | null): boolean {
  if (typeof entry?.path !== 'string' || typeof entry.original !== 'string') return false;
  if (entry.foreign !== undefined && !Array.isArray(entry.foreign)) return false;
  return Array.isArray(entry.written) && !/(?:^|[\\/])(?:\.{0,2}|\.git)(?:[\\/]|$)|\0/i.test(entry.path);
}

function isCommitLog(log: Partial<CommitLog> | null): boolean {
  return Array.isArray(log?.made) && [log.base, ...log.made].every((id) => /^[0-9a-f]{40,64}$/.test(String(id)));
}

/** After a power cut, the journal's name must be on the disk if any new content is. */
function flushFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(folder, 'r');
    fsyncSync(descriptor);
  } catch {
    // Windows and some network file systems cannot flush a folder.
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
