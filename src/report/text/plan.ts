import type { ApplyResult, FileStat, PhaseResult, PlanResult } from '../../commands/results';
import { groupSkips, type SkipGroup } from '../skip-groups';
import type { Style } from '../style';
import { count, digits, phaseSize } from '../words';
import { causeLines, heading, indent, page, paintDiff, placeLine, table } from './parts';

/** Each phase's diffs, then the skips, then the summary. `stat` gives counts in place of diffs and places. */
export function planText({ phases, summary }: PlanResult, stat: boolean, style: Style): string {
  const body = (phase: PhaseResult): string[] => (stat ? fileStats(phase.files, style) : paintDiff(phase.diff, style));
  const outlook = `${count(summary.files, 'file')} would change. Nothing was written: "beanshift apply" writes this plan.`;
  return page([
    ...phases.flatMap((phase) => [phaseHeading(phase, style), body(phase)]),
    ...skipParagraphs(phases, stat, style),
    summaryTable(phases, style),
    [style.strong(summary.files > 0 ? outlook : 'Nothing to change.')],
  ]);
}

export function applyText({ phases, summary, commits, failed }: ApplyResult, style: Style): string {
  const outcome = `Changed ${count(summary.files, 'file')}. "beanshift undo" restores ${summary.files === 1 ? 'it' : 'them'}.`;
  const idle = failed ? 'Nothing was changed.' : 'Nothing to change.';
  return page([
    ...phases.flatMap((phase) => [phaseHeading(phase, style), fileStats(phase.files, style)]),
    ...skipParagraphs(phases, false, style),
    summaryTable(phases, style),
    commits.map(({ phase, id }) => `Committed ${phase} as ${style.notice(id.slice(0, 10))}`),
    [style.strong(summary.files > 0 ? outcome : idle)],
  ]);
}

function phaseHeading(phase: PhaseResult, style: Style): string[] {
  const notes = phase.notes.map((note) => `${style.notice('Note:')} ${style.plain(note)}`);
  return [heading(phase.name, phaseSize(phase), style), ...notes];
}

function fileStats(files: readonly FileStat[], style: Style): string[] {
  return files.map(
    ({ file, added, removed }) =>
      `${style.good(`+${added}`.padStart(6))}${style.bad(`-${removed}`.padStart(5))}  ${style.plain(file)}`,
  );
}

function skipParagraphs(phases: readonly PhaseResult[], stat: boolean, style: Style): string[][] {
  const groups = groupSkips(phases);
  if (groups.length === 0) return [];
  const counts = groups.map(({ skips, code, title }) => [digits(skips.length), code, title]);
  const body = stat ? [indent(table(counts))] : groups.map((group) => skipGroup(group, style));
  return [[heading('Skipped', '', style)], ...body];
}

function skipGroup({ code, title, next, skips }: SkipGroup, style: Style): string[] {
  return [
    `${style.notice(title)} ${style.faint(`[${code}] (${digits(skips.length)})`)}`,
    ...skips.flatMap((skip) => [
      `  ${placeLine(skip, style)}  ${style.faint(skip.phase)}`,
      ...indent(causeLines(skip, style), 4),
    ]),
    `  ${style.good('Next:')} ${next}`,
  ];
}

function summaryTable(phases: readonly PhaseResult[], style: Style): string[] {
  if (phases.length === 0) return [];
  const rows = phases.map(({ name, changed, skipped, files }) => [
    name,
    ...[changed, skipped, files].map(({ length }) => digits(length)),
  ]);
  const [titles, ...lines] = indent(table([['phase', 'changed', 'skipped', 'files'], ...rows]));
  return [heading('Summary', '', style), '', style.faint(titles!), ...lines];
}
