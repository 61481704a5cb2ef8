import { isIgnored } from '../../java/code/ignore-comments';
import { hasWord, isAssignedAt, isOwnMember } from '../../java/code/mentions';
import { statementsIn } from '../../java/code/statements';
import type { FileEditor } from '../../java/edit/file-editor';
import { insertAfterFields, insertStatements } from '../../java/edit/members';
import { argumentList, styleOf } from '../../java/edit/style';
import { hasModifier, type MethodFacts } from '../../java/facts';
import { named } from '../../java/model/annotation';
import { isAssignable } from '../../java/model/assignability';
import type { Declaration } from '../../java/model/declaration';
import type { JavaType } from '../../java/model/types';
import { stringLiteral } from '../../java/syntax/tokens';
import type { Codebase } from '../codebase';
import { accessOf, type Constructor } from '../points/constructors';
import type { Given } from './injection';
import { type Mock, OPENS_MOCKS, preparationOf, type Subject, mockitoSubjects } from './subjects';

const JUNIT_5 = 'org.junit.jupiter.api.BeforeEach';
const JUNIT_4 = 'org.junit.Before';
const REFLECTION_TEST_UTILS = 'org.springframework.test.util.ReflectionTestUtils';

const SPRING_TEST = ['org.springframework:spring-test', 'org.springframework.boot:spring-boot-starter-test'];

/** What takes the place of one `@InjectMocks`. */
export interface Construction {
  readonly subject: Subject;
  /** Absent if `@InjectMocks` stays and only `fields` need filling. */
  readonly arguments?: readonly (Mock | 'nothing')[];
  /** The mocks that go into fields which are still injected. */
  readonly fields: ReadonlyMap<string, Mock>;
}

function beforeAnnotation({ file }: Declaration): string | undefined {
  const imports = file.outline.imports.filter(({ isStatic }) => !isStatic).map(({ name }) => name);
  const usesJUnit4 = imports.some((name) => /^org\.junit(?:\.Test|\.Before|\.runner\..*)?$/.test(name));
  const usesJUnit5 = imports.some((name) =>
    /^org\.junit\.jupiter\.(?:api(?:\.Test|\.BeforeEach|\.extension\..*)?|params\..*)$/.test(name),
  );
  return usesJUnit4 === usesJUnit5 ? undefined : usesJUnit5 ? JUNIT_5 : JUNIT_4;
}

function setUpMethods(codebase: Codebase, test: Declaration): MethodFacts[] {
  return test.facts.methods.filter((method) => named(codebase.program.annotations(method, test), JUNIT_4, JUNIT_5));
}

/** Why the test cannot build its subject in a set-up method, if it cannot. */
export function setUpProblem(
  codebase: Codebase,
  subject: Subject,
  type: Declaration,
  constructor: Constructor,
): string | undefined {
  const { test, field } = subject;
  const { hierarchy } = codebase;
  const preparation = preparationOf(codebase, test);
  const access = accessOf(type, constructor);
  const [setUp, another] = setUpMethods(codebase, test);
  const opensElsewhere = test.facts.methods.some(
    (method) =>
      method !== setUp && method.body && test.file.tokensIn(method.body).some(({ text }) => OPENS_MOCKS.test(text)),
  );
  const problems: [boolean, string][] = [
    [isIgnored(test, field), 'a beanshift-ignore comment covers the field'],
    [
      subject.isPrebuilt || hasModifier(field, 'final') || field.variables.length > 1,
      'the field already has a value when Mockito fills it',
    ],
    [preparation === 'never', 'nothing in the source shows when its mocks are created'],
    [
      preparation === 'perhaps-twice' || (preparation === 'twice' && constructor.parameters.length > 0),
      'Mockito may prepare one instance of the test twice',
    ],
    [!beforeAnnotation(test), 'it is not plainly a JUnit 4 or a JUnit 5 test'],
    [!!another || opensElsewhere, 'the order of its set-up methods is not fixed'],
    [hierarchy.subclasses(test).length > 0, 'other tests extend it'],
    [
      [...hierarchy.lineage(test)]
        .slice(1)
        .some((base) => setUpMethods(codebase, base).length > 0 && callsDown(test, base)),
      'an inherited set-up method may use the field first',
    ],
    [isAssignedIn(subject), 'the test also assigns the field'],
    [
      !!subject.spy &&
        codebase.once(mockitoSubjects).some((other) => other.test === test && other !== subject && other.injectMocks),
      'the spy is itself injected into another field',
    ],
    [
      type.facts.typeParameters.length > 0 || type.isInner || !type.isConcrete,
      `${type.name} is generic, abstract or an inner class`,
    ],
    [
      access !== 'public' && (access === 'private' || type.packageName !== test.packageName),
      `it has no access to the constructor of ${type.name}`,
    ],
    [!!constructor.written?.declaresExceptions, `the constructor of ${type.name} throws a checked exception`],
  ];
  return problems.find(([applies]) => applies)?.[1];
}

