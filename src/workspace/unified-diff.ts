import { cached } from '../support/collections';
import { lazily } from '../support/lazily';
import { differingLines } from './differing-lines';

export interface FileChange {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** The old lines `[oldStart, oldEnd)` become the new lines `[newStart, newEnd)`. */
interface Block {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

interface Diff {
  readonly blocks: readonly Block[];
  readonly hunks: string;
}

const CONTEXT = 3;
/** The search is quadratic in the number of differences. Past this many, a longer diff is the better deal. */
const MAX_EDIT_LENGTH = 4000;

const diffs = new WeakMap<FileChange, Diff>();

/** The change as git shows it, or '' if there is none. As in git, only LF ends a line. */
export function unifiedDiff(change: FileChange): string {
  if (change.before === change.after) return '';
  return diffHeader(change.path) + diffHunks(change);
}

export function diffStat(change: FileChange): { added: number; removed: number } {
  const stat = { added: 0, removed: 0 };
  for (const block of diffOf(change).blocks) {
    stat.added += block.newEnd - block.newStart;
    stat.removed += block.oldEnd - block.oldStart;
  }
  return stat;
}

/** Whether each line keeps its number. */
export function keepsLines(change: FileChange): boolean {
  return diffOf(change).blocks.every(
    (block) => block.oldEnd - block.oldStart === 1 && block.newEnd - block.newStart === 1,
  );
}

export function diffHeader(path: string): string {
  const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  // The tab tells `patch` where a name with spaces ends.
  const end = path.includes(' ') ? '\t\n' : '\n';
  return `diff --git ${from} ${to}\n--- ${from}${end}+++ ${to}${end}`;
}

export function diffHunks(change: FileChange): string {
  return diffOf(change).hunks;
}

function diffOf(change: FileChange): Diff {
  return cached(diffs, change, () => {
    const { before, after, linesAbove } = differingLines(change.before, change.after, CONTEXT);
    const blocks = blocksOf(before, after);
    const hunks: Block[][] = [];
    for (const block of blocks) {
      const open = hunks.at(-1);
      if (open && block.oldStart - open.at(-1)!.oldEnd <= 2 * CONTEXT) open.push(block);
      else hunks.push([block]);
    }
    return { blocks, hunks: hunks.map((hunk) => printHunk(hunk, before, after, linesAbove)).join('') };
  });
}

function quoted(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~\x80-\uffff]/g, (character) =>
    character === '"' || character === '\\'
      ? `\\${character}`
      : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === name ? name : `"${escaped}"`;
}

function blocksOf(before: readonly string[], after: readonly string[]): Block[] {
  let start = 0;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (start < oldEnd && start < newEnd && before[start] === after[start]) start++;
  while (start < oldEnd && start < newEnd && before[oldEnd - 1] === after[newEnd - 1]) {
    oldEnd--;
    newEnd--;
  }
  const kept = keptLines(before.slice(start, oldEnd), after.slice(start, newEnd));
  kept.push([oldEnd - start, newEnd - start]);

  const blocks: Block[] = [];
  let [oldStart, newStart] = [start, start];
  for (const [oldLine, newLine] of kept) {
    const block = { oldStart, oldEnd: start + oldLine, newStart, newEnd: start + newLine };
    if (block.oldEnd > oldStart || block.newEnd > newStart) blocks.push(block);
    [oldStart, newStart] = [block.oldEnd + 1, block.newEnd + 1];
  }
  return blocks;
}

/** The old and the new index of each line that stays. */
function keptLines(before: readonly string[], after: readonly string[]): [number, number][] {
  // A line that only one side has cannot stay. Leaving those out leaves the search almost nothing to do.
  const [oldShared, newShared] = [indexesIn(before, new Set(after)), indexesIn(after, new Set(before))];
  const { diffArrays } = lazily.arrayDiff();
  const parts = diffArrays(
    oldShared.map((index) => before[index]),
    newShared.map((index) => after[index]),
    { maxEditLength: MAX_EDIT_LENGTH },
  );
  const kept: [number, number][] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) kept.push([oldShared[oldAt++]!, newShared[newAt++]!]);
  }
  return kept;
}

function indexesIn(lines: readonly string[], other: ReadonlySet<string>): number[] {
  return [...lines.keys()].filter((index) => other.has(lines[index]!));
}

function printHunk(
  blocks: readonly Block[],
  before: readonly string[],
  after: readonly string[],
  linesAbove: number,
): string {
  const [first, last] = [blocks[0]!, blocks.at(-1)!];
  const above = Math.min(CONTEXT, first.oldStart);
  const below = Math.min(CONTEXT, before.length - last.oldEnd);
  const oldRange = printRange(linesAbove + first.oldStart - above, linesAbove + last.oldEnd + below);
  const newRange = printRange(linesAbove + first.newStart - above, linesAbove + last.newEnd + below);
  let hunk = `@@ -${oldRange} +${newRange} @@\n`;
  let done = first.oldStart - above;
  for (const { oldStart, oldEnd, newStart, newEnd } of blocks) {
    hunk += printLines(' ', before.slice(done, oldStart));
    hunk += printLines('-', before.slice(oldStart, oldEnd)) + printLines('+', after.slice(newStart, newEnd));
    done = oldEnd;
  }
  return hunk + printLines(' ', before.slice(done, done + below));
}

function printRange(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end === start ? start : start + 1},${end - start}`;
}

function printLines(sign: string, lines: readonly string[]): string {
  return lines.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
}
