import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { addHook } from 'pirates';
import { UserError } from '../support/user-error';
import { toCommonJs } from './to-commonjs';
import { describeThrown } from './user-code';

export type Exports = Readonly<Record<string, unknown>>;

/** Loads a user's file: CommonJS, an ES module, TypeScript or Flow. `what` names it in errors. */
export async function loadModule(given: string, what: string): Promise<Exports> {
  const path = resolve(given);
  const fail = (cause: string): never => {
    throw new UserError(`Cannot load the ${what} ${given}: ${cause}`);
  };
  if (!existsSync(path)) fail('it does not exist.');
  if (!statSync(path).isFile()) fail('it is not a file.');
  if (!isUtf8(readFileSync(path))) fail('Node reads code as UTF-8, and it is saved in another encoding.');
  try {
    return Object(isEsModule(path) ? await import(pathToFileURL(path).href) : requireCompiling(path));
  } catch (error) {
    return fail(describeThrown(error, path));
  }
}

function isEsModule(path: string): boolean {
  if (!path.endsWith('.js')) return path.endsWith('.mjs');
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  }
  return false;
}

/** The hook lasts for this one call, so a script that uses the API keeps its own way of loading. */
function requireCompiling(path: string): unknown {
  // A published transform may lie in node_modules as source.
  const removeHook = addHook(toCommonJs, {
    exts: ['.js', '.jsx', '.ts', '.tsx', '.cts', '.mts'],
    ignoreNodeModules: false,
  });
  try {
    return createRequire(path)(path);
  } finally {
    removeHook();
  }
}
