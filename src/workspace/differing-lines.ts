/** Parts of two texts, as lines with their ends. */
export interface Excerpt {
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** How many lines precede it in each text. */
  readonly linesAbove: number;
}

/** The lines in which two texts differ, with at least `context` on either side. The rest is not worth splitting. */
export function differingLines(before: string, after: string, context: number): Excerpt {
  const shortest = Math.min(before.length, after.length);
  const head = longest(shortest, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = longest(
    shortest - head,
    (from, to) => before.slice(-to, before.length - from) === after.slice(-to, after.length - from),
  );
  let start = head;
  for (let line = 0; line <= context && start > 0; line++) start = before.lastIndexOf('\n', start - 1);
  start = start > 0 ? start + 1 : 0;
  let end = before.length - tail;
  for (let line = 0; line <= context + 1; line++) end = before.indexOf('\n', end) + 1 || before.length;

  let linesAbove = 0;
  for (let at = before.indexOf('\n'); at !== -1 && at < start; at = before.indexOf('\n', at + 1)) linesAbove++;
  const growth = after.length - before.length;
  return { before: linesOf(before.slice(start, end)), after: linesOf(after.slice(start, end + growth)), linesAbove };
}

/** How far, up to `limit`, the texts agree. Comparing stretches is far quicker than comparing characters. */
function longest(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 1024; step >= 1; step /= 4) {
    while (length + step <= limit && agree(length, length + step)) length += step;
  }
  return length;
}

function linesOf(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}
