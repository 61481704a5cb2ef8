import { isJavaScript } from './file-kinds';

/** `@Name` where code can have it, and not after the `*` or `//` of a comment. */
export const AT_CODE = String.raw`@(?<=(?:^|[{(,;)]|\bexport|\bdefault|\*/)[ \t]*@)(?:[\w$]+\.)?`;
const DECORATOR = new RegExp(String.raw`${AT_CODE}[\p{L}_$]`, 'mu');

export function hasDecorator(text: string): boolean {
  return text.includes('@') && DECORATOR.test(text);
}

const MINIFIED_LINE_LENGTH = 500;

/** JavaScript that a minifier wrote, going by the mean length of its lines. Nobody edits it, so it is not parsed. */
export function isMinified(path: string, text: string): boolean {
  if (!isJavaScript(path) || text.length < 10 * MINIFIED_LINE_LENGTH) return false;
  const most = Math.ceil(text.length / MINIFIED_LINE_LENGTH);
  return text.split(/\r\n?|\n/, most).length < most;
}

/** The words of a text that could name a class or a module. */
export function wordsIn(text: string): Set<string> {
  return new Set(text.match(/[\p{L}\p{N}_$]+/gu));
}
