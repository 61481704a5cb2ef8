export interface DiffLine {
  /** `file` opens the diff of a file, `header` is the rest of its heading, `remark` is "No newline at end of file". */
  readonly kind: 'file' | 'header' | 'hunk' | 'context' | 'removed' | 'added' | 'remark';
  /** With its leading sign. */
  readonly text: string;
  /** The line's number on each side; on a side that lacks it, the number of the line that follows. */
  readonly before: number;
  readonly after: number;
}

const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

/** Reads unified diffs. It counts each hunk's lines, since source text can look like a header. */
export function* diffLines(diff: string): Generator<DiffLine> {
  let [before, after, beforeEnd, afterEnd] = [0, 0, 0, 0];
  let inHeader = false;
  for (const text of diff.split('\n').slice(0, -1)) {
    const inHunk = before < beforeEnd || after < afterEnd;
    const range = inHunk ? null : HUNK.exec(text);
    if (text.startsWith('\\')) {
      yield { kind: 'remark', text, before, after };
    } else if (inHunk) {
      const kind = text.startsWith('+') ? 'added' : text.startsWith('-') ? 'removed' : 'context';
      yield { kind, text, before, after };
      if (kind !== 'added') before++;
      if (kind !== 'removed') after++;
    } else if (range) {
      [before, after] = [Number(range[1]), Number(range[3])];
      [beforeEnd, afterEnd] = [before + Number(range[2] ?? 1), after + Number(range[4] ?? 1)];
      inHeader = false;
      yield { kind: 'hunk', text, before, after };
    } else {
      yield { kind: inHeader ? 'header' : 'file', text, before, after };
      inHeader = true;
    }
  }
}
