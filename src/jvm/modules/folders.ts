import { posix } from 'node:path';

/** The folder that holds a file or folder; '' is the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** `folder`, then each folder above it up to the root. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; at !== ''; folders.push(at)) at = folderOf(at);
  return folders;
}

/** The first of `folder` and the folders above it that `known` has, or else the root. */
export function closestFolder(folder: string, known: { has(folder: string): boolean }): string {
  let at = folder;
  while (at !== '' && !known.has(at)) at = folderOf(at);
  return at;
}

/** `path` as seen from a folder that holds it. */
export function relativeTo(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** A path as a build file spells it, made relative to the root. One that leaves the project starts with `..`. */
export function resolvePath(folder: string, relative: string): string {
  const path = posix.join(folder, relative.replaceAll('\\', '/')).replace(/^\/|\/$/g, '');
  return path === '.' ? '' : path;
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** The candidate that shares the deepest folder with `path`; the first of those that tie. */
export function nearest<Item>(
  path: string,
  candidates: readonly Item[],
  pathOf: (item: Item) => string,
): Item | undefined {
  if (candidates.length < 2) return candidates[0];
  for (const folder of foldersUpFrom(path)) {
    const found = candidates.find((candidate) => isWithin(pathOf(candidate), folder));
    if (found) return found;
  }
  return undefined;
}
