import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { compareText } from '../../support/collections';
import type { Blob } from './blobs';
import { isBuildOutput, withoutBuildOutput } from './build-output';
import { Checkout } from './checkout';
import { gitFoldersOf, repositoryOf } from '../git';
import { IgnoreRules } from './ignore-rules';
import { causeOf, codeOf } from '../system-error';
import type { Problem } from '../workspace';

export interface Listing {
  readonly paths: string[];
  readonly problems: Problem[];
  /** Listed paths that must not be opened, with the reason. It is reported only if something asks for the file. */
  readonly closed: Map<string, string>;
  /** Listed files that only git has, since the checkout is sparse. */
  readonly hidden: Blob[];
}

/** Lists the project's files. `root` has no symbolic link in it, and none is followed. */
export function findFiles(root: string): Listing {
  const listing: Listing = { paths: [], problems: [], closed: new Map(), hidden: [] };
  addCheckout(listing, root, '');
  listing.paths.sort();
  listing.problems.sort((left, right) => compareText(left.file, right.file));
  return listing;
}

/** `start` is the root ('') or the top of a checkout inside it. Each checkout has ignore rules of its own. */
function addCheckout(listing: Listing, root: string, start: string): void {
  const checkout = Checkout.of(resolve(root, start));
  const namesIn = (folder: string): string[] => entriesOf(root, folder, []).map((entry) => entry.name);
  const isTracked = (path: string): boolean => checkout?.tracks(path.slice(start.length)) ?? false;

  const pending = [{ folder: start, rules: checkout?.rulesAbove() ?? IgnoreRules.NONE, ignored: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { folder } = next;
    const entries = entriesOf(root, folder, listing.problems);
    if (folder !== start && entries.some(({ name }) => name === '.git') && isTopOfCheckout(resolve(root, folder))) {
      if (checkout ? isTracked(folder.slice(0, -1)) : isGatheredClone(root, folder)) addCheckout(listing, root, folder);
      continue;
    }
    const fromTop = (checkout?.repository.prefix ?? '') + folder.slice(start.length);
    const rules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? next.rules.withFile(join(root, folder, '.gitignore'), fromTop)
      : next.rules;
    for (const entry of entries) {
      const { name } = entry;
      const path = folder + name;
      const isFolder = entry.isDirectory();
      if (name === '.git' || (!entry.isFile() && isBuildOutput(root, folder, name, namesIn))) continue;
      const ignored = next.ignored || rules.ignores(fromTop, name, isFolder);
      if (ignored && !isTracked(path)) continue;
      if (isFolder) pending.push({ folder: `${path}/`, rules, ignored });
      else if (entry.isFile()) listing.paths.push(path);
      else if (entry.isSymbolicLink()) addLink(listing, root, path);
      else addClosed(listing, path, 'It is not a regular file.');
    }
  }
  const hidden = checkout?.hiddenFiles().map((blob) => ({ ...blob, path: start + blob.path })) ?? [];
  if (hidden.length > 0) addHidden(listing, root, hidden);
}

function isTopOfCheckout(folder: string): boolean {
  return repositoryOf(folder)?.top === folder;
}

/** A folder outside git, with no sources of its own, may be there to gather the clones that make up a project. */
function isGatheredClone(root: string, folder: string): boolean {
  const { own, common } = gitFoldersOf(join(root, folder));
  return own === common && !existsSync(join(root, 'src'));
}

function addHidden(listing: Listing, root: string, hidden: readonly Blob[]): void {
  const sources = new Set(withoutBuildOutput(root, [...listing.paths, ...hidden.map(({ path }) => path)]));
  for (const blob of hidden.filter(({ path }) => sources.has(path))) {
    listing.paths.push(blob.path);
    listing.hidden.push(blob);
  }
}

function entriesOf(root: string, folder: string, problems: Problem[]): Dirent[] {
  try {
    return readdirSync(`${root}/${folder}`, { withFileTypes: true });
  } catch (error) {
    problems.push({ file: folder.slice(0, -1) || '.', message: `The folder cannot be read: ${causeOf(error)}.` });
    return [];
  }
}

function addClosed(listing: Listing, path: string, reason: string): void {
  listing.paths.push(path);
  listing.closed.set(path, reason);
}

/** A link to another place in the project adds nothing: its target is listed under its own path. */
function addLink(listing: Listing, root: string, path: string): void {
  const link = join(root, path);
  const loop = { file: path, message: 'It is a symbolic link that forms a loop, and was not followed.' };
  let target: string;
  try {
    target = realpathSync.native(link);
  } catch (error) {
    if (codeOf(error) === 'ELOOP') listing.problems.push(loop);
    else addClosed(listing, path, `It is a symbolic link whose target cannot be read: ${causeOf(error)}.`);
    return;
  }
  const message = 'It is a symbolic link out of the project, and was not followed.';
  if (contains(target, link)) listing.problems.push(loop);
  else if (contains(root, target)) return;
  else if (statSync(target).isDirectory()) listing.problems.push({ file: path, message });
  else addClosed(listing, path, message);
}

function contains(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
