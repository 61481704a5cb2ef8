import { endOfLine } from '../../workspace/lines';

/** Kotlin, Groovy or Scala text in two forms, both as long as the original and with its line breaks. */
export interface MaskedText {
  /** With its comments blanked. */
  readonly code: string;
  /** With the contents of its strings blanked as well. */
  readonly skeleton: string;
  /** The offset of a comment or a string of several lines that never ends. */
  readonly unclosed?: number;
}

export type Dialect = 'groovy' | 'kotlin' | 'scala';

export function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length));
}

export function maskText(text: string, dialect: Dialect): MaskedText {
  // Only Groovy has /slashy/ strings, and only Groovy's block comments do not nest.
  const opening =
    dialect === 'groovy' ? /\/[/*]|"""|'''|["']|\/(?<=[=~(,:][ \t]{0,8}\/)/g : /\/[/*]|"""|"|'(?=(?:\\.\w*|[^\\])')/g;
  let code = '';
  let skeleton = '';
  let done = 0;
  let unclosed: number | undefined;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [mark] = match;
    const start = match.index + mark.length;
    const comment = mark === '//' || mark === '/*';
    const found = comment ? endOfComment(text, start, mark, dialect) : endOfString(text, start, mark, dialect);
    // A quote that is not closed on its line was no string, and the rest of that line counts as code.
    if (found === undefined && mark.length === 1) {
      opening.lastIndex = endOfLine(text, start);
      continue;
    }
    if (found === undefined) unclosed = match.index;
    const end = found ?? text.length;
    const before = text.slice(done, match.index);
    const whole = text.slice(match.index, end);
    code += before + (comment ? blank(whole) : whole);
    skeleton += before + (comment || !found ? blank(whole) : mark + blank(text.slice(start, end - mark.length)) + mark);
    done = opening.lastIndex = end;
  }
  return { code: code + text.slice(done), skeleton: skeleton + text.slice(done), unclosed };
}

function endOfComment(text: string, start: number, mark: string, dialect: Dialect): number | undefined {
  if (mark === '//') return endOfLine(text, start);
  const marks = dialect === 'groovy' ? /\*\//g : /\*\/|\/\*/g;
  marks.lastIndex = start;
  let depth = 1;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    depth += match[0] === '*/' ? -1 : 1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

function endOfString(text: string, start: number, quote: string, dialect: Dialect): number | undefined {
  const escapes = quote.length === 1 || dialect === 'groovy';
  let interpolations = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && escapes) at++;
    else if ((character === '\n' || character === '\r') && quote.length === 1) return undefined;
    else if (interpolations > 0) interpolations += character === '{' ? 1 : character === '}' ? -1 : 0;
    else if (character === '{' && text[at - 1] === '$' && text[at - 2] !== '\\' && quote === '"') interpolations = 1;
    // A raw string may end in a quote of its own.
    else if (text.startsWith(quote, at) && (quote.length === 1 || text[at + 3] !== character)) return at + quote.length;
  }
  return undefined;
}
