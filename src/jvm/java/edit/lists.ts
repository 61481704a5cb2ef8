import { endOfLine, indentAt, startOfLine } from '../../../workspace/lines';
import type { Wrapping } from '../../style/rules';
import type { Invocation, MethodSymbol, Span } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';
import type { FileEditor } from './file-editor';
import { afterTrailingComment, lineUpTo, spansLines } from './members';
import type { Style } from './style';
import { afterGap, gapsBefore, indentOf, lastLineOf, marginOfValue, type Surroundings } from './wrapping';

/** An item that the list has already, or the text of a new one. */
export type Entry = Span | string;

interface List {
  /** With the parentheses. */
  readonly span: Span;
  readonly entries: readonly Entry[];
  readonly wrapping: Wrapping;
  readonly style: Style;
}

/** Gives a method more parameters, wrapping as its list does or must. */
export function extendParameters(editor: FileEditor, method: MethodSymbol, entries: readonly Entry[]): void {
  if (!entries.some(isNew)) return;
  const { text } = editor.file;
  const style = editor.styleOf(method.owner);
  const { parameterList: span, body } = sourceOf(method).facts;
  const list = { span, entries, wrapping: style.parameterWrapping, style };
  const head = lineUpTo(text, span.start + 1);
  // An empty body is about to be opened up.
  const tail = restOfLine(text, span).replace(/\{\s*\}$/, '{');
  const [beforeThrows] = /^[ \t]*(?=throws\b)/.exec(text.slice(span.end, body?.start)) ?? [];
  const layout = layOut(editor, list, { head, tail: beforeThrows === undefined ? tail : ')' });
  const isWrapped = layout.gaps.some((gap) => gap?.includes('\n'));
  const staysUp = style.fits(layout.lastLine + tail) && !(isWrapped && style.rules.formatter?.wrapsThrows);
  if (beforeThrows !== undefined && !staysUp) {
    editor.replace(
      { start: span.end, end: span.end + beforeThrows.length },
      `\n${indentOf(head)}${style.beforeThrows}`,
    );
  }
  write(editor, list, layout);
}

/** `inserted` is what another edit adds to the call's line. */
export function extendArguments(editor: FileEditor, call: Invocation, entries: readonly Entry[], inserted = ''): void {
  if (!entries.some(isNew)) return;
  const { file } = editor;
  const style = editor.styleOf(call.body.owner);
  const span = call.argumentList;
  const before = lineUpTo(file.text, call.start).replace(/^\s*/, (indent) => indent + inserted);
  const around = { head: file.slice({ start: call.start, end: span.start + 1 }), tail: restOfLine(file.text, span) };
  const isAssigned = /[\w$\]] = $/.test(before) && around.tail === ');' && !spansLines(file.text, call);
  const margin = isAssigned ? marginOfValue(before, around, textsOf(editor, entries), style) : undefined;
  if (margin) editor.replace({ start: call.start - 1, end: call.start }, `\n${margin}`);
  const list = { span, entries, wrapping: style.argumentWrapping, style };
  write(editor, list, layOut(editor, list, { ...around, head: lastLineOf((margin ?? before) + around.head) }));
}

function restOfLine(text: string, list: Span): string {
  return text.slice(list.end - 1, endOfLine(text, list.end)).trimEnd();
}

function textsOf({ file }: FileEditor, entries: readonly Entry[]): string[] {
  return entries.map((entry) => (isNew(entry) ? entry : file.slice(entry)));
}

function isNew(entry: Entry): entry is string {
  return typeof entry === 'string';
}

interface ListLayout {
  /** The white space before each entry, or undefined where it stays as it is. */
  readonly gaps: readonly (string | undefined)[];
  readonly tail: string;
  /** Up to the closing parenthesis. */
  readonly lastLine: string;
}

