import type { PhasePlan } from '../plan/plan';
import { compareText, groupBy } from '../support/collections';
import { UserError } from '../support/user-error';
import type { Step } from './steps';

export interface CommitMessage {
  readonly subject: string;
  readonly body: string;
}

const PLACEHOLDER = /\{(\w+)\}/g;

const VALUES: Readonly<Record<string, (step: Step) => string | number | undefined>> = {
  summary({ phases }) {
    const { commitSubject, title } = phases.reduce(larger).codemod;
    return commitSubject ?? title;
  },
  phase: ({ phases }) => phases.map(({ name }) => name).join(', '),
  module: ({ part }) => part,
  package: ({ part }) => part,
  files: ({ replacements }) => replacements.length,
  changes: ({ phases }) => phases.flatMap(({ changed }) => changed).length,
};

/** `by` is the kind of part that each commit holds, if not a phase. */
export function requireValidTemplate(template: string, by: string | undefined): void {
  if (/[\r\n]/.test(template) || !template.trim()) throw new UserError('--message is a subject: give it one line.');
  for (const [, name = ''] of template.matchAll(PLACEHOLDER)) {
    if (!Object.hasOwn(VALUES, name)) {
      const known = Object.keys(VALUES).map((key) => `{${key}}`);
      throw new UserError(`--message has the unknown placeholder {${name}}. Use ${known.join(', ')}.`);
    }
    if ((name === 'module' || name === 'package') && name !== by) {
      throw new UserError(`{${name}} in --message needs --by ${name}.`);
    }
  }
}

export function messageOf(step: Step, template?: string): CommitMessage {
  const subject = template ?? (step.part === undefined ? '{summary} ({phase})' : '{summary} in {module}');
  return {
    subject: subject.trim().replace(PLACEHOLDER, (_, name: string) => String(VALUES[name]!(step))),
    body: step.phases.map(bodyOf).join('\n\n'),
  };
}

/** The phase that a reviewer will see most of. */
function larger(left: PhasePlan, right: PhasePlan): PhasePlan {
  const growth = ({ files }: PhasePlan): number =>
    files.reduce((sum, { before, after }) => sum + Math.abs(after.length - before.length), 0);
  return growth(right) > growth(left) ? right : left;
}

function bodyOf({ name, codemod, changed, skipped, files }: PhasePlan): string {
  const reasons = [...groupBy(skipped, (skip) => skip.code)]
    .sort(([leftCode, left], [rightCode, right]) => right.length - left.length || compareText(leftCode, rightCode))
    .map(([code, skips]) => `- ${code}: ${skips.length}`);
  return [
    // Only a codemod that the user loaded is appended.
    'appended' in codemod ? `Made by ${name}, run by beanshift.` : `Made by beanshift's ${name} codemod.`,
    'Every injection point gets the same bean as before.',
    '',
    `Members changed: ${changed.length}`,
    `Files changed: ${files.length}`,
    ...(reasons.length > 0 ? [`Members left as they were: ${skipped.length}`, ...reasons] : []),
  ].join('\n');
}
