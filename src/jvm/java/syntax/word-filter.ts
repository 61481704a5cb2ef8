import type { Cursor } from './cursor';
import { WORD } from './lexer';

/** A Bloom filter of a file's identifiers, so that finding the files with a word reads few of their texts. */

const BITS = 2048;

function hashOf(text: string, start: number, end: number): number {
  const length = end - start;
  const sample =
    (text.charCodeAt(start) << 24) ^
    (text.charCodeAt(start + (length >> 1)) << 16) ^
    (text.charCodeAt(end - 1 - (length >> 2)) << 8) ^
    text.charCodeAt(end - 1);
  return Math.imul(sample + Math.imul(length, 0x85ebca6b), 0x9e3779b1) >>> 10;
}

export function wordFilter({ text, lexed }: Cursor): Uint8Array {
  const filter = new Uint8Array(BITS / 8);
  const { count, kinds, starts, ends } = lexed;
  for (let index = 0; index < count; index++) {
    if (kinds[index] !== WORD) continue;
    const hash = hashOf(text, starts[index]!, ends[index]!);
    filter[(hash & (BITS - 1)) >> 3]! |= 1 << (hash & 7);
    filter[hash >> 14]! |= 1 << ((hash >> 11) & 7);
  }
  return filter;
}

export function mayHaveWord(filter: Uint8Array, word: string): boolean {
  const hash = hashOf(word, 0, word.length);
  return (
    (filter[(hash & (BITS - 1)) >> 3]! & (1 << (hash & 7))) !== 0 &&
    (filter[hash >> 14]! & (1 << ((hash >> 11) & 7))) !== 0
  );
}
