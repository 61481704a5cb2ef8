import { isWholeFile } from '../apply/proof/changes';
import { nearest } from '../config/nearest';
import type { Phase, RegisteredCodemod } from '../plan/codemod';
import type { Outcome, Place } from '../plan/outcome';
import type { Project, Resolution } from '../plan/project';
import { propose } from '../plan/propose';
import { selfCheck } from '../plan/self-check';
import { shortName, someOf } from '../support/words';
import { groupBy, unique } from '../support/collections';
import { UserError } from '../support/user-error';
import { unifiedDiff } from '../workspace/unified-diff';
import type { ExplainResult, Explanation, Verdict } from './results/explain';
import { resultOf, type Job } from './job';

export interface PointName {
  readonly className: string;
  readonly member: string;
}

export function parsePointName(text: string): PointName {
  const [, className, member] = /^(.+?)(?:[.#]|::)(#?[^.#:(]+)(?:\(.*\))?$/.exec(text) ?? [];
  if (!className || !member) {
    throw new UserError(`Name the point as Class.member, such as Orders.payment, not "${text}".`);
  }
  return { className, member };
}

/** It tries every codemod, or with `onlyPlanned` those of the job's phases. */
export async function explainPoint(job: Job, name: PointName, onlyPlanned: boolean): Promise<ExplainResult> {
  const { settings } = job;
  const codemods = onlyPlanned ? settings.phases.map((phase) => phase.codemod) : settings.codemods;
  const points: Explanation[] = [];
  for (const project of job.projects.values()) {
    const resolutions = project.resolve(name.className, name.member);
    const byPoint = groupBy(resolutions, (resolution) => `${resolution.file}\0${resolution.class}`);
    for (const own of byPoint.values()) points.push(await explain(job, project, own, codemods));
  }
  if (points.length === 0) throw notFound(job, name);
  return resultOf(job, { points });
}

async function explain(
  job: Job,
  project: Project,
  resolutions: readonly Resolution[],
  codemods: readonly RegisteredCodemod[],
): Promise<Explanation> {
  const { file, line, class: className, member } = resolutions[0]!;
  const point = { file, line, class: className, member };
  const verdicts: Verdict[] = [];
  for (const codemod of codemods) {
    job.progress(`Trying ${codemod.name}`);
    verdicts.push(await verdictOf(job, project, phaseFor(job, codemod, file), point));
  }
  return {
    ...job.folder.locate(point),
    resolutions: resolutions.map(({ declaration, context, candidates, rule }) => ({
      declaration,
      context,
      candidates: candidates.map((one) => (one.at ? { ...one, at: job.folder.locate(one.at) } : one)),
      rule,
    })),
    codemods: verdicts,
  };
}

/** The entry of the plan that would reach the file, or the shared settings for a codemod outside the plan. */
function phaseFor({ settings }: Job, codemod: RegisteredCodemod, file: string): Phase {
  const entries = settings.phases.filter((phase) => phase.codemod === codemod);
  return (
    entries.find((phase) => phase.canEdit(file)) ?? entries[0] ?? { name: codemod.name, codemod, ...settings.shared }
  );
}

async function verdictOf({ folder, workspace }: Job, project: Project, spec: Phase, point: Place): Promise<Verdict> {
  const phase = spec.name;
  const isPoint = (place: Place): boolean =>
    place.file === point.file && (isWholeFile(place) || (place.class === point.class && place.member === point.member));
  const outcome = await propose(project, spec);
  const changes = outcome.changes.filter((change) => change.members.some(isPoint));
  const { texts, withdrawn } = selfCheck(project, changes, spec, workspace);

  const after = texts.get(point.file);
  if (after !== undefined) {
    const diff = unifiedDiff({ path: folder.pathTo(point.file), before: project.textOf(point.file), after });
    return { phase, action: 'change', files: [...texts.keys()].sort().map(folder.pathTo), diff };
  }
  const skip = withdrawn.find(isPoint) ?? outcome.skips.find(isPoint);
  if (skip) {
    const { code, message, culprit, cycle } = skip;
    return { phase, action: 'skip', code, message, culprit: culprit && folder.locate(culprit), cycle };
  }
  const message = spec.canEdit(point.file)
    ? whyIdle(spec.codemod, outcome)
    : 'The include and exclude globs leave this file out.';
  return { phase, action: 'none', message };
}

/** The notes of a phase that does nothing at all tend to be its reason, such as a container that has no names. */
function whyIdle(
  { scope = 'It leaves this point as it is.' }: RegisteredCodemod,
  { changes, skips, notes }: Outcome,
): string {
  return [scope, ...(changes.length + skips.length === 0 ? notes : [])].join(' ');
}

function notFound({ projects }: Job, { className, member }: PointName): UserError {
  const known = [...projects.values()].flatMap((project) => project.points());
  const typed = `${className}.${member}`;
  const pointsOf = (name: string): string[] =>
    unique(known.filter((place) => `.${place.class}`.endsWith(`.${name}`)).map(shortName));
  const siblings = [...pointsOf(className), ...pointsOf(typed)];
  const guess = nearest(shortName({ class: className, member }), known.map(shortName));
  const hint = guess ? ` Did you mean ${guess}?` : siblings.length > 0 ? ` Try ${someOf(siblings)}.` : '';
  return new UserError(`No injection point is called ${typed}.${hint}`);
}
