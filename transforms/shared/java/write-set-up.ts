import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import { requiredJavadoc } from '../../../src/jvm/java/edit/javadoc';
import { insertAfterFields, insertStatements } from '../../../src/jvm/java/edit/members';
import { callText } from '../../../src/jvm/java/edit/wrapping';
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

export function argumentFor({ given, type, name }: Passed): Argument {
  if (typeof given !== 'string') return given;
  if (type.kind !== 'primitive') return labelled(name, 'null');
  const zero = /^(?:byte|short|char)$/.test(type.name) ? `(${type.name}) 0` : '0';
  return labelled(name, type.name === 'boolean' ? 'false' : zero);
}

/** A literal among many arguments does not show which parameter it is for. */
export function labelled(parameter: string, literal: string): string {
  return `/* ${parameter} */ ${literal}`;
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
  const annotations = [`@${editor.spell(annotation, test)}`];
  const access = isPublic ? 'public' : '';
  const summary = 'Creates the object under test.';
  const head = [
    ...requiredJavadoc(
      { kind: 'method', access, annotations, statements, summary, parameterNames: [] },
      editor.styleOf(test),
    ),
    ...annotations,
    `${access && `${access} `}void ${name ?? `create${test.name}Subject`}()`,
  ];
  insertAfterFields(editor, test, constructions.at(-1)!.subject.field, { head, statements });
}

function statementsFor(editor: FileEditor, construction: Construction, setUp: MethodSymbol | undefined): string[] {
  const { test, field, spy } = construction.subject;
  const locals = [...(setUp?.parameters ?? []), ...(setUp?.body?.locals ?? [])].map(({ name }) => name);
  const own = (name: string): string => (locals.includes(name) ? `this.${name}` : name);
  const target = own(field.name);
  const style = editor.styleOf(test);
  const margin = style.indent + style.unit;
  const [open, close] = spy && construction.arguments ? [`${editor.spell(MOCKITO, test)}.spy(`, ')'] : ['', ''];
  const head = `${target} = ${open}new ${field.typeText}(`;
  const items = construction.arguments?.map((given) => (typeof given === 'string' ? given : own(given.field.name)));
  return [
    ...(items ? [callText(margin, { head, tail: `)${close};` }, items, style)] : []),
    ...[...construction.fields].map(([name, mock]) => {
      const setField = { head: `${editor.spell(REFLECTION_TEST_UTILS, test)}.setField(`, tail: ');' };
      return callText(margin, setField, [target, stringLiteral(name), own(mock.field.name)], style);
    }),
  ];
}
