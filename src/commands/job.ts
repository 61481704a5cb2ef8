import { realpathSync } from 'node:fs';
import { interruptedApply } from '../apply/interrupted';
import { idleGlobs } from '../config/globs';
import type { Options } from '../config/options';
import { resolveSettings, type Settings } from '../plan/settings';
import { type LanguageName, languageOf, loadProjects, parseFor } from '../languages';
import { loadExtensions } from '../extensions';
import { type Phase, wordsOf } from '../plan/codemod';
import type { PhaseName, PhaseSpec } from '../plan/options';
import type { Place } from '../plan/outcome';
import { type Plan, planPhases } from '../plan/plan';
import { problemsOf, type Project } from '../plan/project';
import { count } from '../support/words';
import { UserError } from '../support/user-error';
import { type DiskWorkspace, openWorkspace, realFolder } from '../workspace/reading/disk-workspace';
import { enclosingBuild } from '../workspace/reading/enclosing-build';
import type { Workspace } from '../workspace/workspace';
import type { Result } from './results/result';
import { pathBetween, Viewpoint } from './viewpoint';

/** Told what a command is busy with, and undefined when it pauses for other output. */
export type Progress = (activity: string | undefined) => void;

/** A folder, read: what every command but `undo` starts from. */
export interface Job {
  readonly folder: Viewpoint;
  readonly settings: Settings;
  readonly workspace: DiskWorkspace;
  readonly projects: ReadonlyMap<LanguageName, Project>;
  readonly warnings: readonly string[];
  /** Those of the warnings that are about globs which match nothing. */
  readonly idleGlobs: readonly string[];
  /** The real paths of the plug-ins and transforms. */
  readonly inputs: readonly string[];
  readonly progress: Progress;
}

/** Unless `alone`, all of the build around `dir` is read: a subclass or a bean beside it can make a rewrite wrong. */
export async function openJob(
  dir: string,
  options: Options,
  progress: Progress = () => {},
  { alone = false } = {},
): Promise<Job> {
  const root = realFolder(dir);
  const build = enclosingBuild(root);
  const interrupted = interruptedApply(root) ?? (build && interruptedApply(build));
  progress('Finding sources');
  const workspace = (build && !alone && workspaceAround(root, build)) || openWorkspace(root);
  const sources = workspace.paths.filter(languageOf);
  const languages = new Set(sources.map(languageOf));
  const { codemods, ...knowledge } = await loadExtensions(options, { root: workspace.root, languages });
  const resolved = resolveSettings(workspace.root, options, codemods, root);
  const settings = { ...resolved, project: { ...resolved.project, ...knowledge } };
  if (sources.length === 0) throw noSources(root, workspace.paths);
  progress(`Reading ${count(sources.length, 'source file')}`);
  const added = codemods.filter(({ appended }) => appended);
  const projects = parseFor(added, await loadProjects(workspace, settings.project));
  const isPartial = build !== undefined && build !== workspace.root;
  const partial = isPartial ? `This folder is part of the build in ${build}, and the rest was not read.` : undefined;
  const inputs = [...(options.plugins ?? []), ...(options.transforms ?? [])].flatMap((path) =>
    typeof path === 'string' ? realpathSync.native(path) : [],
  );
  const idle = idleGlobs(settings.globs, sources);
  const warnings = [interrupted, partial, sparseWarning(workspace), ...idle].filter((text) => text !== undefined);
  return {
    folder: new Viewpoint(root, workspace),
    settings,
    workspace,
    projects,
    warnings,
    idleGlobs: idle,
    inputs,
    progress,
  };
}

function sparseWarning({ hidden = new Set() }: Workspace): string | undefined {
  const sources = [...hidden].filter(languageOf).length;
  if (sources === 0) return undefined;
  return `This is a sparse checkout. What it hides (${count(sources, 'source file')}) was read from git and is not changed: a change that needs such a file is skipped as excluded-file.`;
}

/** Nothing if the build has no sources in the folder, as when it ignores it. */
function workspaceAround(root: string, build: string): DiskWorkspace | undefined {
  const workspace = openWorkspace(build);
  return workspace.paths.filter(new Viewpoint(root, workspace).contains).some(languageOf) ? workspace : undefined;
}

/** Why a member must stay as it is in the phase with this index. The place is as a plan gives it. */
export type Withheld = (place: Place, phase: number) => ReturnType<NonNullable<PhaseSpec['withheld']>>;

/** It changes files in the job's folder only, and counts paths from there. A job can be planned many times. */
export async function planJob(job: Job, withheld?: Withheld): Promise<Plan> {
  const { folder, workspace, projects, settings, inputs, progress } = job;
  // A transform that lies in the project would otherwise rewrite itself.
  const loadedCode = new Set(inputs.map((path) => pathBetween(workspace.root, path)));
  const isOpen = (path: string): boolean =>
    folder.contains(path) && !workspace.hidden?.has(path) && !loadedCode.has(path);
  const phases = settings.phases.map((phase, index): Phase => ({
    ...phase,
    canEdit: (path) => isOpen(path) && phase.canEdit(path),
    withheld: withheld && ((place) => withheld(folder.locate(place), index)),
  }));
  let started = 0;
  const announce = (name: string): void => progress(`Planning ${name} (${++started}/${phases.length})`);
  return folder.locatePlan(await planPhases(workspace, projects.values(), phases, announce));
}

/** The folder of the module that holds a file. Both paths count from the job's folder, which is '.'. */
export function moduleOf({ folder, projects }: Job, file: string): string {
  const language = languageOf(file);
  const module = language && projects.get(language)?.moduleOf?.(folder.inWorkspace(file));
  return module && folder.contains(module) ? folder.pathTo(module) : '.';
}

/** The codemods that have members to look at, the one to run next first. */
export function nextCodemods({ settings }: Job, project: Project): { phase: PhaseName; members: number }[] {
  return settings.codemods
    .flatMap(({ name, pending }) => (pending ? { name, pending } : []))
    .sort((left, right) => left.pending.rank - right.pending.rank)
    .map(({ name, pending }) => ({ phase: name, members: pending[project.language]?.(project) ?? 0 }))
    .filter(({ members }) => members > 0);
}

/** Puts the fields that every result has around a command's own. */
export function resultOf<Own>({ folder, workspace, projects, settings, warnings }: Job, own: Own): Own & Result {
  const added = settings.codemods.filter(({ appended }) => appended).map(wordsOf);
  return {
    version: 1,
    ...own,
    ...(added.length > 0 && { addedCodemods: added }),
    problems: problemsOf(workspace, projects.values()).map(folder.locate),
    warnings,
  };
}

function noSources(root: string, paths: readonly string[]): UserError {
  const hasOtherJvmCode = paths.some((path) => /\.(?:kt|groovy|scala)$/.test(path));
  const reason = hasOtherJvmCode ? ' beanshift does not rewrite Kotlin, Groovy or Scala.' : '';
  return new UserError(
    `No Java or TypeScript sources in ${root} (ignored files and build output do not count).${reason}`,
  );
}
