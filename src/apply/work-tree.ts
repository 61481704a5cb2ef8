import { closeSync, openSync, readSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CONFIG_NAME } from '../config/config-file';
import { gitRecords, repositoryOf } from '../workspace/git';
import { isPatchFile } from './patches';
import { STATE_FOLDER } from './store/state-folder';

interface StatusEntry {
  /** Git's two letters, for the index and the work tree. */
  readonly state: string;
  readonly path: string;
}

/** Changed, staged and untracked paths under `root`, other than what using beanshift leaves there. */
export function uncommittedWork(root: string, inputs: readonly string[]): string[] {
  const isByProduct = (path: string): boolean => inputs.includes(join(root, path)) || isOwnFile(root, path);
  return statusOf(root, 'all')
    .filter(({ state, path }) => !(state === '??' && (isOtherCheckout(path) || isByProduct(path))))
    .map(({ path }) => path);
}

/** The tracked files under `root` whose content differs from HEAD's, in the index or in the work tree. */
export function modifiedFiles(root: string): string[] {
  return statusOf(root, 'no')
    .filter(({ state }) => /^[ M]{2}$/.test(state))
    .map(({ path }) => path);
}

function statusOf(root: string, untracked: 'all' | 'no'): StatusEntry[] {
  const repository = repositoryOf(root);
  if (!repository) return [];
  return gitRecords(root, ['status', '--porcelain', '-z', '--no-renames', `--untracked-files=${untracked}`, '--', '.'])
    .map((record) => ({ state: record.slice(0, 2), path: record.slice(3 + repository.prefix.length) }))
    .filter(({ path }) => !path.split('/').includes(STATE_FOLDER));
}

/** Asked for every untracked file, git lists a folder only if it is a clone or a worktree. */
function isOtherCheckout(path: string): boolean {
  return path.endsWith('/');
}

/** How a baseline, a recording, a response of Actuator or a JSON report starts, whatever it is called. */
const OWN_JSON = /^\W*(?:contexts"|format"\s*:\s*"beanshift-|version"\s*:\s*\d+\s*,\s*"(?:findings|phases|languages)")/;

/** Installing beanshift, setting it up and reviewing a plan should not stand in the way of applying it. */
function isOwnFile(root: string, path: string): boolean {
  const name = basename(path);
  if (name === CONFIG_NAME || isPatchFile(path) || /\.(?:html|sarif)$|(?:^|\/)node_modules(?:\/|$)/.test(path)) {
    return true;
  }
  if (/^beanshift\b.*\.(?:c?js|tgz)$/.test(name)) return true;
  if (!name.endsWith('.json')) return false;
  const start = startOf(join(root, path));
  return /^package(?:-lock)?\.json$/.test(name) ? start.includes('"beanshift"') : OWN_JSON.test(start);
}

function startOf(file: string): string {
  const buffer = Buffer.alloc(4096);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return buffer.toString('utf8', 0, readSync(descriptor, buffer));
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
