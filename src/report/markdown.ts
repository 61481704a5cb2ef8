import type { CycleGroup } from '../commands/results/cycles';
import type { PartResult, PhaseResult, PlanResult } from '../commands/results/plan';
import { count, digits, shortName, where } from '../support/words';
import { costOf, cutOf, type Cycle, NO_MEMBER, overlapOf, pathOf, shownEdges } from './cycle-words';
import { groupSkips, nothingToDoLine, type SkipGroup } from './skip-groups';
import { printable } from './style';
import { cyclesToShow, totalStat, warningsOf } from './words';

/** GitHub refuses a description or a comment of more than 65,536 characters. */
const LONGEST_TEXT = 60_000;
const MOST_ROWS = 50;
const MOST_PARTS = 100;

/** A summary for a pull request, whose own diff shows the changes. `stat` leaves out the lists of places. */
export function planMarkdown(result: PlanResult, stat: boolean): string {
  for (let rows = stat ? 0 : MOST_ROWS; ; rows >>= 1) {
    const text = render(result, rows);
    if (text.length <= LONGEST_TEXT || rows === 0) return text;
  }
}

function render(result: PlanResult, rows: number): string {
  const { phases, summary, evidence, parts = [] } = result;
  const { needAction, nothingToDo } = groupSkips(result);
  const notes = phases.flatMap(({ name, notes }) => notes.map((note) => `${code(name)}: ${prose(note)}`));
  const cycles = cyclesToShow(result).map((group) => cycleItem(group, rows));
  const paragraphs = [
    '## beanshift plan',
    `**${count(summary.changed, 'change')}** in **${count(summary.files, 'file')}**, ${digits(summary.skipped)} skipped.`,
    evidence.map(prose).join(' '),
    ['| Phase | Changed | Skipped | Files | Lines |', '| --- | --: | --: | --: | --: |', ...phases.map(phaseRow)].join(
      '\n',
    ),
    parts.length > 0 && partTable(parts),
    summary.skipped > 0 && '### Skipped',
    needAction.length > 0 && reasonTable(needAction),
    ...(rows > 0 ? needAction.map((group) => skipDetails(group, rows)) : []),
    nothingToDo.length > 0 && nothingToDoLine(nothingToDo, code),
    ...section('Cycles', cycles, rows),
    ...section('Notes', notes, rows),
    ...section('Warnings', warningsOf(result).map(prose), rows),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function partTable(parts: readonly PartResult[]): string {
  const rows = parts.slice(0, MOST_PARTS).map(({ name, changed, skipped, files }) => {
    return `| ${prose(name)} | ${[changed, skipped, files].map(digits).join(' | ')} |`;
  });
  if (parts.length > MOST_PARTS) rows.push(`| and ${digits(parts.length - MOST_PARTS)} more | | | |`);
  return ['| Part | Changed | Skipped | Files |', '| --- | --: | --: | --: |', ...rows].join('\n');
}

function cycleItem(group: CycleGroup, rows: number): string {
  const overlap = overlapOf(group);
  const cycles = group.cycles.map(cycleText);
  return overlap ? nested(prose(overlap), cycles, rows) : cycles[0]!;
}

function cycleText(cycle: Cycle): string {
  const edges = shownEdges(cycle).map((edge) => {
    if (typeof edge === 'number') return `${digits(edge)} more`;
    const { from, to, at } = edge;
    return at
      ? `${code(shortName(at))} at ${code(where(at))} needs ${code(to)}`
      : `${code(from)} needs ${code(to)} through ${prose(NO_MEMBER)}`;
  });
  return nested(code(pathOf(cycle)), [...edges, `**Cheapest to cut:** ${code(cutOf(cycle))}${costOf(cycle)}`]);
}

function nested(title: string, items: readonly string[], rows = items.length): string {
  return `${title}\n${list(items, rows).replace(/^/gm, '  ')}`;
}

function phaseRow({ name, changed, skipped, files }: PhaseResult): string {
  const { added, removed } = totalStat(files);
  const counts = [changed, skipped, files].map(({ length }) => digits(length));
  return `| ${code(name)} | ${counts.join(' | ')} | +${digits(added)} -${digits(removed)} |`;
}

function reasonTable(groups: readonly SkipGroup[]): string {
  const rows = groups.map(
    (group) => `| ${prose(group.title)} (${code(group.code)}) | ${digits(group.skips.length)} | ${prose(group.next)} |`,
  );
  return ['| Reason | Count | Next step |', '| --- | --: | --- |', ...rows].join('\n');
}

function skipDetails({ code: reason, skips }: SkipGroup, rows: number): string {
  const items = skips.map((skip) => `${code(shortName(skip))} at ${code(where(skip))}: ${prose(skip.message)}`);
  return `<details><summary><code>${reason}</code> (${digits(skips.length)})</summary>\n\n${list(items, rows)}\n\n</details>`;
}

function section(title: string, items: readonly string[], rows: number): string[] {
  if (items.length === 0) return [];
  return rows > 0 ? [`### ${title}`, list(items, rows)] : [`${title}: ${digits(items.length)}.`];
}

function list(items: readonly string[], rows: number): string {
  const shown = items.length > rows ? [...items.slice(0, rows), `and ${digits(items.length - rows)} more`] : items;
  return shown.map((item) => `- ${item}`).join('\n');
}

/** Annotations go into code spans, since a bare @Inject would notify the account of that name. */
function prose(text: string): string {
  return printable(text).replace(/@[\w.-]*\w|[\\`*_[\]<>|&~#$]/g, (found) =>
    found.startsWith('@') ? code(found) : `\\${found}`,
  );
}

function code(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const gap = longestRun > 0 ? ' ' : '';
  return `${fence}${gap}${printable(text)}${gap}${fence}`;
}
