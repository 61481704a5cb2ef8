import { interruptedApply } from '../apply/interrupted';
import { idleGlobs } from '../config/globs';
import type { Options } from '../config/options';
import { resolveSettings, type Settings } from '../plan/settings';
import { type LanguageName, languageOf, loadProjects } from '../languages';
import { CODEMODS } from '../languages/codemods';
import type { Phase } from '../plan/codemod';
import type { PhaseName, PhaseSpec } from '../plan/options';
import type { Place } from '../plan/outcome';
import { makePlan, type Plan, planPhases } from '../plan/plan';
import type { Project } from '../plan/project';
import { count } from '../support/words';
import { UserError } from '../support/user-error';
import { type DiskWorkspace, openWorkspace, realFolder } from '../workspace/disk-workspace';
import { enclosingBuild } from '../workspace/enclosing-build';
import type { Problem, Workspace } from '../workspace/workspace';
import type { Result } from './results/result';
import { Viewpoint } from './viewpoint';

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
  const settings = resolveSettings(workspace.root, options, CODEMODS, root);
  const sources = workspace.paths.filter(languageOf);
  if (sources.length === 0) {
    throw new UserError(`No Java or TypeScript sources in ${root} (ignored files and build output do not count).`);
  }
  progress(`Reading ${count(sources.length, 'source file')}`);
  const projects = await loadProjects(workspace, settings.project);
  const isPartial = build !== undefined && build !== workspace.root;
  const partial = isPartial ? `This folder is part of the build in ${build}, and the rest was not read.` : undefined;
  const idle = idleGlobs(settings.globs, sources);
  const warnings = [interrupted, partial, ...idle].filter((text) => text !== undefined);
  return { folder: new Viewpoint(root, workspace), settings, workspace, projects, warnings, idleGlobs: idle, progress };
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
  return job.folder.locatePlan(await planPhases(...planArguments(job, withheld)));
}

/** @deprecated Await `planJob`. */
export function planOf(job: Job): Plan {
  return job.folder.locatePlan(makePlan(...planArguments(job)));
}

function planArguments(
  { folder, workspace, projects, settings, progress }: Job,
  withheld?: Withheld,
): Parameters<typeof makePlan> {
  const phases = settings.phases.map((phase, index): Phase => ({
    ...phase,
    canEdit: (path) => folder.contains(path) && phase.canEdit(path),
    withheld: withheld && ((place) => withheld(folder.locate(place), index)),
  }));
  let started = 0;
  const announce = (name: string): void => progress(`Planning ${name} (${++started}/${phases.length})`);
  return [workspace, projects.values(), phases, announce];
}

/** The folder of the module that holds a file. Both paths count from the job's folder, which is '.'. */
export function moduleOf({ folder, projects }: Job, file: string): string {
  const language = languageOf(file);
  const module = language && projects.get(language)?.moduleOf?.(folder.inWorkspace(file));
  return module && folder.contains(module) ? folder.pathTo(module) : '.';
}

/** The codemods that have members to look at, the one to run next first. */
export function nextCodemods({ settings }: Job, project: Project): { phase: PhaseName; members: number }[] {
  const { language } = project;
  if (project.propose || !language) return [...project.survey().next];
  return settings.codemods
    .flatMap(({ name, pending }) => (pending ? { name, pending } : []))
    .sort((left, right) => left.pending.rank - right.pending.rank)
    .map(({ name, pending }) => ({ phase: name as PhaseName, members: pending[language]?.(project) ?? 0 }))
    .filter(({ members }) => members > 0);
}

/** Puts the fields that every result has around a command's own. */
export function resultOf<Own>({ folder, workspace, projects, warnings }: Job, own: Own): Own & Result {
  return { version: 1, ...own, problems: problemsOf(workspace, projects).map(folder.locate), warnings };
}

export function problemsOf(workspace: Workspace, projects: Job['projects']): Problem[] {
  return [workspace, ...projects.values()].flatMap((source) => source.problems);
}
