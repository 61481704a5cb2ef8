import { cached } from '../../support/collections';
import type { Preferences } from './rules';

/** A declaration with a body: its indentation, what precedes the parenthesis, and its parameters. */
const DECLARATION = /^([ \t]+)((?:[\w$<>[\],.?&]+ )*[\w$]+)\(([^;{}]+?)\)\s*(?:throws\s[\w$.,\s]*)?\{/gm;
const STATEMENT_WORD = /\b(?:if|else|for|while|switch|catch|try|new|return)\b|^synchronized$|->/;
/** A blank line inside a class. */
const BLANK_LINE = /\n[ \t]*\r?(?=\n[ \t]+\S)/g;
const NOT_CODE = /^\s*(?:import |package |\/?\*|\/\/)/;

const NARROW_WIDTHS = [80, 100];
export const USUAL_WIDTH = 120;
export const USUAL_TAB_WIDTH = 4;
const DEEPEST_CONTINUATION = 16;

export function columnsOf(line: string, tabWidth: number): number {
  if (!/[\t\ud800-\udfff]/.test(line)) return line.length;
  let columns = 0;
  for (const character of line) columns += character === '\t' ? tabWidth - (columns % tabWidth) : 1;
  return columns;
}

function columns(line: string): number {
  return columnsOf(line, USUAL_TAB_WIDTH);
}

/** How the author of a Java file lays out code. Patterns are enough for a vote, and need no parse. */
export function habitsIn(text: string): Preferences {
  const lists = [...text.matchAll(DECLARATION)].filter(
    ({ 2: head, 3: list }) => !STATEMENT_WORD.test(`${head} ${list}`),
  );
  const wrapped = lists.filter(({ 3: list }) => /[\r\n]/.test(list!));
  const joinedWidths = wrapped.map(([whole, indent]) => columns(indent + whole.trim().replace(/\s+/g, ' ')));
  const { start, continuation, packing } = commonest(
    wrapped.map(([, indent, head, list]) => wrappingOf(indent!, head!, list!)),
  );
  return {
    start,
    continuation,
    packing,
    finalParameters: holdsOfMost(lists, ({ 3: list }) => hasOnlyFinalParameters(list!)),
    indentsBlankLines: holdsOfMost(text.match(BLANK_LINE) ?? [], (line) => /[ \t]/.test(line)),
    width: widthOf(text, joinedWidths),
  };
}

/** Without comments, annotations' arguments and type arguments, which may all hold commas. */
function bareParameters(list: string): string[] {
  let bare = list.replace(/"(?:\\.|[^"\\])*"|\/\*[^]*?\*\/|\/\/.*/g, '');
  for (let before; before !== bare;) [before, bare] = [bare, bare.replace(/\([^()]*\)|<[^<>]*>/g, '')];
  return bare.split(',').filter((parameter) => parameter.trim() !== '');
}

function hasOnlyFinalParameters(list: string): boolean {
  const mayHave = list.includes('final') || !/^[\w@]/.test(list);
  return mayHave && bareParameters(list).every((parameter) => /\bfinal\s/.test(parameter));
}

/** A tie leaves it open. */
function holdsOfMost<Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean | undefined {
  const lead = 2 * items.filter(holds).length - items.length;
  return lead === 0 ? undefined : lead > 0;
}

function wrappingOf(indent: string, head: string, list: string): Preferences {
  const [first, ...rest] = list.trimEnd().split(/\r\n|\r|\n/) as [string, ...string[]];
  if (rest.length === 0) return {};
  const margin = columns(/^\s*/.exec(rest[0]!)![0]);
  const startsBelow = first.trim() === '';
  const isAligned = !startsBelow && margin === columns(`${indent}${head}(`);
  const continuation = margin - columns(indent);
  const isContinued = !isAligned && continuation > 0 && continuation <= DEEPEST_CONTINUATION;
  const counts = [...(startsBelow ? [] : [first]), ...rest].map((line) => bareParameters(line).length);
  const sharesLines = counts.some((count) => count > 1);
  return {
    // One that is neither was most likely aligned, until its method got another name.
    start: startsBelow ? 'next-line' : isContinued ? 'same-line' : 'aligned',
    continuation: isContinued ? continuation : undefined,
    packing: sharesLines ? (counts.length > 1 ? 'fill' : 'all-or-one') : counts.length > 2 ? 'one-per-line' : undefined,
  };
}

/** A file shows a narrow width if it keeps to it, and wraps a list that the usual width would hold. */
function widthOf(text: string, joinedWidths: readonly number[]): number | undefined {
  // Only tabs make a line wider than it is long.
  const stretch = text.includes('\t') ? 2 : 1;
  const keepsTo = (width: number): boolean =>
    !hasLine(text, width / stretch, (line) => columns(line.trimEnd()) > width && !NOT_CODE.test(line));
  const narrow = NARROW_WIDTHS.find(
    (width) => joinedWidths.some((joined) => width < joined && joined <= USUAL_WIDTH) && keepsTo(width),
  );
  return narrow ?? (keepsTo(NARROW_WIDTHS.at(-1)!) ? undefined : USUAL_WIDTH);
}

function hasLine(text: string, leastLength: number, matches: (line: string) => boolean): boolean {
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end === -1) end = text.length;
    if (end - start >= leastLength && matches(text.slice(start, end))) return true;
  }
  return false;
}

/** For each key, the value that most have. A tie leaves it open. */
export function commonest(votes: readonly Preferences[]): Preferences {
  const tallies = new Map<string, Map<unknown, number>>();
  for (const vote of votes) {
    for (const [key, value] of Object.entries(vote)) {
      if (value === undefined) continue;
      const tally = cached(tallies, key, () => new Map<unknown, number>());
      tally.set(value, (tally.get(value) ?? 0) + 1);
    }
  }
  const winners: Record<string, unknown> = {};
  for (const [key, tally] of tallies) {
    const [best, second] = [...tally].sort((left, right) => right[1] - left[1]);
    if (best![1] > (second?.[1] ?? 0)) winners[key] = best![0];
  }
  return winners;
}
