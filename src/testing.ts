import { deepStrictEqual, strictEqual } from 'node:assert';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type CodemodOptions, DEFAULT_CODEMOD_OPTIONS } from './config/options';
import { loadPlugin } from './extensions/plugin';
import { loadProjects, parseFor } from './languages';
import { CODEMODS } from './languages/codemods';
import type { Codemod } from './plan/codemod';
import type { Place, Skip } from './plan/outcome';
import { planPhases } from './plan/plan';
import { UserError } from './support/user-error';
import { openWorkspace } from './workspace/reading/disk-workspace';
import { workspaceOf } from './workspace/workspace';

/** Texts by relative path, with forward slashes. */
export type Files = Readonly<Record<string, string>>;

export interface CodemodRun {
  /** The new text of each file that changed. */
  readonly files: Files;
  readonly changed: readonly Place[];
  /** The codemod's own skips, and whatever the self-check withdrew. */
  readonly skipped: readonly Skip<string>[];
  readonly notes: readonly string[];
}

/** Runs a codemod and the self-check on a project in memory. A file that does not parse rejects the promise. */
export async function runCodemod(
  codemod: Codemod,
  files: Files,
  options: Partial<CodemodOptions> = {},
): Promise<CodemodRun> {
  const { codemods } = await loadPlugin({ codemods: [codemod] }, CODEMODS);
  const workspace = workspaceOf(files);
  const projects = parseFor(codemods, await loadProjects(workspace, { classpath: false, workers: 1 }));
  const phase = {
    name: codemod.name,
    codemod: codemods[0]!,
    options: { ...DEFAULT_CODEMOD_OPTIONS, ...options },
    canEdit: () => true,
  };
  const { phases, problems } = await planPhases(workspace, projects.values(), [phase]);
  if (problems.length > 0) throw new UserError(problems.map(({ file, message }) => `${file}: ${message}`).join('\n'));
  const { files: changes, changed, skipped, notes } = phases[0]!;
  return { files: Object.fromEntries(changes.map(({ path, after }) => [path, after])), changed, skipped, notes };
}

/**
 * Runs a codemod on the project in `<folder>/input`. It rejects unless exactly the files in `<folder>/output` change,
 * to exactly those texts, the self-check withdraws nothing, and a second run changes nothing more.
 */
export async function testCodemod(
  codemod: Codemod,
  folder: string,
  options: Partial<CodemodOptions> = {},
): Promise<CodemodRun> {
  const input = filesIn(join(folder, 'input'));
  const expected = existsSync(join(folder, 'output')) ? filesIn(join(folder, 'output')) : {};
  const run = await runCodemod(codemod, input, options);
  const withdrawn = run.skipped.find(({ code }) => code === 'self-check');
  strictEqual(withdrawn, undefined, `The self-check withdrew a change: ${withdrawn?.message}`);
  deepStrictEqual(run.files, expected);
  const again = Object.keys((await runCodemod(codemod, { ...input, ...run.files }, options)).files);
  strictEqual(again.length, 0, `A second run changes ${again.join(', ')} again.`);
  return run;
}

function filesIn(folder: string): Files {
  const workspace = openWorkspace(folder);
  const texts = workspace.paths.map((path) => [path, workspace.read(path)]);
  const [problem] = workspace.problems;
  if (problem) throw new UserError(`${join(folder, problem.file)}: ${problem.message}`);
  return Object.fromEntries(texts);
}
