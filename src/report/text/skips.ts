import type { PlanResult } from '../../commands/results/plan';
import { count, digits } from '../../support/words';
import { groupSkips, nothingToDoLine, skipCount, type SkipGroup } from '../skip-groups';
import type { Style } from '../style';
import { cyclesToShow } from '../words';
import { cycleGroupLines } from './cycles';
import { causeLines, heading, indent, placeLine, table } from './parts';

/** The skips that need action, one line for the others, and then the cycles. */
export function skipParagraphs(result: PlanResult, style: Style): string[][] {
  const { needAction, nothingToDo } = groupSkips(result);
  const cycles = cyclesToShow(result);
  return [
    needAction.length + nothingToDo.length > 0 ? [heading('Skipped', '', style)] : [],
    ...needAction.map((group) => skipGroup(group, style)),
    nothingToDo.length > 0 ? [style.faint(`${nothingToDoLine(nothingToDo)} --html and --json list them.`)] : [],
    cycles.length > 0 ? [heading('Cycles', digits(cycles.length), style)] : [],
    ...cycles.map((group) => cycleGroupLines(group, style)),
  ];
}

function skipGroup({ code, title, next, skips }: SkipGroup, style: Style): string[] {
  return [
    `${style.notice(title)} ${style.faint(`[${code}] (${digits(skips.length)})`)}`,
    ...skips.flatMap((skip) => [
      `  ${placeLine(skip, style)}  ${style.faint(skip.phase)}`,
      ...indent(causeLines(skip, style), 4),
    ]),
    `  ${style.good('Next:')} ${style.plain(next)}`,
  ];
}

/** A count for each reason that needs action, in at most `most` rows, and one line for the others. */
export function skipCounts(result: PlanResult, most: number, style: Style): string[] {
  const { needAction, nothingToDo } = groupSkips(result);
  if (needAction.length + nothingToDo.length === 0) return [];
  const shown = needAction.length > most ? needAction.slice(0, most - 1) : needAction;
  const rest = needAction.slice(shown.length);
  const rows = shown.map(({ skips, code, title }) => [digits(skips.length), code, title].map(style.plain));
  if (rest.length > 0) rows.push([digits(skipCount(rest)), `(${count(rest.length, 'other reason')})`, '']);
  return [
    heading('Skipped', '', style),
    ...indent(table(rows)),
    ...(nothingToDo.length > 0 ? [style.faint(`  ${nothingToDoLine(nothingToDo)}`)] : []),
  ];
}
