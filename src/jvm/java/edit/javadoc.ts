import { endOfLine, indentAt, startOfLine } from '../../../workspace/lines';
import { simpleName } from '../../symbols/names';
import type { MethodSymbol, Span } from '../../symbols/symbols';
import type { FileEditor } from './file-editor';
import { leadingComments } from './members';
import type { Style } from './style';

/** A method or constructor that is about to be written. */
export interface Undocumented {
  readonly kind: MethodSymbol['kind'];
  readonly access: string;
  /** As source, like the statements. */
  readonly annotations: readonly string[];
  readonly statements: readonly string[];
  readonly summary: string;
  readonly parameterNames: readonly string[];
}

/** The lines of its Javadoc comment. It gets one only where the project's checks insist, as it can say little. */
export function requiredJavadoc(method: Undocumented, style: Style): string[] {
  const rule = style.rules.javadoc;
  const isRequired =
    !!rule &&
    (method.kind === 'constructor' ? rule.onConstructors : rule.onMethods) &&
    rule.accesses.includes(method.access) &&
    method.statements.join('\n').split('\n').length > rule.freeLines &&
    !method.annotations.some((text) => rule.excuses.includes(simpleName(text.slice(1))));
  if (!isRequired) return [];
  const tags = method.parameterNames.flatMap((name) => paramTag(name, `${style.indent} * `, style));
  return ['/**', ` * ${method.summary}`, ...(tags.length > 0 ? [' *'] : []), ...tags.map((tag) => ` * ${tag}`), ' */'];
}

/** The lines of a tag that describes `sealedEnvelope` as "the sealed envelope". */
function paramTag(name: string, prefix: string, style: Style, column = 0): string[] {
  const words = name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|_+/gu, ' ').trim();
  const description = `the ${words.replace(/\p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase()).replace(/^the /, '')}`;
  const tag = `@param ${name} `.padEnd(column) + description;
  return style.fits(prefix + tag) ? [tag] : [`@param ${name}`, `    ${description}`];
}

function javadocOf(editor: FileEditor, method: MethodSymbol): Span | undefined {
  // Some put it after the annotations.
  const span = { start: leadingComments(method.owner, method).start, end: method.offset };
  return editor.file
    .commentsIn(span)
    .findLast(({ start }) => /^\/\*\*[^/]/.test(editor.file.text.slice(start, start + 4)));
}

/** Describes a method's new parameters, if its Javadoc describes those that it has. */
export function addParamTags(editor: FileEditor, method: MethodSymbol, names: readonly string[]): void {
  const comment = names.length > 0 ? javadocOf(editor, method) : undefined;
  if (!comment) return;
  const { text } = editor.file;
  const style = editor.styleOf(method.owner);
  const tags = [...editor.file.slice(comment).matchAll(/(?<=^[ \t]*(?:\/\*)?\**[ \t]*)@(\w+)[ \t]*\S*[ \t]*/gm)].map(
    ({ 0: lead, 1: name, index }) => ({ name, lead, start: comment.start + index }),
  );
  const params = tags.filter(({ name }) => name === 'param');
  const isComplete = method.parameters.length === 0 && tags.some(({ name }) => /^(?:return|throws)$/.test(name!));
  if (params.length === 0 && !isComplete && !style.rules.paramTags) return;

  const indent = indentAt(text, comment.start);
  const prefix = `${indent} * `;
  const isTabular = params.some(({ lead }) => /\S {2,}$/.test(lead));
  const column = isTabular ? Math.max(...params.map(({ lead }) => lead.length)) : 0;
  const lines = names.flatMap((name) => paramTag(name, prefix, style, column)).map((line) => `\n${prefix}${line}`);

  const opening = comment.start + '/**'.length;
  const next = tags[params.length > 0 ? tags.indexOf(params.at(-1)!) + 1 : 0];
  const limit = next?.start ?? comment.end - '*/'.length;
  // After the last word of the tags so far; the first tag goes after the blank line that sets the tags apart.
  const lastWord = opening + text.slice(opening, limit).replace(/[\s*]*$/, '').length;
  const isFirstTag = params.length === 0 && !!next && startOfLine(text, next.start) > opening;
  const at = isFirstTag ? endOfLine(text, lineBefore(text, next.start)) : lastWord;
  const blank = tags.length === 0 && lastWord > opening ? `\n${indent} *` : '';
  if (endOfLine(text, at) < limit) return editor.insert(at, blank + lines.join(''));

  // The comment ends on this line, or its next tag starts there.
  if (endOfLine(text, opening) > limit && at > opening) editor.insert(opening, `\n${indent} *`);
  editor.replace({ start: at, end: limit }, `${blank}${lines.join('')}\n${next ? prefix : `${indent} `}`);
}

function lineBefore(text: string, offset: number): number {
  const start = startOfLine(text, offset);
  return start - (text.endsWith('\r\n', start) ? 2 : 1);
}
