import type { JvmType } from '../../jvm/symbols/symbols';
import { append, cached, compareText } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import type { Bean } from '../beans/bean';
import { type Deployment, deployments } from '../beans/deployments';
import type { Codebase } from '../project/codebase';
import { type Candidate, TypeIndex } from './type-index';

const NONE: readonly never[] = [];

export function applications(codebase: Codebase): Application[] {
  const beans = codebase.once(allBeans);
  const types = new TypeIndex(codebase.hierarchy, beans);
  const { build } = codebase.setup;
  const modules = beans.map(({ path }) => (path === '' ? undefined : build.moduleOf(path)));
  return codebase.once(deployments).map((deployment) => {
    const own = beans.filter((_, index) => !modules[index] || deployment.modules.has(modules[index]));
    return new Application(codebase, deployment, withoutOverridden(own), types);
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

/** The beans of one container. */
export class Application {
  private readonly byName = new Map<string, Bean[]>();
  private readonly members: ReadonlySet<Bean>;
  private readonly narrowed = new Map<readonly Candidate[], readonly Candidate[]>();

  constructor(
    readonly codebase: Codebase,
    readonly deployment: Deployment,
    readonly beans: readonly Bean[],
    private readonly types: TypeIndex,
  ) {
    this.members = new Set(beans);
    for (const bean of beans) for (const name of bean.names) append(this.byName, name, bean);
    for (const namesakes of this.byName.values()) namesakes.sort((left, right) => compareText(left.id, right.id));
  }

  named(name: string): readonly Bean[] {
    return this.byName.get(name) ?? NONE;
  }

  /** Its beans that fit a type or may, in a fixed order. */
  candidates(type: JvmType): readonly Candidate[] {
    const all = this.types.candidates(type);
    if (all.length === 1) return this.members.has(all[0]!.bean) ? all : NONE;
    return cached(this.narrowed, all, () => all.filter(({ bean }) => this.members.has(bean)));
  }
}
