import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import { insertAfterFields, insertStatements } from '../../../src/jvm/java/edit/members';
import { argumentList, styleOf } from '../../../src/jvm/java/edit/style';
import { stringLiteral } from '../../../src/jvm/java/syntax/tokens';
import { hasModifier } from '../../../src/jvm/symbols/declared';
import type { MethodSymbol } from '../../../src/jvm/symbols/symbols';
import { JUNIT_4_BEFORE } from '../../../src/libraries/testing/junit';
import { MOCKITO } from '../../../src/libraries/testing/mockito';
import { REFLECTION_TEST_UTILS } from '../../../src/libraries/testing/spring-test';
import type { Passed } from '../../../src/spring/mockito/injection';
import { beforeAnnotation, setUpMethods } from '../../../src/spring/mockito/junit';
import { endOfOpening } from '../../../src/spring/mockito/preparation';
import type { Mock, Subject } from '../../../src/spring/mockito/subjects';
import type { Codebase } from '../../../src/spring/project/codebase';

/** A mock, or the literal that stands for none. */
export type Argument = Mock | string;

export function argumentFor({ given, type }: Passed): Argument {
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
  const [setUp] = setUpMethods(test);
  const statements = constructions.flatMap((construction) => statementsFor(editor, construction, setUp));
  for (const { subject } of constructions.filter((construction) => construction.arguments)) {
    for (const annotation of [subject.injectMocks, subject.spy]) {
      if (annotation) editor.removeAnnotation(annotation);
    }
  }
  if (setUp?.body) {
    insertStatements(editor, setUp.body, endOfOpening(setUp) ?? setUp.body.start + 1, statements);
    return;
  }
  const annotation = beforeAnnotation(test)!;
  const inherited = [...codebase.hierarchy.lineage(test)];
  // A library's base class may have a setUp of its own.
  const mayOverride = !!inherited.at(-1)!.superclass;
  const name = ['setUp', 'createSubject', 'createSubjectUnderTest']
    .slice(mayOverride ? 1 : 0)
    .find((word) => !inherited.some(({ file }) => file.mentions(word)));
  const isPublic = annotation === JUNIT_4_BEFORE || test.methods.some((method) => hasModifier(method, 'public'));
  const head = [
    `@${editor.spell(annotation, test)}`,
    `${isPublic ? 'public ' : ''}void ${name ?? `create${test.name}Subject`}()`,
  ];
  insertAfterFields(editor, test, constructions.at(-1)!.subject.field, { head, statements });
}

function statementsFor(editor: FileEditor, construction: Construction, setUp: MethodSymbol | undefined): string[] {
  const { test, field, spy } = construction.subject;
  const locals = [...(setUp?.parameters ?? []), ...(setUp?.body?.locals ?? [])].map(({ name }) => name);
  const own = (name: string): string => (locals.includes(name) ? `this.${name}` : name);
  const target = own(field.name);
  const style = styleOf(test);
  const [open, close] = spy && construction.arguments ? [`${editor.spell(MOCKITO, test)}.spy(`, ')'] : ['', ''];
  const head = `${target} = ${open}new ${field.typeText}(`;
  const items = construction.arguments?.map((given) => (typeof given === 'string' ? given : own(given.field.name)));
  return [
    ...(items ? [`${head}${argumentList(items, style.indent + style.unit + head, style)})${close};`] : []),
    ...[...construction.fields].map(
      ([name, mock]) =>
        `${editor.spell(REFLECTION_TEST_UTILS, test)}.setField(${target}, ${stringLiteral(name)}, ${own(mock.field.name)});`,
    ),
  ];
}
