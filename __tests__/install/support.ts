import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENVIRONMENT, gitProject, REPOSITORY } from '../support/cli';

/** A repository with this package's files as they are now, committed or not. */
export function published() {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const paths = execFileSync('git', listing, { cwd: REPOSITORY, encoding: 'utf8' })
    .split('\0')
    .filter((path) => path && existsSync(join(REPOSITORY, path)));
  return gitProject(Object.fromEntries(paths.map((path) => [path, readFileSync(join(REPOSITORY, path))])));
}

/** As from a user's shell: without what `npm run` hands down, such as this package's tools on the PATH. */
export function asUser(cwd: string, [program, ...args]: string[], env = {}) {
  const own = Object.entries(ENVIRONMENT).filter(([name]) => !/^(?:npm_|INIT_CWD|NODE_PATH)/.test(name));
  const PATH = process.env
    .PATH!.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':');
  const options = { cwd, env: { ...Object.fromEntries(own), PATH, ...env }, encoding: 'utf8' as const };
  const { status, stdout, stderr } = spawnSync(program!, args, { ...options, maxBuffer: Infinity });
  return { status, stdout, stderr };
}

/** A failure shows the command's output. */
export function succeed(...args: Parameters<typeof asUser>) {
  const result = asUser(...args);
  if (result.status !== 0) {
    throw new Error(`${args[1].join(' ')} exited ${result.status}:\n${result.stdout}${result.stderr}`);
  }
  return result;
}
