import { append } from '../../../support/collections';
import { AT, type Cursor, EQUALS } from './cursor';
import type { AnnotationFacts } from './facts';
import type { MemberTokens } from './outline';

const UNUSUAL_LETTER = /[\\\u0080-\uffff]/g;

/**
 * A file's declarations without its comments, imports, annotations and code: a twentieth of its text.
 * Parsing is most of a run's time, and the grammar's gaps in newer Java are all in what is left out.
 */
export class Skeleton {
  readonly text: string;
  /** Where each piece starts in the skeleton, and the span of the source that it stands for. */
  private readonly offsets: number[] = [];
  private readonly sourceStarts: number[] = [];
  private readonly sourceEnds: number[] = [];
  private readonly pieces: string[] = [];
  /** By the offset in the skeleton of the token that they precede. */
  private readonly annotations = new Map<number, AnnotationFacts[]>();
  private length = 0;

  constructor(
    private readonly tokens: Cursor,
    members: readonly MemberTokens[],
  ) {
    for (const { first, last, code } of members) {
      let next = first;
      for (let pair = 0; pair < code.length; pair += 2) {
        const [from, to] = [code[pair]!, code[pair + 1]!];
        this.copy(next, from - 1);
        const isValue = tokens.kind(from - 1) === EQUALS || tokens.is(from - 1, 'default');
        if (isValue) this.add('0', tokens.start(from), tokens.end(to));
        next = to + 1;
      }
      this.copy(next, last);
    }
    // Names are read from the source, so the parser need not agree with javac on what a letter is.
    this.text = this.pieces.join(' ').replace(UNUSUAL_LETTER, '_');
  }

  annotationsBefore(offset: number): AnnotationFacts[] | undefined {
    return this.annotations.get(offset);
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

  /** Copies tokens in runs, each ending at an annotation or where more than one character separates two of them. */
  private copy(first: number, last: number): void {
    const { tokens } = this;
    const { starts, ends, kinds } = tokens.lexed;
    for (let index = first, runStart = first; index <= last; index++) {
      if (kinds[index] === AT && !tokens.is(index + 1, 'interface')) {
        runStart = this.setAside(index);
        index = runStart - 1;
      } else if (index === last || kinds[index + 1] === AT || starts[index + 1]! - ends[index]! > 1) {
        this.add(tokens.text.slice(starts[runStart], ends[index]), starts[runStart]!, ends[index]!);
        runStart = index + 1;
      }
    }
  }

  /** Records the annotation whose `@` is at `at`, and returns the index after it. */
  private setAside(at: number): number {
    const { tokens } = this;
    const lastOfName = tokens.lastOfName(at + 1);
    const after = tokens.afterAnnotation(at);
    const inside =
      after > lastOfName + 1 ? { start: tokens.end(lastOfName + 1), end: tokens.start(after - 1) } : undefined;
    const name = tokens.name(at + 1, lastOfName);
    append(this.annotations, this.length, {
      start: tokens.start(at),
      end: tokens.end(after - 1),
      name,
      arguments: inside,
    });
    return after;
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
