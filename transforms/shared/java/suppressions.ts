import { afterTrailingComment, leadingComments } from '../../../src/jvm/java/edit/members';
import { sourceOf } from '../../../src/jvm/java/symbols/source-of';
import type { Declared, TypeSymbol } from '../../../src/jvm/symbols/symbols';
import { FIELD_INJECTION_RULE, NO_SONAR } from '../../../src/libraries/third-party/inspections';
import type { InjectedMember } from '../../../src/spring/points/members';
import { cached } from '../../../src/support/collections';

const mayHaveComment = new WeakMap<object, boolean>();

/** What shows that the team has seen the warning about field injection here, and means to keep it. */
export function suppressionOf({ owner, symbol }: InjectedMember): string | undefined {
  const around: Declared[] = [symbol];
  for (let type: TypeSymbol | undefined = owner; type; type = type.outer) around.push(type);
  const rule = (owner.file.outline.annotationNames.includes('SuppressWarnings') ? around : [])
    .flatMap(({ annotations }) => annotations.filter(({ simpleName }) => simpleName === 'SuppressWarnings'))
    .flatMap((annotation) => annotation.strings('value'))
    .find((name) => name && FIELD_INJECTION_RULE.test(name));
  if (rule) return `@SuppressWarnings("${rule}")`;

  const { file } = sourceOf(owner);
  if (!cached(mayHaveComment, file, () => file.text.includes('noinspection') || NO_SONAR.test(file.text))) {
    return undefined;
  }
  const start = leadingComments(owner, symbol).start;
  const end = afterTrailingComment(
    file.text,
    symbol.kind === 'field' ? symbol.end : (symbol.body?.start ?? symbol.end) + 1,
  );
  for (const comment of file.commentsIn({ start, end })) {
    const text = file.slice(comment);
    if (comment.start > symbol.start && NO_SONAR.test(text)) return 'A NOSONAR comment';
    const names = /\bnoinspection\s+([\w\s,]+)/.exec(text)?.[1]?.split(/[\s,]+/) ?? [];
    if (names.some((name) => FIELD_INJECTION_RULE.test(name))) return 'A noinspection comment';
  }
  return undefined;
}
