import { simpleName } from '../../../../src/jvm/symbols/names';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { ownType } from '../../../../src/jvm/symbols/types';
import { FACTORY_BEAN } from '../../../../src/libraries/spring/framework';
import type { Bean } from '../../../../src/spring/beans/bean';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { dependencyGraphs } from '../../../../src/spring/wiring/dependency-graph';
import { type Holder, isBean } from '../../../../src/spring/wiring/injections';

/** The classes that Spring creates before it can inject anything, each with the bean that needs it so early. */
function earlyClasses(codebase: Codebase): Map<TypeSymbol, Bean> {
  const classes = new Map<TypeSymbol, Bean>();
  const isEarly = ({ type }: Bean): boolean => {
    const ancestors = type.kind === 'class' ? codebase.hierarchy.libraryAncestors(type) : [];
    const names = ancestors.map(({ name }) => simpleName(name));
    return (
      ancestors.some((ancestor) => codebase.libraries.that('createdEarly').mayHave(ancestor)) ||
      (names.includes('PriorityOrdered') && names.some((name) => name.endsWith('BeanPostProcessor')))
    );
  };
  for (const graph of codebase.once(dependencyGraphs)) {
    for (const cause of graph.wiring.application.beans.filter(isEarly)) {
      const needed = new Set<Holder>([cause]);
      for (const holder of needed) {
        for (const type of isBean(holder) ? holder.classes : []) classes.set(type, cause);
        for (const edge of graph.edgesFrom(holder)) if (edge.isEarly) needed.add(edge.to);
      }
    }
  }
  return classes;
}

export function earlyCreationObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const cause = codebase.once(earlyClasses).get(type);
  if (cause) {
    return obstacle(
      'created-early',
      `Spring creates ${type.name} for a post-processor, before it can inject anything.`,
      cause.locate?.(),
    );
  }
  const isFactory = codebase.hierarchy.libraryAncestors(ownType(type)).some(({ name }) => name === FACTORY_BEAN);
  const product = isFactory
    ? codebase.hierarchy.viewAs(ownType(type), { name: FACTORY_BEAN })?.arguments[0]
    : undefined;
  const hidesProduct =
    isFactory && type.isConcrete && (product?.kind !== 'class' || product.name === 'java.lang.Object');
  return hidesProduct
    ? obstacle('created-early', `Spring constructs the factory bean ${type.name} early, just to ask what it makes.`)
    : undefined;
}
