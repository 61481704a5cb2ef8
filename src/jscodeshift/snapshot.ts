import { type LanguageName, languageOf, loadProjects } from '../languages';
import type { Phase } from '../plan/codemod';
import type { ProjectOptions } from '../plan/options';
import type { Skip } from '../plan/outcome';
import { type PhasePlan, planPhases } from '../plan/plan';
import type { Project } from '../plan/project';
import { groupBy } from '../support/collections';
import type { Problem, Workspace } from '../workspace/workspace';

interface FileResult {
  /** Undefined if nothing changes. */
  readonly change?: { readonly before: string; readonly after: string };
  readonly skipped: readonly Skip[];
  /** What has not been said before. */
  readonly notes: readonly string[];
}

/**
 * One language of a project as a worker first read it. Other workers may have rewritten some files by then, and
 * more are rewritten later. That does no harm, because a change that stays within one file is right whether or not
 * such changes are made to the others: the codemods leave alone whatever would tie two files together.
 */
export class Snapshot {
  private readonly paths: ReadonlySet<string>;
  private readonly said = new Set<string>();
  private readonly skips: ReadonlyMap<string, Skip[]>;
  private readonly promising: ReadonlySet<string>;

  private constructor(
    private readonly workspace: Workspace,
    private readonly projects: readonly Project[],
    private readonly spec: Phase,
    private readonly overall: PhasePlan,
  ) {
    this.paths = new Set(workspace.paths);
    this.skips = groupBy(this.overall.skipped, ({ file }) => file);
    this.promising = new Set(this.overall.changed.map(({ file }) => file));
  }

  static async of(whole: Workspace, language: LanguageName, options: ProjectOptions, spec: Phase): Promise<Snapshot> {
    const workspace: Workspace = {
      paths: whole.paths.filter((path) => (languageOf(path) ?? language) === language),
      problems: whole.problems,
      read: (path, encoding) => whole.read(path, encoding),
      obstacleToWriting: (path, text) => whole.obstacleToWriting(path, text),
    };
    // jscodeshift already runs one process for each core.
    const projects = [...(await loadProjects(workspace, { ...options, workers: 1 })).values()];
    // One plan for the whole project tells which files are worth a plan of their own.
    const { phases } = await planPhases(workspace, projects, [spec]);
    return new Snapshot(workspace, projects, spec, phases[0]!);
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  problemWith(path: string): Problem | undefined {
    return [...this.projects, this.workspace].flatMap(({ problems }) => problems).find(({ file }) => file === path);
  }

  async resultFor(path: string): Promise<FileResult> {
    const own = this.promising.has(path) ? await this.planFor(path) : undefined;
    const skipped = own?.skipped ?? this.skips.get(path) ?? [];
    const notes = (own ?? this.overall).notes.filter((note) => !this.said.has(note));
    for (const note of notes) this.said.add(note);
    return { change: own?.files[0], skipped, notes };
  }

  private async planFor(path: string): Promise<PhasePlan> {
    const phase = { ...this.spec, canEdit: (other: string) => other === path };
    return (await planPhases(this.workspace, this.projects, [phase])).phases[0]!;
  }
}
