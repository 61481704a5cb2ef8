import { topLevelStatementOf } from '../../jvm/bodies/statements';
import { callsIn, callsNamed, type Usage } from '../../jvm/bodies/usages';
import { contains, hasModifier } from '../../jvm/symbols/declared';
import type { Call, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { NameSet } from '../../libraries/name-set';
import { OPENS_MOCKS, PREPARES_MOCKS } from '../../libraries/testing/mockito';
import { RUNS_WITH_SPRING } from '../../libraries/testing/spring-test';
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
  const classes = new Set(lineage);
  for (let at = test; at.isInner; at = at.outer!) {
    for (const type of codebase.hierarchy.lineage(at.outer!)) classes.add(type);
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
    has(RUNS_WITH_SPRING) ||
    has(/PER_CLASS/) ||
    test.file.outline.imports.some(({ name }) => name.startsWith('org.testng'));
  return times > 1 || mayRepeat ? 'perhaps-twice' : times === 1 ? 'once' : 'never';
}
