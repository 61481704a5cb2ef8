import { endOfLine, indentAt, startOfLine, startOfNextLine } from '../../../workspace/lines';
import type { Body, FieldSymbol, Span, TypeSymbol } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';
import type { FileEditor } from './file-editor';

const ONLY_COMMENTS = /^\s*(?:\/\*.*?\*\/\s*)*(?:\/\/.*)?$/;

/** The end of the line on which code ends at `offset`, past any comment; or `offset` if more code follows. */
export function afterTrailingComment(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return ONLY_COMMENTS.test(text.slice(offset, end)) ? end : offset;
}

/** The text from the start of a line up to an offset on it. */
export function lineUpTo(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset);
}

export function spansLines(text: string, { start, end }: Span): boolean {
  return /[\r\n]/.test(text.slice(start, end));
}

function blocksOf(type: TypeSymbol): Span[] {
  const { initializers, otherBlocks } = sourceOf(type).facts;
  return [...initializers, ...otherBlocks];
}

function membersInOrder(type: TypeSymbol): Span[] {
  const { facts } = sourceOf(type);
  return [...facts.fields, ...facts.constructors, ...facts.methods, ...blocksOf(type), ...facts.nested].sort(
    (left, right) => left.start - right.start,
  );
}

/** Inserts a method or constructor after the last field or initializer that no method parts from `field`, or else from the top. */
export function insertAfterFields(
  editor: FileEditor,
  type: TypeSymbol,
  field: FieldSymbol | undefined,
  member: { head: readonly string[]; statements: readonly string[] },
): void {
  const { text } = sourceOf(type).file;
  const { indent, unit, beforeBrace, rules } = editor.styleOf(type);
  const members = membersInOrder(type);
  let last = field ? members.indexOf(sourceOf(field).facts) : -1;
  for (let at = last + 1; members[at] && !('parameterList' in members[at]!); at++) {
    if (!('nested' in members[at]!)) last = at;
  }

  const anchor = members[last]?.end ?? sourceOf(type).facts.body.start + 1;
  const at = afterTrailingComment(text, anchor);
  const body = member.statements.map((statement) => `${indent}${unit}${statement}\n`).join('');
  const code = `${member.head.map((line) => indent + line).join('\n')}${beforeBrace}{\n${body}${indent}}`;
  const nextLine = text.slice(startOfNextLine(text, at), endOfLine(text, startOfNextLine(text, at)));
  const isInline = at !== endOfLine(text, at);
  const needsGap = !isInline && !!members[last + 1] && nextLine.trim() !== '';
  const closesInline = isInline ? `\n${members[last + 1] ? `\n${indent}` : indentAt(text, type.offset)}` : '';
  const blank = rules.indentsBlankLines ? indent : '';
  const before = last === -1 && nextLine.trim() !== '' ? '\n' : `\n${blank}\n`;
  const end = isInline ? at + /^[ \t]*/.exec(text.slice(at, endOfLine(text, at)))![0].length : at;
  editor.replace({ start: at, end }, before + code + (needsGap ? `\n${blank}` : closesInline));
}

/** The comments on the lines above a member, if it starts its line. */
export function leadingComments(type: TypeSymbol, member: Span): Span {
  const { text } = sourceOf(type).file;
  const members = membersInOrder(type);
  const previousEnd =
    members[members.findIndex(({ start }) => start === member.start) - 1]?.end ?? sourceOf(type).facts.body.start + 1;
  const from = afterTrailingComment(text, previousEnd);
  const gap = text.slice(from, member.start);
  // A comment that a blank line sets apart is a heading, not the member's own.
  const attached = /(?:(?:\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/[^\r\n]*)[ \t]*(?:\r\n|\r|\n)?[ \t]*)*$/.exec(gap)![0];
  const isOnlyComments =
    sourceOf(type).file.tokensIn({ start: member.start - attached.length, end: member.start }).length === 0;
  return { start: member.start - (isOnlyComments ? attached.length : 0), end: member.start };
}

/** Removes a member with its comments and with the blank line above it. */
export function removeMember(editor: FileEditor, type: TypeSymbol, member: Span): void {
  const { text } = sourceOf(type).file;
  const span = { start: leadingComments(type, member).start, end: afterTrailingComment(text, member.end) };
  const lineStart = startOfLine(text, span.start);
  const above =
    /(?<=[\r\n])(?<!\r(?=\n))[ \t]*(?:\r\n|\r|\n)$/.exec(text.slice(Math.max(0, lineStart - 200), lineStart))?.[0] ??
    '';
  const below = text.slice(startOfNextLine(text, span.end), endOfLine(text, startOfNextLine(text, span.end))).trim();
  const hasOwnLines = editor.startsLine(span.start) && span.end === endOfLine(text, span.end);
  if (hasOwnLines && (below === '' || below === '}')) {
    editor.replace({ start: lineStart - above.length, end: startOfNextLine(text, span.end) }, '');
  } else editor.remove(span);
}

export function addFinal(editor: FileEditor, symbol: FieldSymbol): void {
  const field = sourceOf(symbol).facts;
  const keywords = field.modifiers.filter(({ text }) => text !== 'transient');
  const last = keywords.at(-1);
  if (last) editor.insert(last.end, ' final');
  else editor.insert(field.modifiers[0]?.start ?? field.type.start, 'final ');

  const { text } = editor.file;
  const { name } = field.variables[0]!;
  const style = editor.styleOf(symbol.owner);
  const head = indentAt(text, name.start);
  // Annotations on the line are going, and leave more room than the keyword takes.
  const from = field.modifiers[0]?.start ?? field.type.start;
  const code = text.slice(from, name.end);
  if (!editor.startsLine(from) || !style.fits(`${head}${code};`) || text[name.start - 1] !== ' ') return;
  if (!style.fits(`${head}final ${code};`) && !/[\r\n]/.test(code)) {
    editor.replace({ start: name.start - 1, end: name.start }, `\n${head}${style.continuation}`);
  }
}

/** Adds statements after the code that ends at `anchor` in a method's body, each on its own line. */
export function insertStatements(editor: FileEditor, body: Body, anchor: number, statements: readonly string[]): void {
  if (statements.length === 0) return;
  const { text } = editor.file;
  const { indent, unit } = editor.styleOf(body.owner);
  const lines = statements.map((statement) => `\n${indent}${unit}${statement}`).join('');
  const inside = text.slice(body.start + 1, body.end - 1);
  if (inside.trim() === '') editor.replace({ start: body.start + 1, end: body.end - 1 }, `${lines}\n${indent}`);
  else if (spansLines(text, body)) editor.insert(afterTrailingComment(text, anchor), lines);
  else editor.insert(anchor, statements.map((statement) => ` ${statement}`).join(''));
}
