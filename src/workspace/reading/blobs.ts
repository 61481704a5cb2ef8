import { posix } from 'node:path';
import { groupBy } from '../../support/collections';
import { UserError } from '../../support/user-error';
import { MAX_FILE_BYTES, refuseIfTooLarge } from './decoding-workspace';
import { Unreadable } from '../encoding';
import { git, gitBytes, unlessGitFails } from '../git';

/** A file's content among git's objects. */
export interface Blob {
  readonly path: string;
  readonly id: string;
  /** The folder to ask git in, which differs for a submodule's files. */
  readonly repository: string;
}

export const SYMBOLIC_LINK = '120000';
export const SUBMODULE = '160000';

/** Reads files from git. Those of one kind are asked for together, as starting git for each would take minutes. */
export class BlobReader {
  private readonly blobs: ReadonlyMap<string, Blob>;
  private readonly unfetched: Map<string, Blob[]>;
  private readonly fetched = new Map<string, Buffer>();
  private readonly sizes = new Map<string, number>();

  constructor(blobs: readonly Blob[]) {
    this.blobs = new Map(blobs.map((blob) => [blob.path, blob]));
    this.unfetched = groupBy(blobs, kindOf);
  }

  /** Throws `Unreadable`, or a `UserError` if the clone lacks the content: any file may hold what forbids a change. */
  read(path: string): Buffer {
    const blob = this.blobs.get(path);
    if (!blob) throw new Unreadable('It is not in the revision.');
    if (!this.fetched.has(path)) {
      this.fetch(blob.repository, this.unfetched.get(kindOf(blob)) ?? [blob]);
      this.unfetched.delete(kindOf(blob));
    }
    refuseIfTooLarge(this.sizes.get(path)!);
    const bytes = this.fetched.get(path)!;
    this.fetched.delete(path);
    return bytes;
  }

  private fetch(repository: string, blobs: readonly Blob[]): void {
    const idsOf = (some: readonly Blob[]): string => some.map(({ id }) => `${id}\n`).join('');
    const sizes = unlessGitFails(() => git(repository, ['cat-file', '--batch-check=%(objectsize)'], idsOf(blobs)));
    const lines = sizes?.split('\n') ?? [];
    blobs.forEach(({ path }, index) => this.sizes.set(path, Number(lines[index])));
    const missing = blobs.find(({ path }) => Number.isNaN(this.sizes.get(path)));
    if (missing) throw notFetched(missing.path);

    const wanted = blobs.filter(({ path }) => this.sizes.get(path)! <= MAX_FILE_BYTES);
    const output = gitBytes(repository, ['cat-file', '--batch'], idsOf(wanted));
    let end = -1;
    for (const { path } of wanted) {
      const start = output.indexOf('\n', end + 1) + 1;
      end = start + this.sizes.get(path)!;
      this.fetched.set(path, output.subarray(start, end));
    }
  }
}

function kindOf({ repository, path }: Blob): string {
  return `${repository}\0${posix.extname(path)}`;
}

function notFetched(path: string): UserError {
  return new UserError(
    `Git does not have the content of files that must be read, such as ${path}. ` +
      'In a partial clone, check them out once, which fetches them. beanshift does not use the network.',
  );
}
