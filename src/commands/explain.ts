import { nearest } from '../config/nearest';
import { PHASE_NAMES, type PhaseName, type PhaseSpec } from '../plan/options';
import type { Outcome, Place } from '../plan/outcome';
import type { Project, Resolution } from '../plan/project';
import { selfCheck } from '../plan/self-check';
import { shortName, someOf } from '../support/words';
import { groupBy, unique } from '../support/collections';
import { UserError } from '../support/user-error';
import { unifiedDiff } from '../workspace/unified-diff';
import type { ExplainResult, Explanation, Verdict } from './results';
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

export function explainPoint(job: Job, name: PointName, phases: readonly PhaseName[] = PHASE_NAMES): ExplainResult {
  const points = [...job.projects.values()].flatMap((project) => {
    const resolutions = project.resolve(name.className, name.member);
    const byPoint = groupBy(resolutions, (resolution) => `${resolution.file}\0${resolution.class}`);
    return [...byPoint.values()].map((own) => explain(job, project, own, phases));
  });
  if (points.length === 0) throw notFound(job, name);
  return resultOf(job, { points });
}

function explain(
  job: Job,
  project: Project,
  resolutions: readonly Resolution[],
  phases: readonly PhaseName[],
): Explanation {
  const { file, line, class: className, member } = resolutions[0]!;
  const point = { file, line, class: className, member };
  return {
    ...job.folder.locate(point),
    resolutions: resolutions.map(({ declaration, context, candidates, rule }) => ({
      declaration,
      context,
      candidates: candidates.map((one) => (one.at ? { ...one, at: job.folder.locate(one.at) } : one)),
      rule,
    })),
    codemods: phases.map((phase) => {
      job.progress(`Trying ${phase}`);
      return verdictOf(job, project, specFor(job, phase, file), point);
    }),
  };
}

/** The entry of the plan that would reach the file, or the shared settings for a codemod outside the plan. */
function specFor({ settings }: Job, name: PhaseName, file: string): PhaseSpec {
  const entries = settings.phases.filter((phase) => phase.name === name);
  return entries.find((phase) => phase.canEdit(file)) ?? entries[0] ?? { name, ...settings.shared };
}

function proposeAlone(project: Project, spec: PhaseSpec): Outcome {
  return project.propose({ ...spec, planned: [spec.name] });
}

function verdictOf({ folder, workspace }: Job, project: Project, spec: PhaseSpec, point: Place): Verdict {
  const phase = spec.name;
  const isPoint = (place: Place): boolean =>
    place.file === point.file && place.class === point.class && place.member === point.member;
  const outcome = proposeAlone(project, spec);
  const changes = outcome.changes.filter((change) => change.members.some(isPoint));
  const { texts, withdrawn } = selfCheck(project, changes, spec.options, workspace);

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
    ? whyIdle(phase, outcome)
    : 'The include and exclude globs leave this file out.';
  return { phase, action: 'none', message };
}

/** The notes of a phase that does nothing at all tend to be its reason, such as a container that has no names. */
function whyIdle(phase: PhaseName, { changes, skips, notes }: Outcome): string {
  return [SUBJECTS[phase], ...(changes.length + skips.length === 0 ? notes : [])].join(' ');
}

const SUBJECTS: Readonly<Record<PhaseName, string>> = {
  'explicit-bean-names': 'It changes bean declarations, not injection points.',
  'field-to-constructor': 'It changes injected fields and setters only.',
  'qualifier-to-resource': 'It changes fields and setters with a qualifier only.',
  'autowired-to-resource': 'It changes @Autowired and @Inject members without a qualifier only.',
  'resource-to-qualifier': 'It changes @Resource members only.',
  'mocks-to-constructor': 'It changes @InjectMocks fields only.',
};

function notFound({ projects, settings }: Job, { className, member }: PointName): UserError {
  const known = [...projects.values()].flatMap((project) => {
    const { changes, skips } = proposeAlone(project, { name: 'field-to-constructor', ...settings.shared });
    return [...changes.flatMap((change) => change.members), ...skips];
  });
  const typed = `${className}.${member}`;
  const pointsOf = (name: string): string[] =>
    unique(known.filter((place) => `.${place.class}`.endsWith(`.${name}`)).map(shortName));
  const siblings = [...pointsOf(className), ...pointsOf(typed)];
  const guess = nearest(shortName({ class: className, member }), known.map(shortName));
  const hint = guess ? ` Did you mean ${guess}?` : siblings.length > 0 ? ` Try ${someOf(siblings)}.` : '';
  return new UserError(`No injection point is called ${typed}.${hint}`);
}
