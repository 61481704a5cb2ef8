import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readBuild } from '../../../src/jvm/builds/read-build';
import { openWorkspace } from '../../../src/workspace/reading/disk-workspace';
import { writeTree } from '../../support/java-projects';

/** A local repository of these tests' own, so that the libraries they make up stay out of the user's. */
export const REPOSITORY = join(__dirname, '../../../node_modules/.cache/class-path-judge');

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Writes a project, runs Maven on it, and then reads its build. */
export function afterMaven(files, ...args) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'beanshift-')));
  folders.push(root);
  mkdirSync(REPOSITORY, { recursive: true });
  const modelled = Object.entries(files).map(([path, text]) => [path, withModelVersion(text)]);
  writeTree(root, { ...Object.fromEntries(modelled), '.mvn/maven.config': `-Dmaven.repo.local=${REPOSITORY}` });
  return runMaven(root, ...args);
}

export function runMaven(root, ...args) {
  const { error, status, stdout } = spawnSync('mvn', ['-B', '-q', ...args], { cwd: root, encoding: 'utf8' });
  if (error) throw new Error('These tests need Maven and a JDK, 17 or later.', { cause: error });
  if (status !== 0) throw new Error(`Maven failed:\n${stdout.slice(0, 4000)}`);
  return { root, build: readBuild(openWorkspace(root)) };
}

export function withModelVersion(text) {
  return text.replace('<project>', '$&<modelVersion>4.0.0</modelVersion>');
}
