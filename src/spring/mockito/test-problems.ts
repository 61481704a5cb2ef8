import { isIgnored } from '../../jvm/java/code/ignore-comments';

import { hasModifier } from '../../jvm/java/facts';
import { isAssignable } from '../../jvm/java/model/assignability';
import type { Declaration } from '../../jvm/java/model/declaration';
import type { JavaType } from '../../jvm/java/model/types';
import type { Codebase } from '../codebase';
import { accessOf, type Constructor } from '../points/constructors';
import type { Given } from './injection';
import { beforeAnnotation, setUpMethods } from './junit';
import { countOpenings, endOfOpening, preparationOf } from './preparation';
import { isAssignedIn, mockitoSubjects, type Subject } from './subjects';

const SPRING_TEST = ['org.springframework:spring-test', 'org.springframework.boot:spring-boot-starter-test'];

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
  const opensElsewhere = countOpenings(test) > (setUp && endOfOpening(test, setUp) ? 1 : 0);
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
    [!!another, 'the order of its set-up methods is not fixed'],
    [opensElsewhere, 'it opens its mocks elsewhere than in a plain statement of its set-up method'],
    [hierarchy.subclasses(test).length > 0, 'other tests extend it'],
    [
      [...hierarchy.lineage(test)]
        .slice(1)
        .some((base) => setUpMethods(codebase, base).length > 0 && callsDown(test, base)),
      'an inherited set-up method may use the field first',
    ],
    [isAssignedIn(test, subject.variable), 'the test also assigns the field'],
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

/** Why the test cannot pass this in Java as Mockito passes it by reflection, if it cannot. */
export function passingProblem(
  codebase: Codebase,
  { test }: Subject,
  given: Given,
  type: JavaType,
  name: string,
): string | undefined {
  if (given === 'unsure') return `several mocks fit ${name}`;
  if (given === 'nothing') return undefined;
  if (given.isDoubtful) return `${given.variable.name.text} may or may not hold a mock for ${name}`;
  const isInherited =
    given.owner !== test && !hasModifier(given.field, 'protected') && !given.owner.allowsAccess(given.field, test);
  if (isInherited || (given.owner !== test && hasModifier(given.field, 'private'))) {
    return `it has no access to the mock ${given.variable.name.text}`;
  }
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
