import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { interruptedApply } from '../apply/interrupted';
import type { Options } from '../config/options';
import { resolveSettings, type Settings } from '../config/settings';
import { type LanguageName, languageOf, loadProjects } from '../languages';
import { makePlan, type Plan } from '../plan/plan';
import type { Project } from '../plan/project';
import { count } from '../report/words';
import { unique } from '../support/collections';
import { UserError } from '../support/user-error';
import { type DiskWorkspace, openWorkspace, realFolder } from '../workspace/disk-workspace';
import type { Problem, Workspace } from '../workspace/workspace';
import type { Result } from './results';

/** Told what a command is busy with, and undefined when it pauses for other output. */
export type Progress = (activity: string | undefined) => void;

/** A folder, read: what every command but `undo` starts from. */
export interface Session {
  readonly root: string;
  readonly settings: Settings;
  readonly workspace: DiskWorkspace;
  readonly projects: ReadonlyMap<LanguageName, Project>;
  readonly warnings: readonly string[];
  readonly progress: Progress;
}

export async function openSession(dir: string, options: Options, progress: Progress = () => {}): Promise<Session> {
  const root = realFolder(dir);
  const interrupted = interruptedApply(root);
  const settings = resolveSettings(root, options);
  progress('Finding sources');
  const workspace = openWorkspace(root);
  const sources = workspace.paths.filter(languageOf);
  if (sources.length === 0) {
    throw new UserError(`No Java or TypeScript sources in ${root} (ignored files and build output do not count).`);
  }
  progress(`Reading ${count(sources.length, 'source file')}`);
  const projects = await loadProjects(workspace, settings.project);
  const warnings = [interrupted, partOfLargerBuild(root), ...idleGlobs(settings, sources)];
  return { root, settings, workspace, projects, warnings: warnings.filter((text) => text !== undefined), progress };
}

export function planOf({ workspace, projects, settings, progress }: Session): Plan {
  let started = 0;
  return makePlan(workspace, projects.values(), settings.phases, (name) =>
    progress(`Planning ${name} (${++started}/${settings.phases.length})`),
  );
}

/** Puts the fields that every result has around a command's own. */
export function resultOf<Own>(session: Session, own: Own): Own & Result {
  return { version: 1, ...own, problems: problemsOf(session.workspace, session.projects), warnings: session.warnings };
}

export function problemsOf(workspace: Workspace, projects: Session['projects']): Problem[] {
  return [workspace, ...projects.values()].flatMap((source) => source.problems);
}

function idleGlobs(settings: Settings, sources: readonly string[]): string[] {
  const idle = unique(settings.includes).filter((glob) => !sources.some(glob.matches));
  return unique(idle.map((glob) => `The include glob "${glob.text}" matches no source file.`));
}

/** Subclasses and beans in sibling modules would go unseen, which can make a rewrite wrong. */
function partOfLargerBuild(root: string): string | undefined {
  const parent = dirname(root);
  if (parent === root || existsSync(join(root, '.git'))) return undefined;
  const build = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'].find((name) => existsSync(join(parent, name)));
  return (
    build &&
    `The folder above has a ${build}, and code outside this folder is not read. ` +
      'Run on the whole project, and choose a module with --include.'
  );
}
