import { fieldToConstructor } from '../../../transforms/field-to-constructor/codemod';
import { phaseOf } from '../../languages/codemods';
import type { Place } from '../../plan/outcome';
import { problemsOf } from '../../plan/project';
import { UserError } from '../../support/user-error';
import { isVacant } from '../../workspace/output-file';
import { beyondBaseline, identityOf, readBaseline, writeBaseline } from './baseline';
import { type Selection, selectionOf } from './selection';
import { type Job, planJob, resultOf } from '../job';
import { trackLines } from '../line-tracker';
import type { CheckFlags } from '../options/check';
import type { CheckFinding, CheckResult } from '../results/check';

/** `files` limits the findings to these files and folders. The whole project is planned regardless. */
export async function checkJob(job: Job, flags: CheckFlags = {}, files: readonly string[] = []): Promise<CheckResult> {
  const { baseline: path, updateBaseline: update = false, strict = false } = flags;
  if (update && !path) throw new UserError('--update-baseline needs --baseline FILE.');
  const isSelected = selectionOf(job.folder.root, files);
  // Read before an update too, so that a mistyped path never overwrites some other file.
  const listed = !path || (update && isVacant(path)) ? [] : readBaseline(path);
  const all = (await findingsOf(job, strict)).filter(({ file }) => isSelected(file));
  const faults = strict ? { faults: faultsOf(job, isSelected) } : {};
  if (!path) return resultOf(job, { findings: all, ...faults });

  const accepted = listed.filter(({ file }) => isSelected(file));
  const fresh = beyondBaseline(all, accepted);
  const gone = accepted.length - (all.length - fresh.length);
  if (update) writeBaseline(path, [...listed.filter(({ file }) => !isSelected(file)), ...all]);
  const findings = update ? [] : fresh;
  const baseline = { known: all.length - findings.length, gone, updated: update };
  return resultOf(job, { findings, ...faults, baseline });
}

async function findingsOf(job: Job, strict: boolean): Promise<CheckFinding[]> {
  const plan = await planJob(strict ? withFieldPhase(job) : job);
  const track = trackLines(plan);
  const findingOf = (place: Place, index: number): CheckFinding => {
    const { file, line, class: className, member } = track(place, index, 0);
    return { file, line, class: className, member, phase: plan.phases[index]!.name };
  };
  const movable = plan.phases.flatMap(({ changed }, index) => changed.map((place) => findingOf(place, index)));
  if (!strict) return movable;

  const left = plan.phases.flatMap(({ name, skipped }, index) =>
    (name === fieldToConstructor.name ? skipped : [])
      .filter(({ code }) => code !== 'ignored')
      .map((skip) => ({ ...findingOf(skip, index), skip: { code: skip.code, message: skip.message } })),
  );
  // A plan may run the codemod twice, and then skips a member twice, or moves it after all.
  const seen = new Set(movable.map(identityOf));
  return [...movable, ...left.filter((finding) => !seen.has(identityOf(finding)) && seen.add(identityOf(finding)))];
}

/** That codemod accounts for every injected field, as a change or a skip. */
function withFieldPhase(job: Job): Job {
  const { settings } = job;
  if (settings.phases.some(({ name }) => name === fieldToConstructor.name)) return job;
  const phases = [...settings.phases, phaseOf(fieldToConstructor.name, settings.shared)];
  return { ...job, settings: { ...settings, phases } };
}

/** What may hide a finding. */
function faultsOf({ folder, workspace, projects, settings, idleGlobs }: Job, isSelected: Selection): string[] {
  const unusable = problemsOf(workspace, [...projects.values()])
    .filter(({ file }) => folder.contains(file) && settings.shared.canEdit(file))
    .map(folder.locate)
    .filter(({ file }) => isSelected(file))
    .map(({ file, line, message }) => `${file}${line ? `:${line}` : ''}: ${message}`);
  return [...unusable, ...idleGlobs];
}
