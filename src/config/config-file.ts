import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { realFolder } from '../workspace/reading/disk-workspace';
import { repositoryOf } from '../workspace/git';
import { readJsonFile } from './json-file';
import type { Choices } from './options';
import { CONFIG_SCHEMA } from './schema';
import { validate } from './validate';

export const CONFIG_NAME = 'beanshift.config.json';

export interface Config {
  /** Absent if there is none. */
  readonly path?: string;
  /** Where the paths and globs in it start from. */
  readonly folder: string;
  readonly choices: Choices;
}

/** The named config file, or else the one nearest to `dir`, a folder of the project in `root`. */
export function loadConfig(
  root: string,
  named: string | false | undefined,
  dir = root,
  schema = CONFIG_SCHEMA,
): Config {
  const path = named ?? findConfig(root, dir);
  if (!path) return { folder: root, choices: {} };
  const content = readJsonFile(path);
  validate(content, schema, path);
  return { path, folder: realFolder(dirname(path)), choices: content as Choices };
}

/** Looks from `dir` up to the top of its git repository. Outside one, a config above `root` is somebody else's. */
export function findConfig(root: string, dir: string): string | undefined {
  const top = repositoryOf(root)?.top ?? root;
  for (let folder = dir; ; folder = dirname(folder)) {
    const path = join(folder, CONFIG_NAME);
    if (existsSync(path)) return path;
    if (folder === top) return undefined;
  }
}
