export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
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
    if (!/[\w$]/.test((text[at - 1] ?? '') + (text[at + word.length] ?? ''))) return at;
  }
  return -1;
}
