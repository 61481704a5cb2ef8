import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { languageOf } from '../../languages';
import { UserError } from '../../support/user-error';
import { enclosingBuild } from '../../workspace/reading/enclosing-build';

/** Takes a path as a result gives it. */
export type Selection = (file: string) => boolean;

/** The arguments of `check`: a folder and files, or files alone, as a commit hook gives them. */
export function folderAndFiles(first: string, rest: readonly string[]): { dir: string; files: readonly string[] } {
  const isFile = existsSync(first) ? !statSync(first).isDirectory() : languageOf(first) !== undefined;
  const files = isFile ? [first, ...rest] : rest;
  const start = isFile ? '.' : first;
  if (files.length === 0 || !existsSync(start)) return { dir: start, files };
  // `check a b` names two folders to look at, and `check shop shop/A.java` a project and a file in it.
  const paths = files.map(realPath);
  if (paths.every((path) => isWithin(realpathSync(start), path))) return { dir: start, files };
  const all = isFile ? paths : [realpathSync(first), ...paths];
  const holdsAll = (folder: string): boolean => all.every((path) => isWithin(folder, path));
  if (holdsAll(realpathSync('.'))) return { dir: '.', files: all };
  let common = dirname(all[0]!);
  while (common !== dirname(common) && !holdsAll(common)) common = dirname(common);
  return { dir: enclosingBuild(common) ?? common, files: all };
}

function realPath(file: string): string {
  if (!existsSync(file)) throw new UserError(`The file ${file} does not exist.`);
  return realpathSync(file);
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function selectionOf(root: string, files: readonly string[]): Selection {
  if (files.length === 0) return () => true;
  const named = files.map((file) => {
    const path = realPath(file);
    if (!isWithin(root, path)) throw new UserError(`${file} is not in the folder ${root}.`);
    return relative(root, path).replaceAll(sep, '/');
  });
  return (file) => named.some((path) => path === '' || file === path || file.startsWith(`${path}/`));
}
