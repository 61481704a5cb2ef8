import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

// What beanshift reads of itself at run time. The one-file bundle has scripts/bundle/assets.js in place of this
// module, and finds what to carry by looking for these calls: give each a literal string.

/** A file of a dependency, named as for `require`. */
export function packageFile(specifier: string): Buffer {
  return readFileSync(require.resolve(specifier));
}

/** The files under a folder of this package, by their paths from that folder. */
export function ownFiles(folder: string): Map<string, Buffer> {
  const root = join(packageRoot(), folder);
  const files = new Map<string, Buffer>();
  const visit = (parent: string): void => {
    for (const entry of readdirSync(parent, { withFileTypes: true })) {
      const path = join(parent, entry.name);
      if (entry.isDirectory()) visit(path);
      else files.set(relative(root, path).replaceAll(sep, '/'), readFileSync(path));
    }
  };
  visit(root);
  return files;
}

/** The script that a worker thread starts from. */
export function workerScript(folder: string, name: string): string {
  return join(folder, name);
}

/** This file runs from src/ in tests, and from dist/src/ otherwise. */
function packageRoot(): string {
  let folder = __dirname;
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  return folder;
}
