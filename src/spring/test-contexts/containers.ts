import type { SourceFile } from '../../jvm/symbols/program';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { CONTEXT_CLASSES } from '../../libraries/testing/spring-test';
import { stereotypesOf } from '../beans/stereotypes';
import type { Codebase } from '../project/codebase';
import { annotationsOn, contentsOf, type Contents, hasFact } from './contents';

/** What a test asks Spring to put together. */
export interface TestContainer extends Contents {
  readonly test: TypeSymbol;
  /** The test, what it extends and what it is nested in. */
  readonly testClasses: readonly TypeSymbol[];
}

export function testContainers(codebase: Codebase): TestContainer[] {
  const { hierarchy } = codebase;
  const overridesBean = ({ fields }: TypeSymbol): boolean =>
    fields.some(({ annotations }) => annotations.some((one) => hasFact(codebase, 'replacesBean', one)));
  const startsOne = (one: Annotation): boolean =>
    hasFact(codebase, 'startsContainer', one) || hasFact(codebase, 'startsSlice', one);
  const startsInCode = ({ file }: TypeSymbol): boolean =>
    file.outline.uses.some(({ name }) => CONTEXT_CLASSES.test(name)) || file.mentions('SpringApplication');
  return possibleTests(codebase).flatMap((test) => {
    const testClasses = [...hierarchy.ancestry(test)];
    for (let at = test; at.isInner; at = at.outer!) testClasses.push(...hierarchy.ancestry(at.outer!));
    const isDeclared =
      annotationsOn(codebase, testClasses).some(startsOne) ||
      (stereotypesOf(codebase, test).length === 0 && testClasses.some(overridesBean));
    const starters = test.outer ? [] : testClasses.filter(startsInCode).map(({ file }) => file);
    return isDeclared || starters.length > 0
      ? { test, testClasses, ...contentsOf(codebase, testClasses, starters) }
      : [];
  });
}

/** The test classes that use Spring: by an import, by an annotation of the project's, or through a base class. */
function possibleTests(codebase: Codebase): TypeSymbol[] {
  const { program, hierarchy } = codebase;
  const usesSpring = ({ outline }: SourceFile): boolean =>
    outline.imports.some(({ name }) => name.startsWith('org.springframework.'));
  const composed = new Set(
    codebase.files
      .filter((file) => file.outline.hasAnnotationType && usesSpring(file))
      .flatMap(({ outline }) => outline.typeNames),
  );
  const files = codebase.files.filter(
    (file) =>
      codebase.isTest({ file }) &&
      (usesSpring(file) || file.outline.annotationNames.some((name) => composed.has(name))),
  );
  const tests = new Set(program.typesIn(files));
  for (const test of tests) for (const other of [...hierarchy.subtypes(test), ...test.nested]) tests.add(other);
  return [...tests].filter(({ isConcrete }) => isConcrete);
}
