import { endOfLine, indentAt, startOfLine } from '../../../workspace/lines';
import type { Wrapping } from '../../style/rules';
import type { Invocation, MethodSymbol, Span } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';
import type { FileEditor } from './file-editor';
import { afterTrailingComment, lineUpTo, spansLines } from './members';
import type { Style } from './style';
import { afterGap, gapsBefore, indentOf, lastLineOf, type Surroundings } from './wrapping';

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
  // An empty body is about to be opened up.
  const tail = text.slice(span.end - 1, endOfLine(text, span.end)).replace(/\{\s*\}\s*$/, '{');
  const [beforeThrows] = /^\s*(?=throws\b)/.exec(text.slice(span.end, body?.start)) ?? [];
  let layout = layOut(editor, list, tail.trimEnd());
  if (beforeThrows !== undefined && !/[\r\n]/.test(beforeThrows)) {
    const isWrapped = layout.gaps.some((gap) => gap?.includes('\n'));
    // The formatters that start a list on a new line do the same with `throws`.
    const followsList =
      isWrapped && (entries.length === 1 || (style.rules.reflows && list.wrapping.start === 'next-line'));
    if (followsList || !style.fits(layout.lastLine)) {
      layout = layOut(editor, list, ')');
      const margin = indentAt(text, span.start) + style.beforeThrows;
      editor.replace({ start: span.end, end: span.end + beforeThrows.length }, `\n${margin}`);
    }
  }
  write(editor, list, layout);
}

export function extendArguments(editor: FileEditor, call: Invocation, entries: readonly Entry[]): void {
  if (!entries.some(isNew)) return;
  const { text } = editor.file;
  const style = editor.styleOf(call.body.owner);
  const span = call.argumentList;
  const list = { span, entries, wrapping: style.argumentWrapping, style };
  write(editor, list, layOut(editor, list, text.slice(span.end - 1, endOfLine(text, span.end)).trimEnd()));
}

function isNew(entry: Entry): entry is string {
  return typeof entry === 'string';
}

interface ListLayout {
  /** The white space before each entry, or undefined where it stays as it is. */
  readonly gaps: readonly (string | undefined)[];
  readonly tail: string;
  readonly lastLine: string;
}

/** A list on one line is laid out anew. One that its author has wrapped or commented keeps its lines. */
function layOut(editor: FileEditor, list: List, tail: string): ListLayout {
  const { span, entries, wrapping, style } = list;
  const { file } = editor;
  const items = entries.map((entry) => (isNew(entry) ? entry : file.slice(entry)));
  const old = entries.filter((entry) => !isNew(entry)) as Span[];
  const between = [span.start + 1, ...old.map(({ end }) => end)].map((start, index) =>
    file.slice({ start, end: old[index]?.start ?? span.end - 1 }),
  );
  const isPlain = between.every((gap) => /^[\s,]*$/.test(gap)) && !items.some((item) => /[\r\n]/.test(item));
  const around = { head: lineUpTo(file.text, span.start + 1), tail };
  if (!isPlain || (spansLines(file.text, span) && old.length > 0 && !style.rules.reflows)) {
    return continued(editor, list, around);
  }
  const gaps = gapsBefore(items, around, wrapping, style);
  return { gaps, tail, lastLine: lastLineOf(around.head + items.map((item, at) => gaps[at] + item).join(',')) + tail };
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
    const endsInComment = !!previous && !isNew(previous) && /^\s*\/\//.test(text.slice(previous.end, span.end));
    const fits = style.fits(`${line}, ${item}${index === entries.length - 1 ? tail : ','}`);
    const gap =
      !previous && old[0] !== starter ? '' : previous && fills && fits && !endsInComment ? ' ' : `\n${margin}`;
    line = lastLineOf(line + (previous ? ',' : '') + gap + item);
    return gap;
  });
  return { gaps, tail, lastLine: line + tail };
}

/** Only the gaps between the items that are there change, since other edits may lie inside those. */
function write(editor: FileEditor, { span, entries, style }: List, { gaps, tail }: ListLayout): void {
  const { text } = editor.file;
  let from = span.start + 1;
  let pending = '';
  const flush = (end: number, isLast: boolean): void => {
    const old = text.slice(from, end);
    if (/^[\s,]*$/.test(old)) {
      const closing = isLast && editor.startsLine(end) && !style.rules.reflows ? old : '';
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
