/** A Bloom filter of a file's identifiers, so that finding the files with a word reads few of their texts. */
export type WordFilter = Uint8Array;

const BYTES = 256;
const BITS = BYTES * 8;

/** Two numbers of eleven bits: the places of the word's two bits. */
function hashOf(text: string, start: number, end: number): number {
  const length = end - start;
  const sample =
    (text.charCodeAt(start) << 24) ^
    (text.charCodeAt(start + (length >> 1)) << 16) ^
    (text.charCodeAt(end - 1 - (length >> 2)) << 8) ^
    text.charCodeAt(end - 1);
  return Math.imul(sample + Math.imul(length, 0x85ebca6b), 0x9e3779b1) >>> 10;
}

interface Bit {
  readonly byte: number;
  readonly mask: number;
}

function bitsOf(word: string): [Bit, Bit] {
  const hash = hashOf(word, 0, word.length);
  const bitAt = (place: number): Bit => ({ byte: place >> 3, mask: 1 << (place & 7) });
  return [bitAt(hash % BITS), bitAt(hash >> 11)];
}

export function emptyWordFilter(): WordFilter {
  return new Uint8Array(BYTES);
}

export function addWord(filter: WordFilter, text: string, start: number, end: number): void {
  const hash = hashOf(text, start, end);
  filter[(hash % BITS) >> 3]! |= 1 << (hash & 7);
  filter[hash >> 14]! |= 1 << ((hash >> 11) & 7);
}

export function mayHaveWord(filter: WordFilter, word: string): boolean {
  return bitsOf(word).every(({ byte, mask }) => filter[byte]! & mask);
}

/** The filters of all files, byte by byte, so that a search reads two runs of memory and not a filter for each file. */
export class WordIndex<File extends { readonly words: WordFilter }> {
  private readonly table: Uint8Array;

  constructor(private readonly files: readonly File[]) {
    const table = new Uint8Array(BYTES * files.length);
    files.forEach(({ words }, index) => {
      for (let byte = 0; byte < BYTES; byte++) table[byte * files.length + index] = words[byte]!;
    });
    this.table = table;
  }

  filesThatMayHave(word: string): File[] {
    const { files, table } = this;
    const [first, second] = bitsOf(word);
    const found: File[] = [];
    for (let index = 0; index < files.length; index++) {
      if (!(table[first.byte * files.length + index]! & first.mask)) continue;
      if (table[second.byte * files.length + index]! & second.mask) found.push(files[index]!);
    }
    return found;
  }
}
