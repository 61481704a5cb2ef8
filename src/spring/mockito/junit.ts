import { named } from '../../jvm/symbols/annotations';
import type { MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { JUNIT_4_BEFORE, JUNIT_4_IMPORT, JUNIT_5_BEFORE, JUNIT_5_IMPORT } from '../../libraries/testing/junit';

/** The annotation for a set-up method, if the test's imports show one version of JUnit. */
export function beforeAnnotation({ file }: TypeSymbol): string | undefined {
  const imports = file.outline.imports.filter(({ isStatic }) => !isStatic).map(({ name }) => name);
  const usesJUnit4 = imports.some((name) => JUNIT_4_IMPORT.test(name));
  const usesJUnit5 = imports.some((name) => JUNIT_5_IMPORT.test(name));
  return usesJUnit4 === usesJUnit5 ? undefined : usesJUnit5 ? JUNIT_5_BEFORE : JUNIT_4_BEFORE;
}

export function setUpMethods(test: TypeSymbol): MethodSymbol[] {
  return test.methods.filter((method) => named(method.annotations, JUNIT_4_BEFORE, JUNIT_5_BEFORE));
}
