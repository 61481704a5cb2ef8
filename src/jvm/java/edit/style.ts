import { firstOf } from '../../../support/collections';
import { indentAt, startsLine } from '../../../workspace/lines';
import { columnsOf, USUAL_TAB_WIDTH, USUAL_WIDTH } from '../../style/habits';
import type { StyleRules, Wrapping } from '../../style/rules';
import type { TypeSymbol } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';

const USUAL_INDENT = 4;

/** How new code in one class is laid out. */
export interface Style {
  readonly rules: StyleRules;
  /** The indentation of the class's members. */
  readonly indent: string;
  /** One level. */
  readonly unit: string;
  /** What a wrapped line has beyond the indentation of its first. */
  readonly continuation: string;
  /** The same for a `throws` that starts a line. */
  readonly beforeThrows: string;
  /** What stands between a signature and its opening brace. */
  readonly beforeBrace: string;
  readonly parameterWrapping: Wrapping;
  readonly argumentWrapping: Wrapping;
  columnsOf(line: string): number;
  fits(line: string): boolean;
}

/** The indentation that a class has is kept even against the rules, since a mixture would be worse. */
export function styleOf(symbol: TypeSymbol, rules: StyleRules): Style {
  const type = sourceOf(symbol);
  const { text } = type.file;
  const { fields, methods, constructors } = type.facts;
  const { usesTabs, indentSize, indentCheck, tabWidth = USUAL_TAB_WIDTH, width = USUAL_WIDTH } = rules;
  const outer = indentAt(text, type.facts.name.start);
  const member = [...fields, ...constructors, ...methods].find(({ start }) => startsLine(text, start));
  const asked = usesTabs ? '\t' : indentSize && ' '.repeat(indentSize);
  const fallback = (): string => asked || (/^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? ' '.repeat(USUAL_INDENT));
  const indent = member ? indentAt(text, member.start) : outer + fallback();
  const unit = (indent.startsWith(outer) && indent.slice(outer.length)) || fallback();

  const hasTabs = unit.includes('\t');
  const level = hasTabs ? (indentSize ?? USUAL_INDENT) : unit.length;
  const blank = (columns: number): string => (hasTabs ? '\t'.repeat(Math.ceil(columns / level)) : ' '.repeat(columns));
  const continued = (least = 0): string =>
    blank(indentCheck?.isExact ? least : Math.max(least, rules.continuation ?? 2 * level));
  const start = rules.start ?? (hasTabs ? 'next-line' : 'aligned');

  const firstBody = firstOf(type.program.source(type.file).types, (one) => {
    const { facts } = sourceOf(one);
    return firstOf([...facts.constructors, ...facts.methods], ({ body }) => body);
  });
  const brace = (firstBody ?? type.facts.body).start;
  return {
    rules,
    indent,
    unit,
    continuation: continued(indentCheck?.wrapped),
    beforeThrows: continued(indentCheck?.throws),
    beforeBrace: startsLine(text, brace) ? `\n${indent}` : ' ',
    parameterWrapping: {
      start: start === 'aligned' && indentCheck?.isExact ? 'next-line' : start,
      packing: rules.packing ?? 'one-per-line',
    },
    argumentWrapping: rules.formatter?.argumentWrapping ?? { start: 'same-line', packing: 'fill' },
    columnsOf: (line) => columnsOf(line, tabWidth),
    fits: (line) => columnsOf(line, tabWidth) <= width,
  };
}
