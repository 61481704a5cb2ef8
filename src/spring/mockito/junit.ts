import type { MethodFacts } from '../../jvm/java/facts';
import { named } from '../../jvm/java/model/annotation';
import type { Declaration } from '../../jvm/java/model/declaration';
import type { Codebase } from '../codebase';

const JUNIT_5 = 'org.junit.jupiter.api.BeforeEach';
export const JUNIT_4 = 'org.junit.Before';

/** The annotation for a set-up method, if the test's imports show one version of JUnit. */
export function beforeAnnotation({ file }: Declaration): string | undefined {
  const imports = file.outline.imports.filter(({ isStatic }) => !isStatic).map(({ name }) => name);
  const usesJUnit4 = imports.some((name) => /^org\.junit(?:\.Test|\.Before|\.runner\..*)?$/.test(name));
  const usesJUnit5 = imports.some((name) =>
    /^org\.junit\.jupiter\.(?:api(?:\.Test|\.BeforeEach|\.extension\..*)?|params\..*)$/.test(name),
  );
  return usesJUnit4 === usesJUnit5 ? undefined : usesJUnit5 ? JUNIT_5 : JUNIT_4;
}

export function setUpMethods(codebase: Codebase, test: Declaration): MethodFacts[] {
  return test.facts.methods.filter((method) => named(codebase.program.annotations(method, test), JUNIT_4, JUNIT_5));
}
