import type { Wrapping } from '../../style/rules';
import type { Style } from './style';

/** What shares the line with a list: `head` ends with the opening parenthesis, and `tail` starts with the closing one. */
export interface Surroundings {
  readonly head: string;
  readonly tail: string;
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

export function lastLineOf(text: string): string {
  return text.slice(text.lastIndexOf('\n') + 1);
}

/** The white space before each item of a list. */
export function gapsBefore(
  items: readonly string[],
  { head, tail }: Surroundings,
  { start, packing }: Wrapping,
  style: Style,
): string[] {
  const fitTogether = (before: string): boolean => style.fits(before + items.join(', ') + tail);
  if (fitTogether(head)) return items.map((_, index) => (index === 0 ? '' : ' '));
  const fitsAfter = (before: string, index: number): boolean =>
    style.fits(before + items[index] + (index === items.length - 1 ? tail : ','));

  const aligned = head.replace(/[^\t]/g, ' ');
  const isDeepEnough = head.trimStart().length >= (style.rules.indentCheck?.wrapped ?? 0);
  const fitsAligned = start === 'aligned' && isDeepEnough && items.every((_, index) => fitsAfter(aligned, index));
  const aligns = fitsAligned || (start === 'aligned' && style.rules.formatter?.overflows);
  const margin = aligns ? aligned : indentOf(head) + style.continuation;
  const startsBelow = !fitsAligned && (start !== 'same-line' || !fitsAfter(head, 0));
  const fills = packing === 'fill' || (packing === 'all-or-one' && fitTogether(margin));
  let line = head;
  return items.map((item, index) => {
    const breaks = index === 0 ? startsBelow : !fills || !fitsAfter(`${line}, `, index);
    line = breaks ? margin + item : `${line}${index === 0 ? '' : ', '}${item}`;
    return breaks ? `\n${margin}` : index === 0 ? '' : ' ';
  });
}

/** What stands between the parentheses. An item that is too long even for a line of its own is folded. */
export function listText(items: readonly string[], around: Surroundings, wrapping: Wrapping, style: Style): string {
  const gaps = gapsBefore(items, around, wrapping, style);
  return items
    .map((item, index) => afterGap(gaps[index]!, item, index === items.length - 1 ? around.tail : ',', style))
    .join(',');
}

export function afterGap(gap: string, item: string, tail: string, style: Style): string {
  if (!gap.startsWith('\n') || style.rules.formatter?.overflows) return gap + item;
  // An exact check measures where the code starts, so a label has to follow it.
  const code = style.rules.indentCheck?.isExact ? item.replace(/^(\/\*.*?\*\/) (.*)/, '$2 $1') : item;
  return gap + folded(code, { head: gap.slice(1), tail }, style);
}

/** `callee(arguments)` and the rest of a statement, which `before` precedes on its line. */
export function callText(before: string, { head, tail }: Surroundings, items: readonly string[], style: Style): string {
  const [, target, value] = /^([^=\n]*=) (.*)$/.exec(head) ?? [];
  const margin = target && marginOfValue(`${before}${target} `, { head: value!, tail }, items, style);
  if (margin) return `${target}\n${margin}${callText(margin, { head: value!, tail }, items, style)}`;
  return head + listText(items, { head: lastLineOf(before + head), tail }, style.argumentWrapping, style) + tail;
}

/** Set if a call that follows `target = ` must start on a new line, with this indentation. */
export function marginOfValue(
  assignment: string,
  { head, tail }: Surroundings,
  items: readonly string[],
  style: Style,
): string | undefined {
  const margin = indentOf(assignment) + style.continuation;
  const call = head + items.join(', ') + tail;
  const { wrapsValue } = style.rules.formatter ?? {};
  const isAsked = wrapsValue === 'always' || (wrapsValue === 'if-enough' && style.fits(margin + call));
  return (isAsked && !style.fits(assignment + call)) || !style.fits(assignment + head) ? margin : undefined;
}

/** Breaks a parameter after its annotations or before its name, or an assignment after its `=`. */
export function folded(code: string, { head, tail }: Surroundings, style: Style, after?: '='): string {
  if (style.fits(head + code + tail) || code.includes('\n')) return code;
  // An exact check wants all the wrapped lines of a signature at one depth.
  const margin = indentOf(head) + (style.rules.indentCheck?.isExact && !after ? '' : style.continuation);
  const annotations = /^(?:@[\w.$]+(?:\((?:"(?:\\.|[^"\\])*"|[^()"])*\))? )*/.exec(code)![0].length;
  const fitsBelow = annotations > 0 && style.fits(margin + code.slice(annotations) + tail);
  const at = after ? code.indexOf('= ') + 1 : fitsBelow ? annotations - 1 : code.search(/(?<=[\w>\]]) [\w$]+$/);
  return at < 0 ? code : `${code.slice(0, at)}\n${margin}${code.slice(at + 1)}`;
}
