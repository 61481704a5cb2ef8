import { cached } from '../../../support/collections';
import { startOfLine } from '../../../workspace/lines';
import { contains } from '../../symbols/declared';
import type { Span, TypeSymbol } from '../../symbols/symbols';
import { sourceOf } from '../symbols/source-of';
import type { JavaText } from '../syntax/java-text';
import { indexAt, tokenize } from '../syntax/tokens';

const MARK = /\bbeanshift-ignore\b/g;
const marksByFile = new WeakMap<JavaText, readonly number[]>();

/** For each mark, an offset in the code that it is about: what precedes it on its line, or else what follows. */
function markedOffsets(file: JavaText): readonly number[] {
  return cached(marksByFile, file, () => {
    if (!file.text.includes('beanshift-ignore')) return [];
    const tokens = tokenize(file.text);
    return [...file.text.matchAll(MARK)].flatMap(({ index }) => {
      const next = indexAt(tokens, index);
      const previous = tokens[next - 1];
      if (previous && previous.end > index) return [];
      return (previous && previous.end > startOfLine(file.text, index) ? previous : tokens[next])?.start ?? [];
    });
  });
}

/** Whether a `// beanshift-ignore` comment covers the member, its class or a class around that. */
export function isIgnored(type: TypeSymbol, member?: Span): boolean {
  const { file, facts } = sourceOf(type);
  const offsets = markedOffsets(file);
  const { start, body } = facts;
  const covers = (offset: number): boolean =>
    (start <= offset && offset <= body.start) || (!!member && contains(member, offset));
  return offsets.some(covers) || (offsets.length > 0 && !!type.outer && isIgnored(type.outer));
}
