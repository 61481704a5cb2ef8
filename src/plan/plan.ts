import { compareText, unique } from '../support/collections';
import type { FileChange } from '../workspace/unified-diff';
import type { Problem, Workspace } from '../workspace/workspace';
import type { CodemodWords, Phase } from './codemod';
import type { PhaseName } from './options';
import type { Outcome, Place, Skip } from './outcome';
import { type CycleEdge, type Gap, problemsOf, type Project } from './project';
import { propose } from './propose';
import { type Checked, selfCheck } from './self-check';

export type { FileChange };

/** Members and files that change together or not at all. No two groups of a phase share a file. */
export interface ChangeGroup {
  readonly members: readonly Place[];
  readonly files: readonly string[];
}

/** Lines are those of the text that the phase starts from. */
export interface PhasePlan {
  readonly name: PhaseName;
  readonly codemod: CodemodWords;
  readonly changed: readonly Place[];
  readonly skipped: readonly Skip[];
  readonly notes: readonly string[];
  readonly files: readonly FileChange[];
  readonly groups: readonly ChangeGroup[];
}

export interface Plan {
  readonly phases: readonly PhasePlan[];
  readonly problems: readonly Problem[];
  /** The cycles before the plan. Paths are those of the workspace, and lines those that `cyclePhase` starts from. */
  readonly cycleEdges: readonly (readonly CycleEdge[])[];
  readonly cyclePhase: number;
  /** What the plan had to go on. */
  readonly evidence: readonly string[];
  readonly gaps?: readonly Gap[];
}

/** Runs the phases in memory, each on the output of the one before. */
export async function planPhases(
  workspace: Workspace,
  projects: Iterable<Project>,
  phases: readonly Phase[],
  onPhase?: (name: PhaseName) => void,
): Promise<Plan> {
  const originals = [...projects];
  let states = originals;
  // Naming beans leaves the cycles as they are, and the phase after it works them out anyway.
  const cyclePhase = Math.max(
    0,
    phases.findIndex(({ codemod }) => codemod.extent !== 'names'),
  );
  const cyclesNow = (): CycleEdge[][] => states.flatMap((project) => project.cycleEdges?.() ?? []);
  let cycleEdges = cyclePhase === 0 ? cyclesNow() : [];
  const planned: PhasePlan[] = [];
  for (const phase of phases) {
    onPhase?.(phase.name);
    const results: Result[] = [];
    for (const before of states) results.push(check(before, await propose(before, phase, phases), phase, workspace));
    planned.push(describe(phase, results));
    states = results.map(({ after }) => after);
    if (planned.length === cyclePhase) cycleEdges = cyclesNow();
  }
  const evidence = originals.flatMap((project) => project.evidence ?? []);
  const gaps = originals.flatMap((project) => project.gaps ?? []);
  return { phases: planned, cycleEdges, cyclePhase, problems: problemsOf(workspace, originals), evidence, gaps };
}

/** One phase in one language. */
interface Result extends Checked {
  readonly before: Project;
  readonly outcome: Outcome;
}

function check(before: Project, outcome: Outcome, phase: Phase, workspace: Workspace): Result {
  const checked = selfCheck(before, outcome.changes, phase, workspace);
  if (checked.texts.size > 0) before.release?.(checked.texts.keys());
  return { before, outcome, ...checked };
}

function describe({ name, codemod }: Phase, results: readonly Result[]): PhasePlan {
  const accepted = results.flatMap((result) => result.accepted);
  return {
    name,
    codemod,
    changed: accepted.flatMap((change) => change.members).sort(byPlace),
    skipped: results.flatMap(({ outcome, withdrawn }) => outcome.skips.concat(withdrawn)).sort(byPlace),
    notes: unique(results.flatMap(({ outcome }) => outcome.notes)),
    files: results
      .flatMap(({ before, texts }) => [...texts].map(([path, after]) => ({ path, before: before.textOf(path), after })))
      .sort((left, right) => compareText(left.path, right.path)),
    groups: accepted.map(({ members, edits }) => ({ members, files: unique(edits.map(({ file }) => file)) })),
  };
}

function byPlace(left: Place, right: Place): number {
  return compareText(left.file, right.file) || left.line - right.line || compareText(left.member, right.member);
}
