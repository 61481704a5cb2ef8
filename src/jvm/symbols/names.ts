const DOT = '.'.charCodeAt(0);
const IN_WORD = new Uint8Array(128).map((_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

export function simpleName(name: string): string {
  // `lastIndexOf` leaves compiled code, which takes longer than the search.
  let start = name.length;
  while (start > 0 && name.charCodeAt(start - 1) !== DOT) start--;
  return name.slice(start);
}

export function qualifierOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

/** Whether `word` stands in the text as a whole word, perhaps in a comment or a string. */
export function hasWord(text: string, word: string): boolean {
  return nextWord(text, word, 0) !== -1;
}

/** The offset of the next whole `word`, or -1. */
export function nextWord(text: string, word: string, from: number): number {
  for (let at = text.indexOf(word, from); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!isInWord(text, at - 1) && !isInWord(text, at + word.length)) return at;
  }
  return -1;
}

function isInWord(text: string, offset: number): boolean {
  return offset >= 0 && offset < text.length && text.charCodeAt(offset) < 128 && IN_WORD[text.charCodeAt(offset)] === 1;
}
