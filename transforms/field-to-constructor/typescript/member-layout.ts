import { endsLine, startsLine, withComments } from '../../../src/typescript/edit/comments';
import type { ClassStyle } from '../../../src/typescript/edit/style';
import type { MemberFacts, Span } from '../../../src/typescript/syntax/facts';
import type { ProjectClass } from '../../../src/typescript/wiring/types';
import { startOfLine, startOfNextLine } from '../../../src/workspace/lines';

export type Splice = Span & { readonly text: string };

/** Whole lines, with the blank lines before and after them. */
interface Block extends Span {
  readonly before: string;
  readonly after: string;
}

export function ownsLines({ file }: ProjectClass, member: Span): boolean {
  const { start, end } = withComments(file, member);
  return startsLine(file.text, start) && endsLine(file.text, end);
}

/** The member after which a new constructor goes: the last of the fields that open the class. */
export function anchorOf({ members }: ProjectClass, moved: readonly MemberFacts[]): MemberFacts | undefined {
  const isCode = (member: MemberFacts): boolean =>
    (member.kind !== 'property' || (member.holdsFunction && /[\r\n]/.test(member.initializer!.text))) &&
    !moved.includes(member);
  const firstMoved = moved[0] ? members.indexOf(moved[0]) : 0;
  const end = members.findIndex((member, at) => at >= firstMoved && isCode(member));
  return members[(end === -1 ? members.length : end) - 1];
}

/** Removes members, and puts a new constructor after `anchor` or in its place, with tidy blank lines around both. */
export function rearrange(
  owner: ProjectClass,
  removed: readonly MemberFacts[],
  style: ClassStyle,
  added?: { readonly code: string; readonly anchor: MemberFacts },
): Splice[] {
  const { text } = owner.file;
  const splices: Splice[] = [];
  const blocks: (Span & { holdsAnchor: boolean })[] = [];
  for (const member of owner.members) {
    const [isRemoved, isAnchor] = [removed.includes(member), member === added?.anchor];
    if (!isRemoved && !isAnchor) continue;
    const { start, end } = withComments(owner.file, member);
    if (!ownsLines(owner, member)) {
      const code = isAnchor ? added!.code : '';
      const separator = endsLine(text, end) ? style.lineBreak + style.indent : ' ';
      const space = code ? 0 : /^[ \t]*/.exec(text.slice(end, end + 80))![0].length;
      splices.push(
        isRemoved
          ? { start, end: end + space, text: code }
          : {
              start: end,
              end,
              text: `${/[;}]$/.test(text.slice(0, member.end)) || separator !== ' ' ? '' : ';'}${separator}${code}`,
            },
      );
      continue;
    }
    const lines = {
      start: isRemoved ? startOfLine(text, start) : startOfNextLine(text, end),
      end: startOfNextLine(text, end),
    };
    const previous = blocks.at(-1);
    if (previous && text.slice(previous.end, lines.start).trim() === '') {
      blocks[blocks.length - 1] = {
        start: previous.start,
        end: lines.end,
        holdsAnchor: isAnchor || previous.holdsAnchor,
      };
    } else blocks.push({ ...lines, holdsAnchor: isAnchor });
  }
  return [
    ...splices,
    ...blocks.map((lines) =>
      replace(owner, blockAround(text, lines), style, lines.holdsAnchor ? added!.code : undefined),
    ),
  ];
}

function blockAround(text: string, lines: Span): Block {
  let first = lines.start;
  while (/\s/.test(text[first - 1]!)) first--;
  let last = lines.end;
  while (/\s/.test(text[last]!)) last++;
  const [start, end] = [startOfNextLine(text, first), startOfLine(text, last)];
  return { start, end, before: text.slice(start, lines.start), after: text.slice(lines.end, end) };
}

function replace(
  { file: { text }, body }: ProjectClass,
  block: Block,
  style: ClassStyle,
  code: string | undefined,
): Splice {
  const { start, end, before, after } = block;
  const opensClass = start === startOfNextLine(text, body.start);
  const closesClass = text.slice(end, body.end - 1).trim() === '';
  if (code === undefined) return { start, end, text: opensClass ? before : closesClass ? after : before || after };
  const above = opensClass ? before : before || style.lineBreak;
  const below = closesClass ? after : after || style.lineBreak;
  return { start, end, text: `${above}${style.indent}${code}${style.lineBreak}${below}` };
}
