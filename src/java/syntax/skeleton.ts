import type { Span } from '../facts';
import { type Cursor, EQUALS } from './cursor';
import type { MemberTokens } from './outline';

const UNUSUAL_LETTER = /[\\\u0080-\uffff]/g;

/**
 * A file's declarations without its comments, imports and code: about a tenth of its text.
 * Parsing is most of a run's time, and the grammar's gaps in newer Java are all in what is left out.
 */
export class Skeleton {
  readonly text: string;
  /** Where each piece starts in the skeleton, and the span of the source that it stands for. */
  private readonly offsets: number[] = [];
  private readonly sourceStarts: number[] = [];
  private readonly sourceEnds: number[] = [];
  private readonly pieces: string[] = [];
  private length = 0;

  /** `keepsCode` picks members to take whole, so that the parser checks their code too. */
  constructor(
    private readonly tokens: Cursor,
    members: readonly MemberTokens[],
    keepsCode?: (member: Span) => boolean,
  ) {
    for (const { first, last, code } of members) {
      let next = first;
      if (code.length > 0 && !keepsCode?.({ start: tokens.start(first), end: tokens.end(last) })) {
        for (let pair = 0; pair < code.length; pair += 2) {
          const [from, to] = [code[pair]!, code[pair + 1]!];
          this.copy(next, from - 1);
          const isValue = tokens.kind(from - 1) === EQUALS || tokens.is(from - 1, 'default');
          if (isValue) this.add('0', tokens.start(from), tokens.end(to));
          next = to + 1;
        }
      }
      this.copy(next, last);
    }
    // Names are read from the source, so the parser need not agree with javac on what a letter is.
    this.text = this.pieces.join(' ').replace(UNUSUAL_LETTER, '_');
  }

  sourceStart(offset: number): number {
    const piece = this.pieceAt(offset);
    return Math.min(this.sourceStarts[piece]! + offset - this.offsets[piece]!, this.sourceEnds[piece]!);
  }

  sourceEnd(offset: number): number {
    const piece = this.pieceAt(offset - 1);
    const within = offset - this.offsets[piece]!;
    return within >= this.pieces[piece]!.length ? this.sourceEnds[piece]! : this.sourceStarts[piece]! + within;
  }

  /** Copies tokens in runs, each ending where more than one character separates two of them. */
  private copy(first: number, last: number): void {
    const { starts, ends } = this.tokens.lexed;
    for (let index = first, runStart = first; index <= last; index++) {
      if (index < last && starts[index + 1]! - ends[index]! <= 1) continue;
      this.add(this.tokens.text.slice(starts[runStart], ends[index]), starts[runStart]!, ends[index]!);
      runStart = index + 1;
    }
  }

  private add(piece: string, start: number, end: number): void {
    this.offsets.push(this.length);
    this.sourceStarts.push(start);
    this.sourceEnds.push(end);
    this.pieces.push(piece);
    this.length += piece.length + 1;
  }

  private pieceAt(offset: number): number {
    let [low, high] = [0, this.offsets.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsets[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
