import { isIgnored } from '../../../src/jvm/java/edit/ignore-comments';
import { isAssignable } from '../../../src/jvm/symbols/assignability';
import { hasModifier, isAccessible } from '../../../src/jvm/symbols/declared';
import type { TypeSymbol } from '../../../src/jvm/symbols/symbols';
import { SPRING_TEST_ARTIFACTS } from '../../../src/libraries/testing/spring-test';
import type { Passed } from '../../../src/spring/mockito/injection';
import { beforeAnnotation, setUpMethods } from '../../../src/spring/mockito/junit';
import { endOfOpening, openingsIn, preparationOf } from '../../../src/spring/mockito/preparation';
import { isAssigned, mockitoSubjects, type Subject } from '../../../src/spring/mockito/subjects';
import { accessOf, type Constructor } from '../../../src/spring/points/constructors';
import { type Codebase, filesByModule } from '../../../src/spring/project/codebase';

/** Why the test cannot build its subject in a set-up method, if it cannot. */
export function setUpProblem(
  codebase: Codebase,
  subject: Subject,
  type: TypeSymbol,
  constructor: Constructor,
): string | undefined {
  const { test, field } = subject;
  const { hierarchy } = codebase;
  const preparation = preparationOf(codebase, test);
  const access = accessOf(type, constructor);
  const [setUp, another] = setUpMethods(test);
  const opensElsewhere = openingsIn(codebase, test).length > (setUp && endOfOpening(setUp) ? 1 : 0);
  const problems: [boolean, string][] = [
    [isIgnored(test, field), 'a beanshift-ignore comment covers the field'],
    [
      subject.isPrebuilt || hasModifier(field, 'final') || field.declaredTogether.length > 1,
      'the field already has a value when Mockito fills it',
    ],
    [preparation === 'never', 'nothing in the source shows when its mocks are created'],
    [
      preparation === 'perhaps-twice' || (preparation === 'twice' && constructor.parameters.length > 0),
      'Mockito may prepare one instance of the test twice',
    ],
    [!beforeAnnotation(test), 'it is not plainly a JUnit 4 or a JUnit 5 test'],
    [!!another, 'the order of its set-up methods is not fixed'],
    [opensElsewhere, 'it opens its mocks elsewhere than in a plain statement of its set-up method'],
    [hierarchy.subclasses(test).length > 0, 'other tests extend it'],
    [
      [...hierarchy.lineage(test)].slice(1).some((base) => setUpMethods(base).length > 0 && callsDown(test, base)),
      'an inherited set-up method may use the field first',
    ],
    [isAssigned(codebase, field), 'the test also assigns the field'],
    [
      !!subject.spy &&
        codebase.once(mockitoSubjects).some((other) => other.test === test && other !== subject && other.injectMocks),
      'the spy is itself injected into another field',
    ],
    [
      type.typeParameters.length > 0 || type.isInner || !type.isConcrete,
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
function callsDown(test: TypeSymbol, base: TypeSymbol): boolean {
  return test.methods.some(({ name }) => base.methods.some((method) => method.name === name));
}

/** Why the test cannot pass this in Java as Mockito passes it by reflection, if it cannot. */
export function passingProblem(
  codebase: Codebase,
  { test }: Subject,
  { given, type, name }: Passed,
): string | undefined {
  if (given === 'unsure') return `several mocks fit ${name}`;
  if (given === 'nothing') return undefined;
  if (given.isDoubtful) return `${given.field.name} may or may not hold a mock for ${name}`;
  const isInherited =
    given.field.owner !== test &&
    !hasModifier(given.field, 'protected') &&
    !isAccessible(given.field, given.field.owner, test.file);
  if (isInherited || (given.field.owner !== test && hasModifier(given.field, 'private'))) {
    return `it has no access to the mock ${given.field.name}`;
  }
  const isRaw = given.type.kind === 'class' && given.type.arguments.length === 0;
  const fits = isAssignable(codebase.hierarchy, given.type, type);
  return fits === 'yes' || (fits === 'maybe' && isRaw)
    ? undefined
    : `the mock ${given.field.name} has other type arguments than ${name}`;
}

export function hasReflectionTestUtils(codebase: Codebase, test: TypeSymbol): boolean {
  const { build } = codebase.setup;
  const module = build.moduleOf(test.file.path);
  const isDeclared = SPRING_TEST_ARTIFACTS.some(
    (library) => module.testLibraries.has(library) || module.libraries.has(library),
  );
  return (
    isDeclared ||
    (codebase.once(filesByModule).get(module) ?? []).some(({ outline }) =>
      outline.imports.some(({ name }) => name.startsWith('org.springframework.test.')),
    )
  );
}
