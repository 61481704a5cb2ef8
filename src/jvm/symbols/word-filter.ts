/** A Bloom filter of a file's identifiers, so that finding the files with a word reads few of their texts. */
export type WordFilter = Int32Array;

/** A filter has 2,048 bits, in cells of 32. */
const CELLS = 64;

/** A word's hash starts at 0 and takes in one character after another. */
export function extendHash(hash: number, character: number): number {
  return (Math.imul(hash, 31) + character) | 0;
}

export function hashOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++) hash = extendHash(hash, word.charCodeAt(at));
  return hash;
}

/** A word has two bits. Each place is a number of eleven bits, of which a shift uses only the lowest five. */
const firstPlace = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 21;
const secondPlace = (hash: number): number => Math.imul(hash, 0x85ebca6b) >>> 21;

export function emptyWordFilter(): WordFilter {
  return new Int32Array(CELLS);
}

export function addWord(filter: WordFilter, hash: number): void {
  const first = firstPlace(hash);
  const second = secondPlace(hash);
  filter[first >> 5]! |= 1 << first;
  filter[second >> 5]! |= 1 << second;
}

export function mayHaveWord(filter: WordFilter, word: string): boolean {
  const hash = hashOf(word);
  const first = firstPlace(hash);
  const second = secondPlace(hash);
  return !!(filter[first >> 5]! & (1 << first) && filter[second >> 5]! & (1 << second));
}

/** The filters of all files, cell by cell, so that a search reads two runs of memory and not a filter for each file. */
export class WordIndex<File extends { readonly words: WordFilter }> {
  private readonly table: Int32Array;

  constructor(private readonly files: readonly File[]) {
    const table = new Int32Array(CELLS * files.length);
    files.forEach(({ words }, index) => {
      for (let cell = 0; cell < CELLS; cell++) table[cell * files.length + index] = words[cell]!;
    });
    this.table = table;
  }

  filesThatMayHave(word: string): File[] {
    const { files, table } = this;
    const hash = hashOf(word);
    const [first, second] = [firstPlace(hash), secondPlace(hash)];
    const [firstRow, secondRow] = [(first >> 5) * files.length, (second >> 5) * files.length];
    const found: File[] = [];
    for (let index = 0; index < files.length; index++) {
      if (table[firstRow + index]! & (1 << first) && table[secondRow + index]! & (1 << second)) {
        found.push(files[index]!);
      }
    }
    return found;
  }
}
