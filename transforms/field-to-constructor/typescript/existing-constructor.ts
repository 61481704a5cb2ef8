import { commentsWithin, withComments } from '../../../src/typescript/edit/comments';
import type { ClassStyle } from '../../../src/typescript/edit/style';
import type { ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { ConstructorFacts, SuperCall } from '../../../src/typescript/syntax/facts';
import { indentAt, startOfLine, startsLine } from '../../../src/workspace/lines';
import { insertion, ownsLines, type Splice } from './member-layout';
import { asLines, asList, existingText, type ParameterText } from './parameter-text';
import type { Parameter } from './parameters';

/** A constructor's new list: the text of each added parameter, and undefined for each that it has. */
type NewList = readonly (ParameterText | undefined)[];

export function addParameters(
  owner: ProjectClass,
  ctor: ConstructorFacts,
  wanted: NewList,
  style: ClassStyle,
): Splice[] {
  const { file } = owner;
  const { parameters, list } = ctor;
  const spans = parameters.map((variable) => withComments(file, variable));
  if (spans[0] && [...spans.map(({ start }) => start), list.end].every((at) => startsLine(file.text, at))) {
    return betweenLines(owner, ctor, wanted, indentAt(file.text, spans[0].start), style);
  }
  const isAttached = (at: number): boolean => spans.some(({ start, end }) => start <= at && at < end);
  if (!commentsWithin(file, list).every(({ start }) => isAttached(start))) {
    return betweenLines(owner, ctor, wanted, style.indent + style.step, style);
  }
  const remaining = [...parameters];
  const texts = wanted.map((text) => text ?? existingText(file, remaining.shift()!, style));
  return [{ ...list, text: asList(texts, style, !ownsLines(owner, ctor)) }];
}

/** Leaves the list's lines as they are, and puts the new parameters on lines of their own. */
function betweenLines(
  { file }: ProjectClass,
  { parameters, list }: ConstructorFacts,
  wanted: NewList,
  indent: string,
  style: ClassStyle,
): Splice[] {
  const { text } = file;
  const endOfOld = wanted.lastIndexOf(undefined) + 1;
  const behind = wanted.slice(endOfOld).filter((one) => one !== undefined);
  const splices: Splice[] = [];
  let next = 0;
  for (const added of wanted.slice(0, endOfOld)) {
    if (!added) next++;
    else {
      const { start } = withComments(file, parameters[next]!);
      splices.push(insertion(start, asLines([added], indent, style, ',').trimStart() + indent));
    }
  }
  if (behind.length === 0) return splices;

  const last = parameters.at(-1);
  const hasComma = text
    .slice(last?.end ?? list.start, list.end)
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .includes(',');
  if (last && !hasComma) splices.push(insertion(last.end, ','));
  const lines = asLines(behind, indent, style, hasComma ? ',' : '');
  if (startsLine(text, list.end)) return [...splices, insertion(startOfLine(text, list.end), lines)];
  return [...splices, insertion(list.end, style.lineBreak + lines + style.indent)];
}

/** Puts the base class's new parameters into the existing `super(...)` call. */
export function passOn(
  { file: { text } }: ProjectClass,
  { args, close }: SuperCall,
  inherited: readonly Parameter[],
  style: ClassStyle,
): Splice[] {
  const [first] = args;
  const separator = first && startsLine(text, first.start) ? `,${style.lineBreak}${indentAt(text, first.start)}` : ', ';
  const splices: Splice[] = [];
  let given = 0;
  for (const { isNew, name } of inherited.slice(0, inherited.findLastIndex((one) => one.isNew) + 1)) {
    const next = args[given];
    const value = isNew ? name : 'undefined';
    if (next && !isNew) given++;
    else if (next) splices.push(insertion(next.start, value + separator));
    else splices.push(insertion(args.at(-1)?.end ?? close, (first || splices.length > 0 ? separator : '') + value));
  }
  return splices;
}
