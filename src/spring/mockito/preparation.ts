import { topLevelStatementOf } from '../../jvm/bodies/statements';
import { callsIn, callsNamed, type Usage } from '../../jvm/bodies/usages';
import { contains, hasModifier } from '../../jvm/symbols/declared';
import type { Annotation, Call, FieldSymbol, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { NameSet } from '../../libraries/name-set';
import { OPENS_MOCKS, PREPARES_MOCKS } from '../../libraries/testing/mockito';
import { NAMES_EXTENSION, PLAIN_TEST_ANNOTATION, REUSES_TESTS } from '../../libraries/testing/junit';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { setUpMethods } from './junit';

/** How often Mockito prepares one instance of a test. From the second time on it only fills non-final fields. */
export type Preparation = 'never' | 'once' | 'twice' | 'perhaps-twice';

export const OPENING = new NameSet(OPENS_MOCKS);

/** The calls of `openMocks` in the class and in those inside it. */
export function openingsIn({ program }: Codebase, type: TypeSymbol): Usage<Call>[] {
  return callsNamed(program, OPENING.methodNames, [type.file]).filter(({ offset }) => contains(type, offset));
}

/** Where a method's own call of `openMocks` ends, if that is a statement which runs whenever the method does. */
export function endOfOpening({ body }: MethodSymbol): number | undefined {
  const opens = body && OPENING.methodNames.some((name) => body.mentions(name));
  const call = opens ? callsIn(body).find(({ name }) => OPENING.methodNames.includes(name)) : undefined;
  return call && topLevelStatementOf(call)?.end;
}

const hasOpeningHelper = ({ program }: Codebase): boolean =>
  callsNamed(program, OPENING.methodNames).some(({ node }) => node?.arguments[0]?.kind !== 'this');

function passesItselfToHelper(codebase: Codebase, type: TypeSymbol): boolean {
  const passesThis = (call: Call): boolean =>
    call.arguments[0]?.kind === 'this' && !OPENING.methodNames.includes(call.name);
  return (
    codebase.once(hasOpeningHelper) &&
    codebase.program
      .source(type.file)
      .bodiesWith('this')
      .some((body) => !body.isKnown || callsIn(body).some(passesThis))
  );
}

export function opensItself(codebase: Codebase, test: TypeSymbol): boolean {
  return [...codebase.hierarchy.lineage(test)].some(
    (type) => openingsIn(codebase, type).length > 0 || passesItselfToHelper(codebase, type),
  );
}

const preparations = (): Map<TypeSymbol, Preparation> => new Map();

export function preparationOf(codebase: Codebase, test: TypeSymbol): Preparation {
  return cached(codebase.once(preparations), test, () => countPreparations(codebase, test));
}

function countPreparations(codebase: Codebase, test: TypeSymbol): Preparation {
  const lineage = [...codebase.hierarchy.lineage(test)];
  const classes = new Set(codebase.hierarchy.ancestry(test));
  for (let at = test; at.isInner; at = at.outer!) {
    for (const type of codebase.hierarchy.ancestry(at.outer!)) classes.add(type);
  }
  const annotations = [...classes].flatMap((type) => codebase.annotationsOf(type));
  const has = (pattern: RegExp): boolean => annotations.some(({ text }) => pattern.test(text));
  const hasRule = [...classes].some(({ fields }) =>
    fields.some((field) => field.typeText.endsWith('MockitoRule') && !hasModifier(field, 'static')),
  );
  const isAutomatic = hasRule || has(PREPARES_MOCKS);
  const opensInSetUp = lineage.some((type) => setUpMethods(type).some(endOfOpening));
  if (isAutomatic && opensInSetUp) return 'twice';

  const times = lineage.reduce((sum, type) => sum + openingsIn(codebase, type).length, Number(isAutomatic));
  const mayRepeat =
    lineage.some((type) => passesItselfToHelper(codebase, type)) ||
    [...classes].some((type) => hasUnknownPart(codebase, type)) ||
    codebase.once(reusesTests) ||
    test.file.outline.imports.some(({ name }) => name.startsWith('org.testng'));
  return times > 1 || mayRepeat ? 'perhaps-twice' : times === 1 ? 'once' : 'never';
}

/** Any runner, extension, rule or base class but Mockito's own may open the mocks too, as Spring's do. */
function hasUnknownPart(codebase: Codebase, type: TypeSymbol): boolean {
  const isKnown = (annotation: Annotation): boolean => {
    const { declaration, name, simpleName, text } = annotation;
    // What the project's own annotation carries is in the list too.
    if (declaration) return true;
    if (NAMES_EXTENSION.test(simpleName)) {
      return annotation
        .classes('value')
        .every((one) => PREPARES_MOCKS.test(one.name) || /\.(?:JUnit4|Parameterized)$/.test(one.name));
    }
    if (simpleName === 'TestInstance') return text.includes('PER_METHOD');
    return (
      PLAIN_TEST_ANNOTATION.test(name) ||
      PREPARES_MOCKS.test(name) ||
      codebase.libraries.that('harmlessAnnotations').has(annotation.type)
    );
  };
  const isExtension = ({ annotations, typeText }: FieldSymbol): boolean =>
    annotations.some(({ simpleName }) => simpleName === 'RegisterExtension') || /^Spring\w*Rule$/.test(typeText);
  return (
    (!!type.superclass && !type.superclass.declaration) ||
    type.fields.some(isExtension) ||
    !codebase
      .annotationsOf(type)
      .filter(({ file }) => !file.path.endsWith('.class'))
      .every(isKnown)
  );
}

function reusesTests({ setup: { workspace } }: Codebase): boolean {
  const isSettings = (path: string): boolean =>
    /(?:^|\/)(?:junit-platform\.properties|pom\.xml|[^/]*\.gradle(?:\.kts)?|gradle\.properties|(?:maven|jvm)\.config)$/.test(
      path,
    );
  return workspace.paths.filter(isSettings).some((path) => REUSES_TESTS.test(workspace.read(path) ?? ''));
}
