import { compareText, unique } from '../support/collections';
import type { Problem, Workspace } from '../workspace/workspace';
import type { PhaseName, PhaseSpec } from './options';
import type { Place, Skip } from './outcome';
import { type CycleEdge, problemsOf, type Project } from './project';
import { selfCheck } from './self-check';
import { withoutWithheld } from './withheld';

export interface FileChange {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** Members and files that change together or not at all. No two groups of a phase share a file. */
export interface ChangeGroup {
  readonly members: readonly Place[];
  readonly files: readonly string[];
}

/** Lines are those of the text that the phase starts from. */
export interface PhasePlan {
  readonly name: PhaseName;
  readonly changed: readonly Place[];
  readonly skipped: readonly Skip[];
  readonly notes: readonly string[];
  readonly files: readonly FileChange[];
  readonly groups: readonly ChangeGroup[];
}

export interface Plan {
  readonly phases: readonly PhasePlan[];
  readonly problems: readonly Problem[];
  /** The cycles before the first phase, with paths of the workspace. */
  readonly cycleEdges: readonly (readonly CycleEdge[])[];
  /** What the plan had to go on. */
  readonly evidence: readonly string[];
}

/** Runs the phases in memory, each on the output of the one before. */
export async function planPhases(...args: Parameters<typeof makePlan>): Promise<Plan> {
  return makePlan(...args);
}

/** @deprecated Await `planPhases`. */
export function makePlan(
  workspace: Workspace,
  projects: Iterable<Project>,
  specs: readonly PhaseSpec[],
  onPhase?: (name: PhaseName) => void,
): Plan {
  const originals = [...projects];
  // The analysis is released after the first phase.
  const cycleEdges = originals.flatMap((project) => project.cycleEdges?.() ?? []);
  let states = originals;
  const planned = specs.map((spec) => spec.name);

  const phases = specs.map((spec): PhasePlan => {
    onPhase?.(spec.name);
    const results = states.map((before) => {
      const outcome = withoutWithheld(before.propose({ ...spec, planned }), spec.withheld);
      return { before, outcome, ...selfCheck(before, outcome.changes, spec.options, workspace) };
    });
    for (const { before, texts } of results) if (texts.size > 0) before.release?.(texts.keys());
    states = results.map((result) => result.after);
    return {
      name: spec.name,
      changed: results.flatMap(({ accepted }) => accepted.flatMap((change) => change.members)).sort(byPlace),
      skipped: results.flatMap(({ outcome, withdrawn }) => outcome.skips.concat(withdrawn)).sort(byPlace),
      notes: unique(results.flatMap(({ outcome }) => outcome.notes)),
      files: results
        .flatMap(({ before, texts }) =>
          [...texts].map(([path, after]) => ({ path, before: before.textOf(path), after })),
        )
        .sort((left, right) => compareText(left.path, right.path)),
      groups: results.flatMap(({ accepted }) =>
        accepted.map(({ members, edits }) => ({ members, files: unique(edits.map(({ file }) => file)) })),
      ),
    };
  });
  return {
    phases,
    cycleEdges,
    problems: problemsOf(workspace, originals),
    evidence: originals.flatMap(({ evidence }) => evidence ?? []),
  };
}

function byPlace(left: Place, right: Place): number {
  return compareText(left.file, right.file) || left.line - right.line || compareText(left.member, right.member);
}
