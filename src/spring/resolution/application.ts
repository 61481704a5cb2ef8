import type { BuildModule } from '../../jvm/modules/model';
import type { Answer, JvmType } from '../../jvm/symbols/symbols';
import { append, cached, compareText, flatMap, groupBy, NONE } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import { type Bean, withConditions } from '../beans/bean';
import { openQuestion } from '../beans/conditions';
import { type Deployment, deployments, looseXml, presenceIn } from '../beans/deployments';
import type { Codebase } from '../project/codebase';
import { type Candidate, TypeIndex } from './type-index';

export function applications(codebase: Codebase): Application[] {
  const beans = codebase.once(allBeans);
  const types = new TypeIndex(codebase.hierarchy, beans);
  // The beans of one module are present together, which spares asking each deployment about each bean.
  const homeOf = (path: string): BuildModule | string =>
    path === '' || codebase.once(looseXml).has(path) ? path : codebase.setup.build.moduleOf(path);
  const homes = [...groupBy(beans.keys(), (index) => homeOf(beans[index]!.path)).values()];
  return codebase.once(deployments).map((deployment) => {
    const byPresence = groupBy(homes, ([first]) => {
      const { path } = beans[first!]!;
      return path === '' ? 'yes' : presenceIn(codebase, deployment, path);
    });
    const beansWith = (presence: Answer): Bean[] =>
      flatMap(byPresence.get(presence) ?? [], (indexes) => indexes)
        .sort((left, right) => left - right)
        .map((index) => beans[index]!);
    return new Application(codebase, deployment, withoutOverridden(beansWith('yes')), beansWith('maybe'), types);
  });
}

/** A `@Bean` method or an XML definition replaces a scanned class of the same name. */
function withoutOverridden(beans: readonly Bean[]): readonly Bean[] {
  const overriding = beans.filter(
    ({ origin, conditions }) => (origin === 'method' || origin === 'xml') && conditions.length === 0,
  );
  const names = new Set(overriding.map((bean) => bean.names[0]));
  return beans.filter((bean) => bean.origin !== 'class' || !bean.namesAreKnown || !names.has(bean.names[0]));
}

const uncertainCopies = (): Map<Bean, Bean> => new Map();

function ifDeployed(codebase: Codebase, bean: Bean): Bean {
  return cached(codebase.once(uncertainCopies), bean, () => {
    const part = bean.xml?.file ?? codebase.setup.build.moduleOf(bean.path).folder;
    return withConditions(bean, [openQuestion(`${part} is deployed`), ...bean.conditions]);
  });
}

/** The beans of one container. */
export class Application {
  private readonly byName = new Map<string, Bean[]>();
  /** Each bean as it is in this container, where one that is not certainly deployed has that as a condition. */
  private readonly members = new Map<Bean, Bean>();
  private readonly narrowed = new Map<readonly Candidate[], readonly Candidate[]>();
  readonly beans: readonly Bean[];

  constructor(
    readonly codebase: Codebase,
    readonly deployment: Deployment,
    certain: readonly Bean[],
    possible: readonly Bean[],
    private readonly types: TypeIndex,
  ) {
    for (const bean of certain) this.members.set(bean, bean);
    for (const bean of possible) this.members.set(bean, ifDeployed(codebase, bean));
    this.beans = [...this.members.values()];
    for (const bean of this.beans) for (const name of bean.names) append(this.byName, name, bean);
    for (const namesakes of this.byName.values()) {
      if (namesakes.length > 1) namesakes.sort((left, right) => compareText(left.id, right.id));
    }
  }

  named(name: string): readonly Bean[] {
    return this.byName.get(name) ?? NONE;
  }

  /** Its beans that fit a type or may, in a fixed order. */
  candidates(type: JvmType): readonly Candidate[] {
    const all = this.types.candidates(type);
    if (all.length === 1 && this.members.get(all[0]!.bean) === all[0]!.bean) return all;
    return cached(this.narrowed, all, () =>
      all
        .filter(({ bean }) => this.members.has(bean))
        .map(({ bean, fits }) => ({ bean: this.members.get(bean)!, fits })),
    );
  }
}
