import { lineAt } from '../../workspace/lines';
import type { Problem } from '../../workspace/workspace';
import { maskText } from '../modules/jvm-text';

/** One statement of a Gradle script, without comments. */
export interface Statement {
  /** Up to its block, if it has one. */
  readonly text: string;
  readonly block?: Statement[];
}

const MAX_DEPTH = 200;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const AWAITS_BODY = /^(?:(?:else\s+)?if\s*\([^]*\)|else)$/;

/** Splits a Groovy or Kotlin script into statements and blocks. Undefined after a problem was recorded. */
export function parseScript(file: string, text: string, problems: Problem[]): Statement[] | undefined {
  const fail = (offset: number, message: string): undefined => {
    problems.push({ file, line: lineAt(text, offset), message: `not a readable Gradle script: ${message}` });
  };
  const { code, skeleton, unclosed } = maskText(text, file.endsWith('.kts') ? 'kotlin' : 'groovy');
  if (unclosed !== undefined) return fail(unclosed, 'a comment or string is never closed');
  const conflict = skeleton.search(/^<{7} /m);
  if (conflict !== -1) return fail(conflict, 'it has merge markers');

  const top: Statement[] = [];
  /** The open brackets. Only those that open a block outside any parentheses have statements. */
  const open: { offset: number; block?: Statement[] }[] = [{ offset: 0, block: top }];
  let start = 0;
  const finish = (end: number, block?: Statement[]): void => {
    const statement = code.slice(start, end).trim();
    if (statement || block) open.at(-1)?.block?.push({ text: statement, block });
    start = end + 1;
  };

  for (const { 0: mark, index } of skeleton.matchAll(/[()[\]{};]|[\r\n]\s*/g)) {
    const inBlock = open.at(-1)?.block !== undefined;
    if ('([{'.includes(mark)) {
      const block = inBlock && mark === '{' ? [] : undefined;
      if (block) finish(index, block);
      if (open.push({ offset: index, block }) > MAX_DEPTH) {
        return fail(index, `nested more than ${MAX_DEPTH} levels deep`);
      }
    } else if (mark in OPENERS) {
      if (inBlock) finish(index);
      const opener = open.pop();
      if (open.length === 0 || skeleton[opener?.offset ?? 0] !== OPENERS[mark]) {
        return fail(index, `unexpected "${mark}"`);
      }
    } else if (
      inBlock &&
      (mark === ';' || !continues(skeleton.slice(start, index).trim(), skeleton[index + mark.length]))
    ) {
      finish(index);
    }
  }
  const offset = open.length > 1 ? open.at(-1)?.offset : undefined;
  if (offset !== undefined) return fail(offset, `"${skeleton[offset]}" is never closed`);
  finish(text.length);
  return top;
}

function continues(statement: string, next = ' '): boolean {
  const inLongString = statement.split(/"""|'''/).length % 2 === 0;
  const endsInOperator = /(?:[,=]|[^+]\+|<<|\?:)$/.test(statement.slice(-2));
  return inLongString || endsInOperator || '.{?'.includes(next) || AWAITS_BODY.test(statement);
}

/** The quoted strings in a statement, as written. */
export function stringsIn(text: string): string[] {
  return text.match(/"(?:\$\{[^{}]*\}|[^"])*"|'[^']*'/g) ?? [];
}

/** Splits at the separators that are outside strings and brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const { skeleton } = maskText(text, 'groovy');
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < skeleton.length; at++) {
    const character = skeleton.charAt(at);
    depth += '([{'.includes(character) ? 1 : character in OPENERS ? -1 : 0;
    if (depth !== 0 || character !== separator) continue;
    parts.push(text.slice(start, at));
    start = at + 1;
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

/** `a, b` for `(a, b)`, and the text itself if it is not wholly in parentheses. */
export function withoutParentheses(text: string): string {
  const trimmed = text.trim();
  const inner = trimmed.slice(1, -1);
  const whole = /^\([^]*\)$/.test(trimmed) && splitOutside(`${inner},_`, ',').length > 1 && !/^[^(]*\)/.test(inner);
  return whole ? inner.trim() : trimmed;
}
