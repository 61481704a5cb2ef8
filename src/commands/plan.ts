import type { Place } from '../plan/outcome';
import type { PhasePlan, Plan } from '../plan/plan';
import type { CycleEdge } from '../plan/project';
import { diffStat, unifiedDiff } from '../workspace/unified-diff';
import { cycleGroupsOf, touches } from './cycles';
import { resultOf, type Job } from './job';
import { trackLines } from './line-tracker';
import type { Counts, PhaseResult, PlanResult } from './results/plan';

/** Lines are counted in the files as they stand after `phasesDone` phases. */
export function describePlan(job: Job, plan: Plan, phasesDone = 0): PlanResult {
  job.progress('Writing the report');
  const track = trackLines(plan);
  const phases = plan.phases.map((phase, index): PhaseResult => ({
    name: phase.name,
    changed: phase.changed.map((place) => {
      const { file, line, class: className, member } = track(place, index, phasesDone);
      return { file, line, class: className, member };
    }),
    skipped: phase.skipped.map((skip) => {
      const { file, line, class: className, member, code, message, culprit, cycle } = track(skip, index, phasesDone);
      const cause = culprit && track({ file: culprit.file, line: culprit.line }, index, phasesDone);
      const details = { ...(cause && { culprit: cause }), ...(cycle && { cycle }) };
      return { file, line, class: className, member, code, message, ...details };
    }),
    notes: phase.notes,
    files: phase.files.map((change) => ({ file: change.path, ...diffStat(change) })),
    diff: phase.files.map((change) => unifiedDiff(change)).join(''),
  }));
  const cycleGroups = cycleGroupsOf(cyclesInScope(job, plan, (at) => track(at, plan.cyclePhase, phasesDone)));
  const { evidence, gaps = [] } = plan;
  return resultOf(job, {
    phases,
    cycleGroups,
    summary: countsOf(plan.phases),
    evidence,
    ...(gaps.length > 0 && { gaps }),
  });
}

export function countsOf(phases: readonly PhasePlan[]): Counts {
  return {
    changed: phases.reduce((sum, phase) => sum + phase.changed.length, 0),
    skipped: phases.reduce((sum, phase) => sum + phase.skipped.length, 0),
    files: new Set(phases.flatMap((phase) => phase.files.map(({ path }) => path))).size,
  };
}

function cyclesInScope({ folder, settings }: Job, plan: Plan, track: (at: Place) => Place): CycleEdge[][] {
  const mayChange = (file: string): boolean =>
    folder.contains(file) && settings.phases.some((phase) => phase.canEdit(file));
  return plan.cycleEdges
    .filter((edges) => touches(edges, mayChange))
    .map((edges) => edges.map((edge) => (edge.at ? { ...edge, at: track(folder.locate(edge.at)) } : edge)));
}