/** Whether the test overrides a method of `base`, through which the base's set-up could reach the test's fields. */
function callsDown(test: Declaration, base: Declaration): boolean {
  return test.facts.methods.some(({ name }) => base.facts.methods.some((method) => method.name.text === name.text));
}

function isAssignedIn({ test, variable }: Subject): boolean {
  const tokens = test.file.tokensIn(test.facts.body);
  return tokens.some(
    ({ text }, index) => text === variable.name.text && isOwnMember(tokens, index) && isAssignedAt(tokens, index),
  );
}

/** Why the test cannot pass this in Java as Mockito passes it by reflection, if it cannot. */
export function passingProblem(
  codebase: Codebase,
  { test }: Subject,
  given: Given,
  type: JavaType,
  name: string,
): string | undefined {
  if (given === 'unsure') return `several mocks fit ${name}`;
  if (given === 'nothing') return type.kind === 'primitive' ? `no mock can stand for the primitive ${name}` : undefined;
  const isInherited =
    given.owner !== test && !hasModifier(given.field, 'protected') && !given.owner.allowsAccess(given.field, test);
  if (isInherited || (given.owner !== test && hasModifier(given.field, 'private')))
    return `it has no access to the mock ${given.variable.name.text}`;
  const isRaw = given.type.kind === 'class' && given.type.arguments.length === 0;
  const fits = isAssignable(codebase.hierarchy, given.type, type);
  return fits === 'yes' || (fits === 'maybe' && isRaw)
    ? undefined
    : `the mock ${given.variable.name.text} has other type arguments than ${name}`;
}

export function hasReflectionTestUtils(codebase: Codebase, test: Declaration): boolean {
  const { build } = codebase.surroundings;
  const module = build.moduleOf(test.file.path);
  const isDeclared = SPRING_TEST.some((library) => module.testLibraries.has(library) || module.libraries.has(library));
  return (
    isDeclared ||
    codebase.files.some(
      ({ path, outline }) =>
        build.moduleOf(path) === module &&
        outline.imports.some(({ name }) => name.startsWith('org.springframework.test.')),
    )
  );
}

/** Replaces the `@InjectMocks` of one test class by statements in its set-up method. */
export function writeSetUp(codebase: Codebase, editor: FileEditor, constructions: readonly Construction[]): void {
  const { test } = constructions[0]!.subject;
  const [setUp] = setUpMethods(codebase, test);
  const statements = constructions.flatMap((construction) => statementsFor(editor, construction, setUp));
  for (const { subject } of constructions.filter((construction) => construction.arguments)) {
    for (const annotation of [subject.injectMocks, subject.spy])
      if (annotation) editor.removeAnnotation(annotation.facts);
  }
  if (setUp?.body) {
    const tokens = test.file.tokensIn(setUp.body);
    const opening = statementsIn(tokens).findLast(({ from, to }) =>
      tokens.slice(from, to).some(({ text }) => OPENS_MOCKS.test(text)),
    );
    insertStatements(editor, test, setUp.body, tokens[opening ? opening.to - 1 : 0]!.end, statements);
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
  const items = construction.arguments?.map((given) => (given === 'nothing' ? 'null' : own(given.variable.name.text)));
  return [
    ...(items ? [`${head}${argumentList(items, style.indent + style.unit + head, style)})${close};`] : []),
    ...[...construction.fields].map(
      ([name, mock]) =>
        `${editor.spell(REFLECTION_TEST_UTILS, test)}.setField(${target}, ${stringLiteral(name)}, ${own(mock.variable.name.text)});`,
    ),
  ];
}
