import { named } from '../../jvm/symbols/annotations';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { TEST_COMPONENTS } from '../../libraries/testing/spring-test';
import { cached, groupBy } from '../../support/collections';
import type { Bean } from '../beans/bean';
import { classBean, components } from '../beans/class-beans';
import { openQuestion } from '../beans/conditions';
import { type BeanMethod, beanMethods, methodBean } from '../beans/method-beans';
import { explicitName, scannedName } from '../beans/stereotypes';
import { xmlBeans } from '../beans/xml-beans';
import type { Codebase } from '../project/codebase';
import type { TestContainer } from './containers';
import type { Listing } from './contents';
import { overridesIn, registeredIn } from './stand-ins';

/** The beans that test code adds to a container. */
export interface TestBeans {
  readonly declared: readonly Bean[];
  /** Mocks and spies, which replace a bean if there is one. */
  readonly overrides: readonly Bean[];
}

export function testBeansOf(codebase: Codebase, { test, testClasses, listed, reach }: TestContainer): TestBeans {
  const { setup, hierarchy } = codebase;
  const isVisible = (path: string): boolean => setup.canSee(test.file.path, path);
  const found =
    reach === 'none'
      ? []
      : codebase.once(scannedTestClasses).filter((type) => !listed.has(type) && isVisible(type.file.path));
  const configured = [...listed, ...found.map((type) => [type, 'sometimes'] as const)].filter(
    ([type]) => codebase.isTest(type) && type.isConcrete,
  );
  const owners = new Set([...testClasses, ...configured.flatMap(([type]) => [...hierarchy.lineage(type)])]);
  return {
    declared: [
      ...configured.flatMap(([type, how]) => beansOf(codebase, type, how)),
      ...[...new Set([...owners].map(({ file }) => file))].flatMap((file) => registeredIn(codebase, file)),
      ...(reach === 'xml' || reach === 'application'
        ? codebase.once(testXmlBeans).filter(({ path }) => isVisible(path))
        : []),
    ],
    overrides: [...owners].flatMap((owner) =>
      cached(codebase.once(overridesByClass), owner, () => overridesIn(codebase, owner)),
    ),
  };
}

const overridesByClass = (): Map<TypeSymbol, Bean[]> => new Map();

const methodsByOwner = (codebase: Codebase): Map<TypeSymbol, BeanMethod[]> =>
  groupBy(codebase.once(beanMethods), ({ method }) => method.owner);

/** A scan of the application's packages also finds the tests' components, but for those that are marked as a test's. */
function scannedTestClasses(codebase: Codebase): TypeSymbol[] {
  const isInTest = ({ outer, file }: TypeSymbol): boolean => !!outer && file.outline.annotationNames.includes('Test');
  return codebase
    .once(components)
    .filter(
      (type) => codebase.isTest(type) && !isInTest(type) && !named(codebase.annotationsOf(type), ...TEST_COMPONENTS),
    );
}

function testXmlBeans(codebase: Codebase): Bean[] {
  return xmlBeans(codebase, true).map((bean) => ({
    ...bean,
    conditions: [openQuestion(`${bean.path} is read`), ...bean.conditions],
  }));
}

/** The class's own bean and those of its `@Bean` methods. */
function beansOf(codebase: Codebase, type: TypeSymbol, how: Listing): Bean[] {
  const name = explicitName(codebase, type);
  const conditions = how === 'sometimes' ? [openQuestion(`the test has ${type.fullName}`)] : [];
  const bean = classBean(
    codebase,
    type,
    name || (how === 'imported' ? type.binaryName : scannedName(type)),
    name !== undefined,
    conditions,
  );
  const methods = [...codebase.hierarchy.lineage(type)].flatMap(
    (owner) => codebase.once(methodsByOwner).get(owner) ?? [],
  );
  return [bean, ...methods.map((method) => methodBean(codebase, method, [bean]))];
}
