import { deployments } from '../beans/deployments';
import type { ObservedBean } from '../external/model';
import type { Codebase } from '../project/codebase';
import type { Lookup } from './lookup';

/** What `--beans` says about one name, for one point. */
export interface Sighting {
  /** Whether the point's bean is seen to depend on the bean of this name. */
  readonly wasInjected: boolean;
  /** Whether that bean is of exactly the point's class. */
  readonly hasSameClass: boolean;
}

const byName = ({ setup }: Codebase): ReadonlyMap<string, ObservedBean> =>
  new Map(setup.observed?.flatMap((bean) => bean.names.map((name) => [name, bean] as const)));

const byClass = ({ setup }: Codebase): ReadonlyMap<string | undefined, ObservedBean> =>
  new Map(setup.observed?.map((bean) => [bean.type, bean]));

/** Looks names up in the running application, if `--beans` describes the one that this lookup is in. */
export function observerFor({
  application,
  owner,
  bean,
  shape,
}: Lookup): ((name: string) => Sighting | undefined) | undefined {
  const { codebase, deployment } = application;
  if (!codebase.setup.observed) return undefined;
  const asker = codebase.once(byClass).get((bean?.classes[0] ?? owner).binaryName);
  const isSeenRunning =
    deployment.entryPoints.length > 0
      ? deployment.entryPoints.some((type) => codebase.once(byClass).has(type.binaryName))
      : !!asker;
  if (!isSeenRunning && codebase.once(deployments).length > 1) return undefined;
  return (name) => {
    const seen = codebase.once(byName).get(name);
    const hasSameClass = shape.element.kind === 'class' && seen?.type?.replaceAll('$', '.') === shape.element.name;
    return seen && { wasInjected: !!asker?.dependencies.includes(seen.names[0]!), hasSameClass };
  };
}
