import { endOfLine, startsLine } from '../../workspace/lines';
import type { ProjectClass } from '../symbols/project-class';
import type { FileFacts, Span } from '../syntax/facts';

/** Comments that mark a place in the file, and say nothing about the code below them. */
const LANDMARK = /^\/[/*]\s*(?:#(?:end)?region\b|eslint-(?:disable|enable)(?!-))/;

/** The index of the first comment that starts at or after an offset. */
function firstFrom({ comments }: FileFacts, offset: number): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (comments[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function commentsWithin(file: FileFacts, { start, end }: Span): Span[] {
  return file.comments.slice(firstFrom(file, start), firstFrom(file, end));
}

export function endsLine(text: string, offset: number): boolean {
  return text.slice(offset, endOfLine(text, offset)).trim() === '';
}

/** A span widened to the comments that belong to it: those right above it, and those that end its line. */
export function withComments(file: FileFacts, span: Span): Span {
  const { text, comments } = file;
  let start = span.start;
  for (let index = firstFrom(file, start) - 1, edge = start; index >= 0; index--) {
    const comment = comments[index]!;
    const gap = text.slice(comment.end, edge);
    const isDoc =
      edge === span.start &&
      text.startsWith('/**', comment.start) &&
      !/^\/\*{3}/.test(text.slice(comment.start, comment.end));
    if (!(isDoc ? /^\s*$/ : /^[ \t]*(?:\r\n|\r|\n)?[ \t]*$/).test(gap)) break;
    if (LANDMARK.test(text.slice(comment.start, comment.end))) break;
    edge = comment.start;
    if (startsLine(text, edge) || !/[\r\n]/.test(text.slice(edge, span.start))) start = edge;
  }
  let end = span.end;
  for (let index = firstFrom(file, end), edge = end; index < comments.length; index++) {
    if (!/^[ \t]*,?[ \t]*$/.test(text.slice(edge, comments[index]!.start))) break;
    edge = comments[index]!.end;
    if (endsLine(text, edge)) end = edge;
  }
  return { start, end };
}

/** Whether `// beanshift-ignore` stands at the class or at this member of it. */
export function isIgnored(owner: ProjectClass, member?: Span): boolean {
  const { file, head } = owner;
  if (!file.text.includes('beanshift-ignore')) return false;
  const spans = [{ start: head.start, end: head.end + 1 }, ...(member ? [member] : [])];
  return spans
    .flatMap((span) => commentsWithin(file, withComments(file, span)))
    .some(({ start, end }) => /\bbeanshift-ignore\b/.test(file.text.slice(start, end)));
}
