/** Replaces `[start, end)` of a file's text. Offsets count UTF-16 code units, as JavaScript strings do. */
export interface Edit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export class OverlappingEdits extends Error {}

/** Splices edits into `text`. Insertions at one offset keep their order and precede a replacement there. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    if (edit.start < done || edit.end < edit.start || edit.end > text.length) {
      throw new OverlappingEdits(`two edits of ${edit.file} overlap at offset ${edit.start}`);
    }
    pieces.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  pieces.push(text.slice(done));
  return pieces.join('');
}
