import type { Answer, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, ownType } from '../../jvm/symbols/types';
import { PLAIN_STEREOTYPES } from '../../libraries/testing/spring-test';
import { cached, mapDefined } from '../../support/collections';
import { type Bean, exists } from '../beans/bean';
import { type Condition, openQuestion } from '../beans/conditions';
import { explicitName, stereotypesOf } from '../beans/stereotypes';
import type { Codebase } from '../project/codebase';
import { Application } from '../resolution/application';
import { type Candidate, TypeIndex } from '../resolution/type-index';
import type { TestContainer } from './containers';
import type { TestBeans } from './test-beans';

/** Whether a test's container has a bean of this class of the main code. */
export function hasClass(codebase: Codebase, { listed, reach }: TestContainer, type: TypeSymbol): Answer {
  const listing = listed.get(type);
  if (reach === 'application' || (listing && listing !== 'sometimes')) return 'yes';
  if (listing || reach === 'scan' || reach === 'xml' || codebase.setup.isAutoConfiguration(type.binaryName)) {
    return 'maybe';
  }
  // A slice picks components by a stereotype such as @Controller, or by a library's supertype.
  const isPlain = (): boolean =>
    stereotypesOf(codebase, type).every(({ name }) => PLAIN_STEREOTYPES.includes(name)) &&
    codebase.hierarchy
      .libraryAncestors(ownType(type))
      .every((one) => codebase.libraries.that('neverCollected').has(one) && !one.name.endsWith('Listener'));
  return reach === 'slice' && !isPlain() ? 'maybe' : 'no';
}

/** An application as one test runs it: with only some of its beans, and with the test's own. */
export class TestApplication extends Application {
  private readonly seen = new Map<Bean, Bean | undefined>();

  constructor(
    private readonly main: Application,
    private readonly container: TestContainer,
    { declared, overrides }: TestBeans,
  ) {
    const { codebase, deployment } = main;
    const isNew = (override: Bean): Condition => ({
      label: `${override.id} replaces no bean`,
      holds: (scenario) => !this.replacedBy(override).some((bean) => exists(bean, scenario)),
    });
    // The application starts without the mock, so there a library has the bean that it replaces.
    const mayBeNew = ({ type, names }: Bean): boolean =>
      container.reach !== 'application' || names.length > 0 || !!declarationOf(type);
    const own = [...declared, ...overrides.filter(mayBeNew).map((bean) => ({ ...bean, conditions: [isNew(bean)] }))];
    super(codebase, deployment, own, [], new TypeIndex(codebase.hierarchy, own));
    this.overrideIds = new Set(overrides.map(({ id }) => id));
  }

  private readonly overrideIds: ReadonlySet<string>;

  override named(name: string): readonly Bean[] {
    const real = this.main.named(name).flatMap((bean) => this.inTest(bean) ?? []);
    return [...super.named(name), ...real.filter(({ names }) => names.includes(name))];
  }

  override candidates(type: JvmType): readonly Candidate[] {
    const real = mapDefined(this.main.candidates(type), ({ bean, fits }) => {
      const seen = this.inTest(bean);
      return seen && { bean: seen, fits };
    });
    return [...super.candidates(type), ...real];
  }

  /** Whether the test has a bean of its own that fits. */
  hasOwn(type: JvmType): boolean {
    return super.candidates(type).length > 0;
  }

  private replacedBy({ type, names: [name], tags }: Bean): Bean[] {
    const isAdmitted = (bean: Bean): boolean =>
      tags.every(
        (tag) =>
          bean.tags.some(({ key }) => key === tag.key) || (tag.name !== undefined && bean.names.includes(tag.name)),
      );
    const fitting =
      name === undefined
        ? this.candidates(type)
            .map(({ bean }) => bean)
            .filter(isAdmitted)
        : this.named(name);
    return fitting.filter(({ id }) => !this.overrideIds.has(id));
  }

  private inTest(bean: Bean): Bean | undefined {
    return cached(this.seen, bean, () => {
      const { codebase, container } = this;
      const home =
        bean.origin === 'class' ? bean.classes[0] : bean.factory && (bean.makers[0]?.classes[0] ?? bean.factory.owner);
      const isKept = container.reach === 'application' || bean.origin === 'library';
      const answer = home ? hasClass(codebase, container, home) : isKept ? 'yes' : 'maybe';
      if (answer === 'no') return undefined;
      const isRenamed =
        bean.origin === 'class' &&
        container.reach !== 'application' &&
        container.listed.get(home!) === 'imported' &&
        explicitName(codebase, home!) === '';
      if (answer === 'yes') return isRenamed ? { ...bean, names: [home!.binaryName] } : bean;
      const part =
        home && container.listed.has(home) ? home.fullName : container.reach === 'scan' ? home?.packageName : undefined;
      return {
        ...bean,
        conditions: [openQuestion(`the test has ${part ?? "the application's beans"}`), ...bean.conditions],
      };
    });
  }
}
