import { endianness } from 'node:os';
import { extendHash } from '../../symbols/word-filter';
import type { SyntaxFault } from './facts';

/** Token kinds. Any other token is one character of punctuation, and its kind is that character's code. */
export const WORD = 1;
export const NUMBER = 2;
export const STRING = 3;
export const CHARACTER = 4;

export const code = (character: string): number => character.charCodeAt(0);

/** Generated sources nest a few dozen deep. */
const MAX_NESTING = 1000;
/** Types are read and compared by recursion. */
const MAX_TYPE_NESTING = 100;
/** The JVM's own limit. */
const MAX_DIMENSIONS = 255;
const SHORT_TEXT = 100;
const IS_LITTLE_ENDIAN = endianness() === 'LE';

/** Tokens as parallel arrays, which the next call of `lex` overwrites. Every file passes through here. */
export interface Lexed {
  readonly count: number;
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** For a bracket, the index of the one that pairs with it. */
  readonly partners: Int32Array;
  /** For a word, the hash of its text. */
  readonly hashes: Int32Array;
  readonly fault?: SyntaxFault;
}

const [SLASH, STAR, QUOTE, APOSTROPHE, BACKSLASH, LF, CR, DOT] = [47, 42, 34, 39, 92, 10, 13, 46];
const [SPACE, LESS, GREATER, OPEN_BRACKET, CLOSE_BRACKET] = [32, 60, 62, 91, 93];
const CLASSES = new Uint8Array(128).map((_, at) => {
  const character = String.fromCharCode(at);
  return /[A-Za-z_$\\]/.test(character) ? WORD : /\d/.test(character) ? NUMBER : 0;
});
const CLOSERS = new Uint8Array(128);
for (const pair of ['()', '[]', '{}']) CLOSERS[pair.charCodeAt(0)] = pair.charCodeAt(1);
/** Any other punctuation shows that the `<` before it was a comparison. */
const WITHIN_TYPES = new Uint8Array(128);
for (const character of ',.?[]@()') WITHIN_TYPES[code(character)] = 1;

let buffers = allocate(1 << 14);

function allocate(size: number): Omit<Lexed, 'count' | 'fault'> {
  const numbers = (): Int32Array => new Int32Array(size);
  return { kinds: new Uint8Array(size), starts: numbers(), ends: numbers(), partners: numbers(), hashes: numbers() };
}

let scratch = new Uint16Array(1 << 14);
let scratchBytes = Buffer.from(scratch.buffer);

/** An array is read twice as quickly as a string, whose layout is checked at each character. */
function charactersOf(text: string, from: number, to: number): Uint16Array {
  if (scratch.length < to - from) {
    scratch = new Uint16Array(Math.max(to - from, scratch.length * 2));
    scratchBytes = Buffer.from(scratch.buffer);
  }
  if (to - from > SHORT_TEXT && IS_LITTLE_ENDIAN) scratchBytes.write(text.slice(from, to), 'utf16le');
  else for (let at = from; at < to; at++) scratch[at - from] = text.charCodeAt(at);
  return scratch;
}

export function lex(text: string, from = 0, to = text.length): Lexed {
  // A token has at least one character, and readers look a few tokens past the last.
  if (buffers.kinds.length < to - from + 8) buffers = allocate(Math.max(to - from + 8, buffers.kinds.length * 2));
  const { kinds, starts, ends, partners, hashes } = buffers;
  const characters = charactersOf(text, from, to);
  const open: number[] = [];
  let fault: SyntaxFault | undefined;
  let count = 0;
  let typeNesting = 0;
  let dimensions = 0;

  for (let at = from; at < to;) {
    const start = at;
    const first = characters[at++ - from]!;
    if (first <= SPACE) continue;
    let kind = first < 128 ? CLASSES[first]! : WORD;
    if (kind !== 0) {
      let hash = first;
      for (; at < to; at++) {
        const next = characters[at - from]!;
        if (next < 128 && CLASSES[next] === 0 && !(kind === NUMBER && next === DOT)) break;
        hash = extendHash(hash, next);
      }
      hashes[count] = hash;
    } else if (first === SLASH && text.charCodeAt(at) === SLASH) {
      while (at < to && characters[at - from] !== LF && characters[at - from] !== CR) at++;
      continue;
    } else if (first === SLASH && text.charCodeAt(at) === STAR) {
      const close = text.indexOf('*/', at + 1);
      if (close === -1) fault ??= { offset: start, message: 'this comment is never closed' };
      at = close === -1 ? to : close + 2;
      continue;
    } else if (first === QUOTE || first === APOSTROPHE) {
      kind = first === QUOTE ? STRING : CHARACTER;
      const end = endOfLiteral(text, start, to);
      if (end === -1) fault ??= { offset: start, message: 'this literal is never closed' };
      else at = end;
    } else {
      kind = first;
      partners[count] = count;
      if (first === LESS) {
        if (++typeNesting > MAX_TYPE_NESTING) {
          fault ??= { offset: start, message: `generics nest deeper than the limit of ${MAX_TYPE_NESTING}` };
        }
      } else if (typeNesting > 0 && WITHIN_TYPES[first] === 0) typeNesting = first === GREATER ? typeNesting - 1 : 0;
      if (first === OPEN_BRACKET) {
        dimensions = count > 0 && kinds[count - 1] === CLOSE_BRACKET ? dimensions + 1 : 1;
        if (dimensions > MAX_DIMENSIONS) {
          fault ??= { offset: start, message: `an array has more dimensions than the limit of ${MAX_DIMENSIONS}` };
        }
      }
      if (CLOSERS[first] !== 0) {
        if (open.push(count) > MAX_NESTING) {
          fault ??= { offset: start, message: `brackets nest deeper than the limit of ${MAX_NESTING}` };
        }
      } else if (first === 41 || first === CLOSE_BRACKET || first === 125) {
        const opener = open.pop();
        if (opener !== undefined && CLOSERS[kinds[opener]!] === first) {
          partners[opener] = count;
          partners[count] = opener;
        } else fault ??= unpaired(text, start, opener === undefined ? undefined : starts[opener]);
      }
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count++] = at;
  }

  const unclosed = open.at(-1);
  if (unclosed !== undefined) fault ??= unpaired(text, to, starts[unclosed]);
  kinds.fill(0, count, count + 8);
  return { count, kinds, starts, ends, partners, hashes, fault };
}

function unpaired(text: string, closer: number, opener: number | undefined): SyntaxFault {
  return opener === undefined || (text[opener] === '{' && closer < text.length)
    ? { offset: closer, message: `this '${text[closer]}' closes nothing` }
    : { offset: opener, message: `this '${text[opener]}' is never closed` };
}

function endOfLiteral(text: string, start: number, limit: number): number {
  const quote = text.charCodeAt(start);
  const isBlock = text.startsWith('"""', start);
  for (let at = start + (isBlock ? 3 : 1); at < limit; at++) {
    const next = text.charCodeAt(at);
    if (next === BACKSLASH) at++;
    else if (isBlock) {
      if (next === quote && text.startsWith('"""', at)) return at + 3;
    } else if (next === quote) return at + 1;
    else if (next === LF || next === CR) break;
  }
  return -1;
}
