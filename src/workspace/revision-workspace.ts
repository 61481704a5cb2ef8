import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { append, cached, groupBy } from '../support/collections';
import { UserError } from '../support/user-error';
import { isBuildOutput } from './build-output';
import { DecodingWorkspace, MAX_FILE_BYTES, refuseIfTooLarge } from './decoding-workspace';
import { realFolder } from './disk-workspace';
import { Unreadable } from './encoding';
import { git, gitBytes, gitRecords, repositoryOf, unlessGitFails } from './git';
import type { Workspace } from './workspace';

interface Blob {
  readonly path: string;
  readonly id: string;
  readonly size: number;
  /** The folder to ask git in, which differs for a submodule's files. */
  readonly repository: string;
}

const SYMBOLIC_LINK = '120000';
const SUBMODULE = '160000';

/** The project as a commit has it, read from git's objects. */
export function openRevision(root: string, revision: string): Workspace {
  const folder = realFolder(root);
  if (!repositoryOf(folder)) {
    throw new UserError(`${root} is not in a git repository, so it has no revision ${revision}.`);
  }
  // Fails in git's own words if git is missing or distrusts the repository.
  git(folder, ['rev-parse', '--git-dir']);
  const resolve = (name: string): string => git(folder, ['rev-parse', '--verify', '--end-of-options', name]);
  const tree = unlessGitFails(() => resolve(`${resolve(revision)}^{tree}`));
  if (!tree) {
    throw new UserError(`Unknown git revision "${revision}". Give a branch, a tag or a commit that was fetched.`);
  }
  const blobs = blobsOf(folder, tree, '');
  if (blobs.length === 0) throw new UserError(`The revision ${revision} has no files in ${root}.`);
  return new RevisionWorkspace(withoutBuildOutput(folder, blobs));
}

/** Tracked files are never ignored, so .gitignore has no say here. */
function blobsOf(repository: string, tree: string, prefix: string): Blob[] {
  return gitRecords(repository, ['ls-tree', '-r', '-z', '--long', tree]).flatMap((record) => {
    const tab = record.indexOf('\t');
    const [mode, , id, size] = record.slice(0, tab).split(/ +/) as [string, string, string, string];
    const name = record.slice(tab + 1);
    if (mode === SYMBOLIC_LINK) return [];
    if (mode !== SUBMODULE) return [{ path: prefix + name, id, size: Number(size), repository }];
    const submodule = join(repository, name);
    return existsSync(join(submodule, '.git')) ? blobsOf(submodule, id, `${prefix}${name}/`) : [];
  });
}

function withoutBuildOutput(root: string, blobs: readonly Blob[]): Blob[] {
  const names = new Map<string, string[]>();
  for (const { path } of blobs) {
    for (let [folder, name] = split(path); name !== ''; [folder, name] = split(folder)) {
      const isKnown = names.has(folder);
      append(names, folder, name);
      if (isKnown) break;
    }
  }
  const verdicts = new Map([['', false]]);
  const isPassedOver = (folder: string): boolean =>
    cached(verdicts, folder, () => {
      const [parent, name] = split(folder);
      return isPassedOver(parent) || isBuildOutput(root, parent, name, (other) => names.get(other) ?? []);
    });
  return blobs.filter(({ path }) => !isPassedOver(split(path)[0]));
}

/** The parent of a file or folder ('' or ending in a slash) and its name. */
function split(path: string): [string, string] {
  const start = path.lastIndexOf('/', path.length - 2) + 1;
  return [path.slice(0, start), path.slice(start).replace(/\/$/, '')];
}

class RevisionWorkspace extends DecodingWorkspace {
  readonly paths: readonly string[];
  private readonly blobs: ReadonlyMap<string, Blob>;
  /** Files of one kind are asked for together, and starting git for each would take minutes. */
  private readonly unfetched: Map<string, Blob[]>;
  private readonly fetched = new Map<string, Buffer>();

  constructor(blobs: readonly Blob[]) {
    super();
    this.blobs = new Map(blobs.map((blob) => [blob.path, blob]));
    this.paths = [...this.blobs.keys()].sort();
    this.unfetched = groupBy(
      blobs.filter((blob) => blob.size <= MAX_FILE_BYTES),
      kindOf,
    );
  }

  protected load(path: string): Buffer {
    const blob = this.blobs.get(path);
    if (!blob) throw new Unreadable('It is not in the revision.');
    refuseIfTooLarge(blob.size);
    if (!this.fetched.has(path)) {
      this.fetch(blob.repository, this.unfetched.get(kindOf(blob)) ?? [blob]);
      this.unfetched.delete(kindOf(blob));
    }
    const bytes = this.fetched.get(path);
    if (!bytes) throw new Unreadable('Its content is missing from the repository.');
    this.fetched.delete(path);
    return bytes;
  }

  private fetch(repository: string, blobs: readonly Blob[]): void {
    const output = gitBytes(repository, ['cat-file', '--batch'], blobs.map((blob) => `${blob.id}\n`).join(''));
    let at = 0;
    for (const { path, size } of blobs) {
      const start = output.indexOf('\n', at) + 1;
      const isMissing = output.toString('latin1', at, start).endsWith(' missing\n');
      if (!isMissing) this.fetched.set(path, output.subarray(start, start + size));
      at = isMissing ? start : start + size + 1;
    }
  }
}

function kindOf({ repository, path }: Blob): string {
  return `${repository}\0${posix.extname(path)}`;
}
