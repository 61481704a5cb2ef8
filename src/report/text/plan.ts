import type { ApplyResult } from '../../commands/results/apply';
import type { FileStat, PhaseResult, PlanResult } from '../../commands/results/plan';
import { count } from '../../support/words';
import type { Style } from '../style';
import { phaseSize } from '../words';
import { countTable, heading, page, paintDiff } from './parts';
import { skipCounts, skipParagraphs } from './skips';

export interface PlanTextOptions {
  /** Counts in place of diffs and places. */
  readonly stat?: boolean;
  /** What the parts of the result are, such as "module". */
  readonly by?: string;
  /** No config file was found, so the plan ends by pointing to `init`. */
  readonly suggestInit?: boolean;
}

/** With these, the counts of a three-phase plan take at most 24 lines. */
const MOST_REASONS = 7;
const MOST_NOTES = 3;

const INIT_HINT = 'No config file was found. "beanshift init" writes one for a smaller first pull request.';

/** Each phase's diffs, then the skips and cycles, then the summary. */
export function planText(result: PlanResult, { stat, by, suggestInit }: PlanTextOptions, style: Style): string {
  const { phases, summary, evidence } = result;
  const outlook = `${count(summary.files, 'file')} would change. Nothing was written: "beanshift apply" writes this plan.`;
  const ending = [
    ...evidence.map(style.faint),
    style.strong(summary.files > 0 ? outlook : 'Nothing to change.'),
    ...(suggestInit && summary.files > 0 ? [INIT_HINT] : []),
  ];
  const totals = [partTable(result, by, style), summaryTable(phases, style)];
  if (stat) return page([...totals, skipCounts(result, MOST_REASONS, style), someNotes(phases, style), ending]);
  return page([
    ...phases.flatMap((phase) => [phaseHeading(phase, style), paintDiff(phase.diff, style)]),
    ...skipParagraphs(result, style),
    ...totals,
    ending,
  ]);
}

export function applyText(result: ApplyResult, style: Style): string {
  const { phases, summary, evidence, commits, failed } = result;
  const outcome = `Changed ${count(summary.files, 'file')}. "beanshift undo" restores ${summary.files === 1 ? 'it' : 'them'}.`;
  const idle = failed ? 'Nothing was changed.' : 'Nothing to change.';
  return page([
    ...phases.flatMap((phase) => [phaseHeading(phase, style), fileStats(phase.files, style)]),
    ...skipParagraphs(result, style),
    summaryTable(phases, style),
    commits.map(({ phase, part, id }) => `Committed ${style.plain(part ?? phase)} as ${style.notice(id.slice(0, 10))}`),
    [...evidence.map(style.faint), style.strong(summary.files > 0 ? outcome : idle)],
  ]);
}

function noteLine(note: string, style: Style): string {
  return `${style.notice('Note:')} ${style.plain(note)}`;
}

function phaseHeading(phase: PhaseResult, style: Style): string[] {
  return [heading(phase.name, phaseSize(phase), style), ...phase.notes.map((note) => noteLine(note, style))];
}

function someNotes(phases: readonly PhaseResult[], style: Style): string[] {
  // The notes of a phase that changes much are the likeliest to matter.
  const notes = phases
    .toSorted((left, right) => right.changed.length - left.changed.length)
    .flatMap((phase) => phase.notes.map((note) => `${phase.name}: ${note}`));
  const shown = notes.length > MOST_NOTES ? notes.slice(0, MOST_NOTES - 1) : notes;
  const rest = notes.length - shown.length;
  const more = rest > 0 ? [`The full plan has ${count(rest, 'more note')}.`] : [];
  return [...shown.map((note) => noteLine(note, style)), ...more];
}

function fileStats(files: readonly FileStat[], style: Style): string[] {
  return files.map(
    ({ file, added, removed }) =>
      `${style.good(`+${added}`.padStart(6))}${style.bad(`-${removed}`.padStart(5))}  ${style.plain(file)}`,
  );
}

function summaryTable(phases: readonly PhaseResult[], style: Style): string[] {
  const rows = phases.map(({ name, changed, skipped, files }) => ({
    name,
    changed: changed.length,
    skipped: skipped.length,
    files: files.length,
  }));
  return rows.length > 0 ? [heading('Summary', '', style), ...countTable('phase', rows, style)] : [];
}

function partTable({ parts = [] }: PlanResult, by = 'part', style: Style): string[] {
  return parts.length > 0 ? [heading(`By ${by}`, '', style), ...countTable(by, parts, style)] : [];
}
