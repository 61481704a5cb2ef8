import { beyondBaseline, readBaseline, writeBaseline } from '../check/baseline';
import { isVacant } from '../report/output-file';
import { trackLines } from './line-tracker';
import type { CheckFinding, CheckResult } from './results';
import { planOf, resultOf, type Job } from './job';

export interface BaselineOptions {
  readonly path: string;
  /** Accept today's findings by writing them to the file. */
  readonly update: boolean;
}

export function checkJob(job: Job, baseline?: BaselineOptions): CheckResult {
  if (!baseline) return resultOf(job, { findings: findingsOf(job) });
  const { path, update } = baseline;
  // Read before an update too, so that a mistyped path never overwrites some other file.
  const accepted = update && isVacant(path) ? [] : readBaseline(path);
  const all = findingsOf(job);
  const fresh = beyondBaseline(all, accepted);
  const gone = accepted.length - (all.length - fresh.length);
  if (update) writeBaseline(path, all);
  const findings = update ? [] : fresh;
  return resultOf(job, { findings, baseline: { known: all.length - findings.length, gone, updated: update } });
}

function findingsOf(job: Job): CheckFinding[] {
  const plan = planOf(job);
  const track = trackLines(plan);
  return plan.phases.flatMap(({ name, changed }, index) =>
    changed.map((place) => {
      const { file, line, class: className, member } = track(place, index, 0);
      return { file, line, class: className, member, phase: name };
    }),
  );
}
