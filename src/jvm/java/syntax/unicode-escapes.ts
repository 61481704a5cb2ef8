/** A backslash starts an escape only after an even number of backslashes. */
const ESCAPE = /\\\\|\\u+([\da-fA-F]{4})/g;
const ASCII_ESCAPE = /\\u+00[0-7]/;
const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|\/\/.*|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** Source as javac reads it, which replaces each `\u0041` before anything else. */
export interface Unescaped {
  readonly text: string;
  /** The offset in the file of an offset in `text`. Absent if nothing was replaced. */
  readonly toSource?: (offset: number) => number;
}

/** Most escapes are foreign letters in strings and comments. They mean the same unreplaced, and are left. */
export function unescape(source: string): Unescaped {
  const matters =
    source.includes('\\u') && (ASCII_ESCAPE.test(source) || source.replace(COMMENT_OR_LITERAL, '').includes('\\u'));
  if (!matters) return { text: source };
  const shifts: { after: number; by: number }[] = [];
  const text = source.replace(ESCAPE, (escape, hex: string | undefined, at: number) => {
    if (!hex) return escape;
    const earlier = shifts.at(-1)?.by ?? 0;
    shifts.push({ after: at - earlier, by: earlier + escape.length - 1 });
    return String.fromCharCode(parseInt(hex, 16));
  });
  return { text, toSource: (offset) => offset + (shifts.findLast(({ after }) => after < offset)?.by ?? 0) };
}
