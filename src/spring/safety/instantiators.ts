import { simpleName } from '../../jvm/symbols/names';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import { cached, groupBy } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from './obstacle';

const creatorMarks = ({ libraries }: Codebase): Set<string> => new Set(libraries.that('instantiates').simpleNames);

const creatorsByType = (): Map<TypeSymbol, Obstacle | undefined> => new Map();

/** Set if something other than Spring's bean factory creates the class, even if it is also a bean. */
export function foreignCreator(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  return cached(codebase.once(creatorsByType), type, () => findCreator(codebase, type));
}

function findCreator(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const marks = codebase.once(creatorMarks);
  const mayHaveCallbacks = type.file.outline.annotationNames.some((name) => marks.has(name));
  const annotations = [
    ...codebase.annotationsOf(type),
    ...(mayHaveCallbacks ? type.methods.flatMap((method) => method.annotations) : []),
  ];
  for (const sign of [
    ...annotations.map((annotation) => annotation.type),
    ...codebase.hierarchy.libraryAncestors(ownType(type)),
  ]) {
    const creator = codebase.libraries.creatorOf(sign);
    if (creator) {
      return obstacle('foreign-instantiation', `${type.name} is created by ${creator} (${simpleName(sign.name)}).`);
    }
  }
  return undefined;
}

function beansByClass(codebase: Codebase): Map<TypeSymbol, Bean[]> {
  const pairs = codebase.once(allBeans).flatMap((bean) => bean.classes.map((type) => ({ type, bean })));
  return new Map([...groupBy(pairs, ({ type }) => type)].map(([type, group]) => [type, group.map(({ bean }) => bean)]));
}

/** The beans whose class is exactly `type`, in any application. */
export function beansOfClass(codebase: Codebase, type: TypeSymbol): readonly Bean[] {
  return codebase.once(beansByClass).get(type) ?? [];
}

/** The classes that a known bean is an instance of, and their superclasses. */
export function managedClasses(codebase: Codebase): ReadonlySet<TypeSymbol> {
  const known = [...codebase.once(beansByClass)].filter(([, beans]) =>
    beans.some(({ origin }) => origin !== 'possible'),
  );
  return codebase.hierarchy.withSuperclasses(known.map(([type]) => type));
}

export function unmanagedObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  if (codebase.once(managedClasses).has(type)) return undefined;
  return obstacle(
    'not-a-bean',
    `Nothing in the source makes ${type.name}${type.isConcrete ? '' : ' or a subclass'} a Spring bean.`,
  );
}
