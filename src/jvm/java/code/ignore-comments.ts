import { cached } from '../../../support/collections';
import { startOfLine } from '../../../workspace/lines';
import { contains, type Span } from '../facts';
import type { JavaFile } from '../java-file';
import type { Declaration } from '../model/declaration';
import { indexAt } from '../syntax/tokens';

const MARK = /\bbeanshift-ignore\b/g;
const marksByFile = new WeakMap<JavaFile, readonly number[]>();

/** For each mark, an offset in the code that it is about: what precedes it on its line, or else what follows. */
function markedOffsets(file: JavaFile): readonly number[] {
  return cached(marksByFile, file, () => {
    if (!file.text.includes('beanshift-ignore')) return [];
    return [...file.text.matchAll(MARK)].flatMap(({ index }) => {
      const next = indexAt(file.tokens, index);
      const previous = file.tokens[next - 1];
      if (previous && previous.end > index) return [];
      return (previous && previous.end > startOfLine(file.text, index) ? previous : file.tokens[next])?.start ?? [];
    });
  });
}

/** Whether a `// beanshift-ignore` comment covers the member, its class or a class around that. */
export function isIgnored(type: Declaration, member?: Span): boolean {
  const offsets = markedOffsets(type.file);
  const { start, body } = type.facts;
  const covers = (offset: number): boolean =>
    (start <= offset && offset <= body.start) || (!!member && contains(member, offset));
  return offsets.some(covers) || (offsets.length > 0 && !!type.outer && isIgnored(type.outer));
}
