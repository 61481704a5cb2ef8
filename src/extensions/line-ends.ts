import { diffArrays } from 'diff';
import { groupBy } from '../support/collections';

const LINE_END = /\r\n|\n|\r/g;

/** `after` with the line ends of `before`: a line that stays keeps its own, and a new one gets the commonest. */
export function withLineEndsOf(before: string, after: string): string {
  const ends = before.match(LINE_END) ?? [];
  const kinds = [...groupBy(ends, (end) => end)].sort(([, left], [, right]) => right.length - left.length);
  const usual = kinds[0]?.[0] ?? '\n';
  if (kinds.length <= 1) return after.replace(LINE_END, usual);

  const pieces: string[] = [];
  let oldLine = 0;
  for (const { value: lines, added, removed } of diffArrays(before.split(LINE_END), after.split(LINE_END))) {
    for (const line of lines) {
      const end = added ? usual : (ends[oldLine++] ?? usual);
      if (!removed) pieces.push(line, end);
    }
  }
  return pieces.slice(0, -1).join('');
}
