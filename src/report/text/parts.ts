import type { Counts } from '../../commands/results/plan';
import type { Place, Skip } from '../../plan/outcome';
import { digits, shortName, where } from '../../support/words';
import { type DiffLine, diffLines } from '../../workspace/diff-lines';
import { cyclePath } from '../cycle-words';
import { printableLines, type Style } from '../style';

/** A report is a list of paragraphs, each a list of lines. Empty ones are left out. */
export function page(paragraphs: readonly (readonly string[])[]): string {
  const filled = paragraphs.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

export function indent(lines: readonly string[], depth = 2): string[] {
  const margin = ' '.repeat(depth);
  return lines.map((line) => margin + line);
}

export function heading(title: string, detail: string, style: Style): string {
  return style.strong(`== ${title}`) + (detail && style.faint(` (${detail})`));
}

export function placeLine(place: Place, style: Style): string {
  return `${style.place(where(place))}  ${style.strong(shortName(place))}`;
}

/** The message of a skip, then what it does not already say of the cycle and the culprit. */
export function causeLines({ message, cycle, culprit }: Omit<Skip, keyof Place>, style: Style): string[] {
  const lines = [style.plain(message)];
  if (cycle && !message.includes(cyclePath(cycle))) lines.push(style.notice(cyclePath(cycle)));
  if (culprit && !message.includes(where(culprit))) lines.push(`See ${style.place(where(culprit))}`);
  return lines;
}

const DIFF_ROLES: Readonly<Record<DiffLine['kind'], Exclude<keyof Style, 'isColoured'>>> = {
  file: 'strong',
  header: 'strong',
  hunk: 'place',
  context: 'plain',
  removed: 'bad',
  added: 'good',
  remark: 'faint',
};

export function paintDiff(diff: string, style: Style): string[] {
  // Without colours the lines need not be told apart, and there may be a million.
  if (!style.isColoured) return diff ? [printableLines(diff).slice(0, -1)] : [];
  return Array.from(diffLines(diff), ({ kind, text }) => style[DIFF_ROLES[kind]](text.replace(/\r$/, '')));
}

/** Lines up rows of plain text. Columns of numbers are set to the right. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  const pad = (cell: string, column: number): string =>
    /^[\d,]+$/.test(rows.at(-1)![column]!) ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

const LONGEST_FIRST_COLUMN = 40;

/** Long names come last, so that the counts stay in sight. */
export function countTable(
  noun: string,
  rows: readonly (Counts & { readonly name: string })[],
  style: Style,
): string[] {
  const isWide = rows.some(({ name }) => name.length > LONGEST_FIRST_COLUMN);
  const row = (name: string, counts: string[]): string[] => (isWide ? [...counts, name] : [name, ...counts]);
  const [titles, ...lines] = indent(
    table([
      row(noun, ['changed', 'skipped', 'files']),
      ...rows.map(({ name, changed, skipped, files }) => row(style.plain(name), [changed, skipped, files].map(digits))),
    ]),
  );
  return [style.faint(titles!), ...lines];
}
