import { hasWord } from '../../jvm/java/code/mentions';

import type { FileEditor } from '../../jvm/java/edit/file-editor';
import { insertAfterFields, insertStatements } from '../../jvm/java/edit/members';
import { argumentList, styleOf } from '../../jvm/java/edit/style';
import { hasModifier, type MethodFacts } from '../../jvm/java/facts';
import type { JavaType } from '../../jvm/java/model/types';
import { stringLiteral } from '../../jvm/java/syntax/tokens';
import type { Codebase } from '../codebase';
import type { Given } from './injection';
import { beforeAnnotation, JUNIT_4, setUpMethods } from './junit';
import { endOfOpening } from './preparation';
import type { Mock, Subject } from './subjects';

const REFLECTION_TEST_UTILS = 'org.springframework.test.util.ReflectionTestUtils';

/** A mock, or the literal that stands for none. */
export type Argument = Mock | string;

export function argumentFor(given: Given, type: JavaType): Argument {
  if (typeof given !== 'string') return given;
  if (type.kind !== 'primitive') return 'null';
  return type.name === 'boolean' ? 'false' : /^(?:byte|short|char)$/.test(type.name) ? `(${type.name}) 0` : '0';
}

/** What takes the place of one `@InjectMocks`. */
export interface Construction {
  readonly subject: Subject;
  /** Absent if `@InjectMocks` stays and only `fields` need filling. */
  readonly arguments?: readonly Argument[];
  /** The mocks that go into fields which are still injected. */
  readonly fields: ReadonlyMap<string, Mock>;
}

/** Replaces the `@InjectMocks` of one test class by statements in its set-up method. */
export function writeSetUp(codebase: Codebase, editor: FileEditor, constructions: readonly Construction[]): void {
  const { test } = constructions[0]!.subject;
  const [setUp] = setUpMethods(codebase, test);
  const statements = constructions.flatMap((construction) => statementsFor(editor, construction, setUp));
  for (const { subject } of constructions.filter((construction) => construction.arguments)) {
    for (const annotation of [subject.injectMocks, subject.spy]) {
      if (annotation) editor.removeAnnotation(annotation.facts);
    }
  }
  if (setUp?.body) {
    insertStatements(editor, test, setUp.body, endOfOpening(test, setUp) ?? setUp.body.start + 1, statements);
    return;
  }
  const annotation = beforeAnnotation(test)!;
  const inherited = [...codebase.hierarchy.lineage(test)];
  // A library's base class may have a setUp of its own.
  const mayOverride = !!inherited.at(-1)!.facts.superclass;
  const name = ['setUp', 'createSubject', 'createSubjectUnderTest']
    .slice(mayOverride ? 1 : 0)
    .find((word) => !inherited.some(({ file }) => hasWord(file.text, word)));
  const isPublic = annotation === JUNIT_4 || test.facts.methods.some((method) => hasModifier(method, 'public'));
  const head = [
    `@${editor.spell(annotation, test)}`,
    `${isPublic ? 'public ' : ''}void ${name ?? `create${test.name}Subject`}()`,
  ];
  insertAfterFields(editor, test, constructions.at(-1)!.subject.field, { head, statements });
}

function statementsFor(editor: FileEditor, construction: Construction, setUp: MethodFacts | undefined): string[] {
  const { test, variable, spy } = construction.subject;
  const locals = setUp
    ? test.file
        .tokensIn(setUp)
        .filter((token, index, all) => token.kind === 'word' && all[index - 1]?.kind === 'word')
        .map(({ text }) => text)
    : [];
  const own = (name: string): string => (locals.includes(name) ? `this.${name}` : name);
  const target = own(variable.name.text);
  const style = styleOf(test);
  const [open, close] =
    spy && construction.arguments ? [`${editor.spell('org.mockito.Mockito', test)}.spy(`, ')'] : ['', ''];
  const head = `${target} = ${open}new ${variable.type}(`;
  const items = construction.arguments?.map((given) =>
    typeof given === 'string' ? given : own(given.variable.name.text),
  );
  return [
    ...(items ? [`${head}${argumentList(items, style.indent + style.unit + head, style)})${close};`] : []),
    ...[...construction.fields].map(
      ([name, mock]) =>
        `${editor.spell(REFLECTION_TEST_UTILS, test)}.setField(${target}, ${stringLiteral(name)}, ${own(mock.variable.name.text)});`,
    ),
  ];
}
