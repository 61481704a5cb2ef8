import type { Plan } from '../plan/plan';
import { diffStat, unifiedDiff } from '../workspace/unified-diff';
import { trackLines } from './line-tracker';
import type { PhaseResult, PlanResult } from './results';
import { resultOf, type Job } from './job';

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
  const summary = {
    changed: phases.reduce((sum, phase) => sum + phase.changed.length, 0),
    skipped: phases.reduce((sum, phase) => sum + phase.skipped.length, 0),
    files: new Set(phases.flatMap((phase) => phase.files.map(({ file }) => file))).size,
  };
  return resultOf(job, { phases, summary });
}
