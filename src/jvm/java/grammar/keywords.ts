const wordsIn = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const MODIFIERS = wordsIn(`public protected private abstract static final strictfp default synchronized native
  transient volatile`);
export const PRIMITIVES = wordsIn('boolean byte char short int long float double void');
const OTHER_KEYWORDS = wordsIn(`assert break case catch class const continue do else enum extends false finally for
  goto if implements import instanceof interface new null package return super switch this throw throws true try while`);
export const KEYWORDS = new Set([...MODIFIERS, ...PRIMITIVES, ...OTHER_KEYWORDS]);
