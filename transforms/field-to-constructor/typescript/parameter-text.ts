import { commentsWithin, withComments } from '../../../src/typescript/edit/comments';
import type { ClassStyle } from '../../../src/typescript/edit/style';
import type { FileFacts, Span } from '../../../src/typescript/syntax/facts';
import { isJavaScript } from '../../../src/typescript/syntax/file-kinds';
import { applyEdits } from '../../../src/workspace/edits';
import { indentAt, startsLine } from '../../../src/workspace/lines';
import type { Candidate } from './candidates';
import type { Splice } from './member-layout';
import type { Parameter } from './parameters';

/** A parameter ready to be placed. Its further lines are already indented for a list with one parameter a line. */
export interface ParameterText {
  /** With the comments above it. */
  readonly code: string;
  /** The comments that follow its comma. */
  readonly trailing: string;
}

const PROPERTY_MODIFIER = /^(?:public|protected|private|readonly|override)$/;

/** Moves the further lines of some text from the indentation at `from` to that of a parameter. */
function reindented(code: string, file: FileFacts, from: number, style: ClassStyle, body: string): string {
  // White space in a template literal is part of its value.
  const old = indentAt(file.text, from);
  const shift = (part: string): string =>
    part.replace(new RegExp(`(\\r\\n|\\r|\\n)${old}(?=[ \\t]*\\S)`, 'g'), `$1${style.indent}${style.step}`);
  const literal = /`[^]*`/.exec(body.replace(/\/\/.*|\/\*[^]*?\*\//g, ''))?.[0];
  return literal && /[\r\n]/.test(literal) ? code.split(literal).map(shift).join(literal) : shift(code);
}

function withItsComments(file: FileFacts, span: Span, code: string, style: ClassStyle): ParameterText {
  const { start, end } = withComments(file, span);
  const whole = file.text.slice(start, span.start) + code;
  return {
    code: reindented(whole, file, start, style, code),
    trailing: file.text.slice(span.end, end).replace(/^\s*,/, ''),
  };
}

export function existingText(file: FileFacts, span: Span, style: ClassStyle): ParameterText {
  return withItsComments(file, span, file.text.slice(span.start, span.end), style);
}

/** The property's own text as a parameter property. */
export function propertyText({ point: { owner, variable }, respelled }: Candidate, style: ClassStyle): ParameterText {
  const { file } = owner;
  const { nameSpan, modifiers } = variable;
  const edits: Splice[] = [respelled, ...withoutDefinite(variable, file)];
  if (!modifiers.some((modifier) => PROPERTY_MODIFIER.test(modifier))) {
    edits.push({ start: nameSpan.start, end: nameSpan.start, text: 'public ' });
  }
  const relative = edits.map(({ start, end, text }) => ({
    file: file.path,
    start: start - variable.start,
    end: end - variable.start,
    text,
  }));
  const code = applyEdits(file.text.slice(variable.start, variable.end), relative).replace(/\s*;$/, '');
  const joined = respelled.text.replace(/\s*[\r\n]\s*/g, ' ') + code.slice(respelled.text.length);
  const isSimple = commentsWithin(file, variable).length === 0 && !/[\r\n]/.test(joined + respelled.decorators.join());
  const fits = (style.indent + style.step + joined).length < style.width || !startsLine(file.text, variable.start);
  return withItsComments(file, variable, isSimple && fits ? joined : code, style);
}

/** The edits that leave a field without its decorators, its `!` and its default, for a constructor to assign. */
export function asPlainField(
  { point: { owner, variable, decorators }, respelled }: Candidate,
  style: ClassStyle,
): Splice[] {
  const { file } = owner;
  const { text } = file;
  const comments = commentsWithin(file, respelled)
    .filter((comment) => !decorators.some(({ start, end }) => start < comment.start && comment.end < end))
    .map(({ start, end }) => text.slice(start, end) + style.lineBreak + style.indent);
  const splices = [
    { start: respelled.start, end: respelled.end, text: comments.join('') },
    ...withoutDefinite(variable, file),
  ];
  // In TypeScript, a field without a type needs its default to have one.
  if (!variable.initializer || !(variable.type || isJavaScript(file.path))) return splices;
  const start = variable.type?.end ?? variable.nameSpan.end;
  const end = text[variable.end - 1] === ';' ? variable.end - 1 : variable.end;
  return commentsWithin(file, { start, end }).length > 0 ? splices : [...splices, { start, end, text: '' }];
}

/** The edit that takes the `!` off a property's name, if it has one. */
function withoutDefinite({ modifiers, nameSpan }: Candidate['point']['variable'], { text }: FileFacts): Splice[] {
  const at = text.indexOf('!', nameSpan.end);
  return modifiers.includes('definite') ? [{ start: at, end: at + 1, text: '' }] : [];
}

/** A parameter that declares no property. Only one in the optional tail of the list may have a `?`. */
export function plainText(
  { decorators, name, type }: Parameter,
  isOptional: boolean,
  initializer?: string,
): ParameterText {
  const declaration = `${name}${isOptional ? '?' : ''}${type ? `: ${type}` : ''}${initializer ? ` = ${initializer}` : ''}`;
  return { code: [...decorators, declaration].join(' '), trailing: '' };
}

/** One parameter a line, each line with its line break. */
export function asLines(texts: readonly ParameterText[], indent: string, style: ClassStyle, lastComma: string): string {
  const commaAfter = (at: number): string => (at + 1 < texts.length ? ',' : lastComma);
  return texts
    .map(({ code, trailing }, at) => `${indent}${code}${commaAfter(at)}${trailing}${style.lineBreak}`)
    .join('');
}

/** What stands between the parentheses of a constructor. */
export function asList(texts: readonly ParameterText[], style: ClassStyle, inline: boolean): string {
  const flat = texts.map(({ code }) => code).join(', ');
  const canBeFlat = !/[\r\n]/.test(flat) && texts.every(({ trailing }) => trailing === '');
  const isShort = `${style.indent}constructor(${flat}) {}`.length <= Math.min(style.width, 120);
  if (canBeFlat && isShort && (inline || texts.length === 1)) return flat;
  return style.lineBreak + asLines(texts, style.indent + style.step, style, style.trailingComma) + style.indent;
}
