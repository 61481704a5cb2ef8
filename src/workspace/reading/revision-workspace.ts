import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../support/user-error';
import { type Blob, BlobReader, SUBMODULE, SYMBOLIC_LINK } from './blobs';
import { withoutBuildOutput } from './build-output';
import { DecodingWorkspace } from './decoding-workspace';
import { realFolder } from './disk-workspace';
import { Unreadable } from '../encoding';
import { git, gitRecords, repositoryOf, unlessGitFails } from '../git';
import { causeOf } from '../system-error';
import type { Workspace } from '../workspace';

/** The project as a commit has it, read from git's objects. `a...b` is the commit at which the two parted. */
export function openRevision(root: string, revision: string): Workspace {
  const folder = realFolder(root);
  if (!repositoryOf(folder)) {
    throw new UserError(`${root} is not in a git repository, so it has no revision ${revision}.`);
  }
  // Fails in git's own words if git is missing or distrusts the repository.
  git(folder, ['rev-parse', '--git-dir']);
  const blobs = blobsOf(folder, objectOf(folder, mergeBaseOf(folder, revision) ?? revision, 'tree'), '');
  if (blobs.length === 0) throw new UserError(`The revision ${revision} has no files in ${root}.`);
  return new RevisionWorkspace(folder, blobs);
}

function objectOf(folder: string, revision: string, type: 'commit' | 'tree'): string {
  const resolve = (name: string): string => git(folder, ['rev-parse', '--verify', '--end-of-options', name]);
  const id = unlessGitFails(() => resolve(`${resolve(revision)}^{${type}}`));
  if (id) return id;
  const advice = /^[^:{]*\.\./.test(revision)
    ? `For the commit at which two branches parted, write three dots: ${revision.replace('..', '...')}`
    : 'Give a branch, a tag or a commit that was fetched.';
  throw new UserError(`Unknown git revision "${revision}". ${advice}`);
}

function mergeBaseOf(folder: string, revision: string): string | undefined {
  // A search of the commit messages, as in `:/and then...`, is no range.
  const sides = /^([^:]*?)\.\.\.([^:]*)$/.exec(revision)?.slice(1);
  if (!sides) return undefined;
  const commits = sides.map((side) => objectOf(folder, side || 'HEAD', 'commit'));
  const base = unlessGitFails(() => git(folder, ['merge-base', ...commits]));
  if (base) return base;
  const isShallow = git(folder, ['rev-parse', '--is-shallow-repository']) === 'true';
  const advice = isShallow ? ' This clone is shallow: run `git fetch --unshallow`, or set fetch-depth: 0 in CI.' : '';
  throw new UserError(`The two sides of ${revision} have no commit in common.${advice}`);
}

/** Tracked files are never ignored, so .gitignore has no say here. */
function blobsOf(repository: string, tree: string, prefix: string): Blob[] {
  return gitRecords(repository, ['ls-tree', '-r', '-z', tree]).flatMap((record) => {
    const tab = record.indexOf('\t');
    const [mode, , id] = record.slice(0, tab).split(' ') as [string, string, string];
    const name = record.slice(tab + 1);
    if (mode === SYMBOLIC_LINK) return [];
    if (mode !== SUBMODULE) return [{ path: prefix + name, id, repository }];
    const submodule = join(repository, name);
    return existsSync(join(submodule, '.git')) ? blobsOf(submodule, id, `${prefix}${name}/`) : [];
  });
}

class RevisionWorkspace extends DecodingWorkspace {
  readonly paths: readonly string[];
  private readonly reader: BlobReader;

  constructor(
    readonly root: string,
    blobs: readonly Blob[],
  ) {
    super();
    const listed = blobs.map(({ path }) => path);
    const kept = new Set(withoutBuildOutput(root, listed));
    this.paths = [...kept].sort();
    this.reader = new BlobReader(blobs.filter(({ path }) => kept.has(path)));
  }

  protected load(path: string): Buffer {
    // Installed packages and settings above the project are in no revision, and both sides must see the same.
    const isBeside = /^\.\.\/|(?:^|\/)node_modules\//.test(path);
    if (!isBeside) return this.reader.read(path);
    try {
      return readFileSync(join(this.root, path));
    } catch (error) {
      throw new Unreadable(`It cannot be read: ${causeOf(error)}.`);
    }
  }
}