/** A list on one line is laid out anew. One that its author has wrapped or commented keeps its lines. */
function layOut(editor: FileEditor, list: List, around: Surroundings): ListLayout {
  const { span, entries, wrapping, style } = list;
  const { file } = editor;
  const items = textsOf(editor, entries);
  const old = entries.filter((entry) => !isNew(entry)) as Span[];
  const between = [span.start + 1, ...old.map(({ end }) => end)].map((start, index) =>
    file.slice({ start, end: old[index]?.start ?? span.end - 1 }),
  );
  const isPlain = between.every((gap) => /^[\s,]*$/.test(gap)) && !items.some((item) => /[\r\n]/.test(item));
  if (!isPlain || (spansLines(file.text, span) && old.length > 0 && !style.rules.formatter?.reflows)) {
    return continued(editor, list, around);
  }
  const gaps = gapsBefore(items, around, wrapping, style);
  const lastLine = lastLineOf(around.head + items.map((item, at) => gaps[at] + item).join(','));
  return { gaps, tail: around.tail, lastLine };
}

function continued(editor: FileEditor, { span, entries, wrapping, style }: List, around: Surroundings): ListLayout {
  const { text } = editor.file;
  const old = entries.filter((entry) => !isNew(entry)) as Span[];
  const starter = old.findLast(({ start }) => editor.startsLine(start));
  const aligns = wrapping.start === 'aligned' && old.length > 0;
  const usual = aligns ? around.head.replace(/[^\t]/g, ' ') : indentOf(around.head) + style.continuation;
  const margin = starter ? indentAt(text, starter.start) : usual;
  const sharesLines = old.some(({ start }, at) => at > 0 && startOfLine(text, start) <= old[at - 1]!.end);
  const fills = sharesLines || (wrapping.packing === 'fill' && (!starter || old.length < 3));
  const tail = editor.startsLine(span.end - 1) ? '' : around.tail;

  let line = around.head;
  const gaps = entries.map((entry, index) => {
    const previous = entries[index - 1];
    if (!isNew(entry) && (!previous || !isNew(previous))) {
      line = lineUpTo(text, entry.end);
      return undefined;
    }
    const item = isNew(entry) ? entry : editor.file.slice(entry);
    const endsInComment = !!previous && !isNew(previous) && afterTrailingComment(text, previous.end) > previous.end;
    const fits = style.fits(`${line}, ${item}${index === entries.length - 1 ? tail : ','}`);
    const gap =
      !previous && old[0] !== starter ? '' : previous && fills && fits && !endsInComment ? ' ' : `\n${margin}`;
    line = lastLineOf(line + (previous ? ',' : '') + gap + item);
    return gap;
  });
  return { gaps, tail, lastLine: tail === '' ? indentAt(text, span.end - 1) : line };
}

/** Only the gaps between the items that are there change, since other edits may lie inside those. */
function write(editor: FileEditor, { span, entries, style }: List, { gaps, tail }: ListLayout): void {
  const { text } = editor.file;
  let from = span.start + 1;
  let pending = '';
  const flush = (end: number, isLast: boolean): void => {
    const old = text.slice(from, end);
    if (/^[\s,]*$/.test(old)) {
      const closing = isLast && editor.startsLine(end) && !style.rules.formatter?.reflows ? old : '';
      if (old !== pending + closing) editor.replace({ start: from, end }, pending + closing);
    } else if (isLast && pending.startsWith(',')) {
      // The comma goes before the last item's comment, and the new items after it.
      editor.insert(from, ',');
      editor.insert(Math.min(afterTrailingComment(text, from), end), pending.slice(1));
    } else if (isLast) editor.insert(end, pending);
    else editor.insert(from, from === span.start + 1 ? pending : pending.replace(/,\s*$/, ''));
  };
  entries.forEach((entry, index) => {
    const gap = gaps[index];
    const comma = index === 0 ? '' : ',';
    if (isNew(entry)) {
      pending += comma + afterGap(gap!, entry, index === entries.length - 1 ? tail : ',', style);
      return;
    }
    if (gap !== undefined) {
      pending += comma + gap;
      flush(entry.start, false);
    }
    [from, pending] = [entry.end, ''];
  });
  if (pending !== '') flush(span.end - 1, true);
}
