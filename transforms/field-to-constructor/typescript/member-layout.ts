import { endsLine, withComments } from '../../../src/typescript/edit/comments';
import type { ClassStyle } from '../../../src/typescript/edit/style';
import type { ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { MemberFacts, Span } from '../../../src/typescript/syntax/facts';
import { startOfLine, startOfNextLine, startsLine } from '../../../src/workspace/lines';

export type Splice = Span & { readonly text: string };

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** Whole lines, with the blank lines before and after them. */
interface Block extends Span {
  readonly before: string;
  readonly after: string;
}

export function ownsLines({ file }: ProjectClass, member: Span): boolean {
  const { start, end } = withComments(file, member);
  return startsLine(file.text, start) && endsLine(file.text, end);
}

/**
 * The member after which a new constructor goes: the last of the fields that follow the first moved one. It neither
 * parts a field from the accessor right below it, nor passes a comment that heads another section.
 */
export function anchorOf({ members, file }: ProjectClass, moved: readonly MemberFacts[]): MemberFacts {
  const isField = (member: MemberFacts): boolean =>
    moved.includes(member) ||
    (member.kind === 'property' && !(member.holdsFunction && /[\r\n]/.test(member.initializer!.text)));
  const gapAfter = (at: number): string =>
    file.text.slice(withComments(file, members[at]!).end, withComments(file, members[at + 1]!).start);
  let at = members.indexOf(moved[0]!);
  while (at + 1 < members.length && isField(members[at + 1]!) && gapAfter(at).trim() === '') at++;
  const holdsOn = (index: number): boolean => index + 1 < members.length && /^[ \t]*\r?\n[ \t]*$/.test(gapAfter(index));
  while (!moved.includes(members[at]!) && holdsOn(at)) at--;
  return members[at]!;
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
      splices.push(inSharedLine(owner, member, isRemoved, isAnchor ? added!.code : '', style));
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

/** Removes a member that shares its line with other code, or puts `code` after it or in its place. */
function inSharedLine(
  { file }: ProjectClass,
  member: Span,
  isRemoved: boolean,
  code: string,
  style: ClassStyle,
): Splice {
  const { text } = file;
  const { start, end } = withComments(file, member);
  if (isRemoved) return { start, end: code || text[end] !== ' ' ? end : end + 1, text: code };
  if (endsLine(text, end)) return { start: end, end, text: style.lineBreak + style.indent + code };
  return { start: end, end, text: `${text[member.end - 1] === ';' ? '' : ';'} ${code}` };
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
