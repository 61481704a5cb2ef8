/** The 1-based line of an offset. A lone CR ends a line only in a file without LF. */
export function lineAt(text: string, offset: number): number {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let line = 1;
  for (let at = text.indexOf(lineEnd); at !== -1 && at < offset; at = text.indexOf(lineEnd, at + 1)) line++;
  return line;
}

function isLineBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

export function startOfLine(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && !isLineBreak(text[at - 1])) at--;
  return at;
}

/** Whether only white space comes before an offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  return text.slice(startOfLine(text, offset), offset).trim() === '';
}

/** The offset of the line break that ends the line, or the length of the text. */
export function endOfLine(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && !isLineBreak(text[at])) at++;
  return at;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset), endOfLine(text, offset)))?.[0] ?? '';
}

/** The line break in use around an offset, so that a file with mixed line ends stays as mixed as it was. */
export function lineBreakAt(text: string, offset: number): string {
  const own = text.slice(endOfLine(text, offset), startOfNextLine(text, offset));
  return own || (/\r\n|\n|\r/.exec(text)?.[0] ?? '\n');
}
