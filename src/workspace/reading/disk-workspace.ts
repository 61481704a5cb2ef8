import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { UserError } from '../../support/user-error';
import { BlobReader } from './blobs';
import { DecodingWorkspace, refuseIfTooLarge } from './decoding-workspace';
import { Unreadable } from '../encoding';
import { findFiles } from './find-files';
import { causeOf, codeOf } from '../system-error';
import type { Workspace } from '../workspace';

/** What writing a plan needs. */
export interface WritableFolder {
  /** Absolute, with symbolic links resolved. */
  readonly root: string;
  /** The bytes of a file that was read, were its text `text`. */
  bytesOf(path: string, text: string): Buffer;
  /** The files that were saved or removed after they were read. */
  changedSinceRead(): string[];
}

export interface DiskWorkspace extends Workspace, WritableFolder {
  readonly root: string;
}

export function openWorkspace(root: string): DiskWorkspace {
  return new FolderWorkspace(realFolder(root));
}

/** The real path of a folder that the user named. */
export function realFolder(folder: string): string {
  try {
    const real = realpathSync.native(folder);
    if (statSync(real).isDirectory()) return real;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw new UserError(`The folder ${folder} does not exist.`);
    throw new UserError(`Cannot open the folder ${folder}: ${causeOf(error)}.`);
  }
  throw new UserError(`${folder} is a file. Give the project's folder, and choose files with --include.`);
}

class FolderWorkspace extends DecodingWorkspace implements DiskWorkspace {
  readonly paths: readonly string[];
  readonly hidden: ReadonlySet<string>;
  private readonly hiddenReader: BlobReader;
  private readonly closed: ReadonlyMap<string, string>;
  private readonly modifiedAt = new Map<string, number>();
  /** Nearly every source fits, so reading allocates only the text. */
  private readonly scratch = Buffer.allocUnsafeSlow(256 * 1024);

  constructor(readonly root: string) {
    super();
    const { paths, problems, closed, hidden } = findFiles(root);
    this.paths = paths;
    this.closed = closed;
    this.hidden = new Set(hidden.map(({ path }) => path));
    this.hiddenReader = new BlobReader(hidden);
    for (const { file, message } of problems) this.report(file, message);
  }

  changedSinceRead(): string[] {
    const modifiedNow = (path: string): number | undefined => {
      try {
        return statSync(`${this.root}/${path}`).mtimeMs;
      } catch {
        return undefined;
      }
    };
    return [...this.modifiedAt].filter(([path, then]) => modifiedNow(path) !== then).map(([path]) => path);
  }

  override obstacleToWriting(path: string, text: string): string | undefined {
    if (this.hidden.has(path)) return 'It is outside the sparse checkout: add it with `git sparse-checkout add`.';
    return super.obstacleToWriting(path, text);
  }

  protected load(path: string): Buffer {
    if (this.hidden.has(path)) return this.hiddenReader.read(path);
    const reason = this.closed.get(path);
    if (reason) throw new Unreadable(reason);
    let descriptor: number | undefined;
    try {
      descriptor = openSync(`${this.root}/${path}`, 'r');
      const { size, mtimeMs } = fstatSync(descriptor);
      refuseIfTooLarge(size);
      if (!this.modifiedAt.has(path)) this.modifiedAt.set(path, mtimeMs);
      return readInto(size <= this.scratch.length ? this.scratch : Buffer.allocUnsafe(size), descriptor, size);
    } catch (error) {
      if (error instanceof Unreadable) throw error;
      const cause = codeOf(error) === 'ENOENT' && path.includes('\ufffd') ? 'its name is not UTF-8' : causeOf(error);
      throw new Unreadable(`It cannot be read: ${cause}.`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

function readInto(buffer: Buffer, descriptor: number, size: number): Buffer {
  let filled = 0;
  while (filled < size) {
    const count = readSync(descriptor, buffer, filled, size - filled, filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}
