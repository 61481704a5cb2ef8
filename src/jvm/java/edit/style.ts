import { indentAt, startOfLine, startsLine } from '../../../workspace/lines';
import type { Span, TypeSymbol } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';

const MAX_LINE_LENGTH = 120;
const TAB_WIDTH = 4;

/** How a class's author lays out code, as far as the file shows. */
export interface Style {
  /** The indentation of the class's members. */
  readonly indent: string;
  /** One level. */
  readonly unit: string;
  /** What stands between a signature and its opening brace. */
  readonly beforeBrace: string;
  /** Whether long parameter lists line up with their parenthesis rather than start on a new line. */
  readonly alignsParameters: boolean;
}

export function styleOf(symbol: TypeSymbol): Style {
  const type = sourceOf(symbol);
  const { text } = type.file;
  const { fields, methods, constructors } = type.facts;
  const outer = indentAt(text, type.facts.name.start);
  const member = [...fields, ...constructors, ...methods].find(({ start }) => startsLine(text, start));
  const indent = member ? indentAt(text, member.start) : outer + (/^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '    ');
  const unit = (indent.startsWith(outer) && indent.slice(outer.length)) || '    ';

  const all = type.program
    .source(type.file)
    .types.map((one) => sourceOf(one))
    .flatMap(({ facts }) => [...facts.constructors, ...facts.methods]);
  const brace = (all.find(({ body }) => body)?.body ?? type.facts.body).start;
  const wrapped = all.find(({ parameters }) => parameters.some(({ start }) => startsLine(text, start)));
  return {
    indent,
    unit,
    beforeBrace: startsLine(text, brace) ? `\n${indent}` : ' ',
    alignsParameters: wrapped ? !startsLine(text, wrapped.parameters[0]!.start) : !unit.includes('\t'),
  };
}

export function widthOf(line: string): number {
  return line.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

/** A parenthesised list that follows `head` on its line, wrapped one item to a line if it is too long. */
export function parameterList(items: readonly string[], head: string, style: Style): string {
  const oneLine = `(${items.join(', ')})`;
  if (widthOf(`${head}${oneLine} {`) <= MAX_LINE_LENGTH) return oneLine;
  const aligned = alignmentUnder(`${head}(`);
  const fitsAligned = items.every((item) => widthOf(`${aligned}${item}) {`) <= MAX_LINE_LENGTH);
  if (style.alignsParameters && fitsAligned) return `(${items.join(`,\n${aligned}`)})`;
  const continued = `\n${/^\s*/.exec(head)![0]}${style.unit.repeat(2)}`;
  return `(${continued}${items.join(`,${continued}`)})`;
}

export function alignmentUnder(head: string): string {
  return head.replace(/[^\t]/g, ' ');
}

/** Arguments that follow `head` on its line, filling each line before they wrap. An empty first one continues a list. */
export function argumentList(items: readonly string[], head: string, style: Style): string {
  const continued = /^\s*/.exec(head)![0] + style.unit.repeat(2);
  let line = head;
  let text = '';
  items.forEach((item, index) => {
    const wraps = widthOf(`${line}, ${item});`) > MAX_LINE_LENGTH && item !== '';
    const separator = index === 0 ? '' : ',';
    text += wraps ? `${separator}\n${continued}${item}` : `${separator && ', '}${item}`;
    line = wraps ? continued + item : `${line}, ${item}`;
  });
  return text;
}

/** The text from the start of a line up to an offset on it. */
export function lineUpTo(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset);
}

export function spansLines(text: string, { start, end }: Span): boolean {
  return /[\r\n]/.test(text.slice(start, end));
}
