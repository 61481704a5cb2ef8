import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';

export const REPOSITORY = join(__dirname, '../..');
export const BEANSHIFT = join(REPOSITORY, 'dist/bin/beanshift.js');

/** jest/environment.js has freed it of the machine's settings. */
export const ENVIRONMENT = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', TERM: 'xterm' };

export type Files = Record<string, string | Buffer>;

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Arguments that load code, which would stay loaded, or that send the process a signal. */
const NEEDS_OWN_PROCESS = /^--(?:plugin|transform)|\bkill\b/;

/** Runs the built command. With `env`, even an empty one, it gets a process of its own. */
export function beanshift(args: string[], options: { cwd?: string; env?: Record<string, string> } = {}) {
  const isCold = options.env || process.env.COLD || args.some((arg) => NEEDS_OWN_PROCESS.test(arg));
  if (globalThis.runWarm && !isCold && process.platform !== 'win32') {
    return { ...globalThis.runWarm(BEANSHIFT, args, options.cwd ?? process.cwd(), ENVIRONMENT) };
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [BEANSHIFT, ...args], {
    cwd: options.cwd,
    env: { ...ENVIRONMENT, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}

/** A folder that is removed after the test file. */
export class TempProject {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'beanshift-')));

  constructor() {
    folders.push(this.root);
  }

  path(file: string) {
    return join(this.root, file);
  }

  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
    return this;
  }

  copy(folder: string) {
    cpSync(folder, this.root, { recursive: true, filter: (path) => !/[\\/](target|node_modules)$/.test(path) });
    return this;
  }

  read(file: string) {
    return readFileSync(this.path(file), 'utf8');
  }

  /** Every file's bytes, one character each, but for git's and beanshift's own. */
  snapshot(): Record<string, string> {
    const files = readdirSync(this.root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .filter((file) => !/(^|\/)\.(git|beanshift)\//.test(file));
    return Object.fromEntries(files.map((file) => [file, readFileSync(this.path(file), 'latin1')]));
  }

  git(...args: string[]) {
    return execFileSync('git', args, { cwd: this.root, env: ENVIRONMENT, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  /** Makes it a repository on the branch main, with everything committed. */
  initGit() {
    this.git('init', '--quiet', '--initial-branch=main', '--template=');
    appendFileSync(
      this.path('.git/config'),
      '[user]\nname = Test\nemail = test@example.invalid\n[maintenance]\nauto = false\n',
    );
    return this.commit('Start');
  }

  commit(message: string) {
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this;
  }

  /** Runs the built command in this folder. */
  run(...args: string[]) {
    return beanshift(args, { cwd: this.root });
  }

  /** The document of a run with --json that ends with exit 0 or 1. */
  json(...args: string[]) {
    const { status, stdout, stderr } = this.run(...args, '--json');
    if (status !== 0 && status !== 1) throw new Error(`beanshift ${args.join(' ')} exited ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }
}

export function tempProject(files: Files = {}) {
  return new TempProject().write(files);
}

export function gitProject(files: Files = {}) {
  return tempProject(files).initGit();
}
