import { extendHash } from '../../symbols/word-filter';
import { interned } from './interning';
import { code, type Lexed, WORD } from './lexer';

export const AT = code('@');
export const DOT = code('.');
export const COMMA = code(',');
export const COLON = code(':');
export const SEMICOLON = code(';');
export const EQUALS = code('=');
export const LESS = code('<');
export const GREATER = code('>');
export const OPEN_PAREN = code('(');
export const CLOSE_PAREN = code(')');
export const OPEN_BRACE = code('{');
export const CLOSE_BRACE = code('}');
export const OPEN_BRACKET = code('[');

/** Reads lexed tokens by index without making an object or a string for each. */
export class Cursor {
  constructor(
    readonly text: string,
    readonly lexed: Lexed,
  ) {}

  kind(index: number): number {
    return this.lexed.kinds[index] ?? 0;
  }

  start(index: number): number {
    return this.lexed.starts[index]!;
  }

  end(index: number): number {
    return this.lexed.ends[index]!;
  }

  partner(index: number): number {
    return this.lexed.partners[index]!;
  }

  word(index: number): string {
    return this.between(index, index);
  }

  /** The text from one token to another, with whatever stands between them. */
  between(first: number, last: number): string {
    const { kinds, starts, ends, hashes } = this.lexed;
    let hash = 0;
    for (let index = first; index <= last; index++) {
      hash = extendHash(hash, kinds[index] === WORD ? hashes[index]! : kinds[index]!);
    }
    const isInText = 0 <= first && first <= last && last < this.lexed.count;
    return isInText ? interned(this.text, starts[first]!, ends[last]!, hash) : '';
  }

  is(index: number, word: string): boolean {
    const start = this.start(index);
    return this.kind(index) === WORD && this.end(index) - start === word.length && this.text.startsWith(word, start);
  }

  /** The index of the last word of the dotted name that starts at `first`. */
  lastOfName(first: number): number {
    let last = first;
    while (this.kind(last + 1) === DOT && this.kind(last + 2) === WORD) last += 2;
    return last;
  }

  firstOfName(last: number): number {
    let first = last;
    while (this.kind(first - 1) === DOT && this.kind(first - 2) === WORD) first -= 2;
    return first;
  }

  name(first: number, last: number): string {
    if (this.end(last) - this.start(first) === this.lengthOf(first, last)) return this.between(first, last);
    let name = '';
    for (let index = first; index <= last; index++) name += this.word(index);
    return name;
  }

  /** The index after the annotation whose `@` is at `at`. */
  afterAnnotation(at: number): number {
    const next = this.lastOfName(at + 1) + 1;
    return this.kind(next) === OPEN_PAREN ? this.partner(next) + 1 : next;
  }

  /** The index after the token, or after its partner if it opens a bracket. */
  skip(index: number): number {
    const kind = this.kind(index);
    const opens = kind === OPEN_PAREN || kind === OPEN_BRACE || kind === OPEN_BRACKET;
    return (opens ? this.partner(index) : index) + 1;
  }

  private lengthOf(first: number, last: number): number {
    let length = 0;
    for (let index = first; index <= last; index++) length += this.end(index) - this.start(index);
    return length;
  }
}
