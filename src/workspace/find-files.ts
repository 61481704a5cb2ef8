import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { compareText } from '../support/collections';
import { isBuildOutput } from './build-output';
import { gitRecords, repositoryOf, unlessGitFails } from './git';
import { IgnoreRules } from './ignore-rules';
import { causeOf, codeOf } from './system-error';
import type { Problem } from './workspace';

export interface Listing {
  readonly paths: string[];
  readonly problems: Problem[];
  /** Listed paths that must not be opened, with the reason. It is reported only if something asks for the file. */
  readonly closed: Map<string, string>;
}

/** Lists the project's files. `root` has no symbolic link in it, and none is followed. */
export function findFiles(root: string): Listing {
  const listing: Listing = { paths: [], problems: [], closed: new Map() };
  const repository = repositoryOf(root);
  const prefix = repository?.prefix ?? '';
  const namesIn = (folder: string): string[] => entriesOf(root, folder, []).map((entry) => entry.name);
  let tracked: Set<string> | undefined;
  const isTracked = (path: string): boolean => !!repository && (tracked ??= trackedPaths(root)).has(path);

  const pending = [
    { folder: '', rules: repository ? IgnoreRules.above(repository) : IgnoreRules.NONE, ignored: false },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { folder } = next;
    const entries = entriesOf(root, folder, listing.problems);
    const rules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? next.rules.withFile(join(root, folder, '.gitignore'), prefix + folder)
      : next.rules;
    for (const entry of entries) {
      const { name } = entry;
      const path = folder + name;
      const isFolder = entry.isDirectory();
      if (name === '.git' || (!entry.isFile() && isBuildOutput(root, folder, name, namesIn))) continue;
      const ignored = next.ignored || rules.ignores(prefix + folder, name, isFolder);
      if (ignored && !isTracked(path)) continue;
      if (isFolder) pending.push({ folder: `${path}/`, rules, ignored });
      else if (entry.isFile()) listing.paths.push(path);
      else if (entry.isSymbolicLink()) addLink(listing, root, path);
      else addClosed(listing, path, 'It is not a regular file.');
    }
  }
  listing.paths.sort();
  listing.problems.sort((left, right) => compareText(left.file, right.file));
  return listing;
}

function entriesOf(root: string, folder: string, problems: Problem[]): Dirent[] {
  try {
    return readdirSync(`${root}/${folder}`, { withFileTypes: true });
  } catch (error) {
    problems.push({ file: folder.slice(0, -1) || '.', message: `The folder cannot be read: ${causeOf(error)}.` });
    return [];
  }
}

/** To git, a tracked file is never ignored. The set has these files and the folders that lead to them. */
function trackedPaths(root: string): Set<string> {
  const paths = new Set<string>();
  for (const file of unlessGitFails(() => gitRecords(root, ['ls-files', '-z'])) ?? []) {
    for (let path = file; !paths.has(path); path = posix.dirname(path)) paths.add(path);
  }
  return paths;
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
