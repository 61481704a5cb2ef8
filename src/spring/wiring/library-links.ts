import type { ClassType, JvmType, TypeName } from '../../jvm/symbols/symbols';
import { erase, OBJECT, rawType } from '../../jvm/symbols/types';
import { PERSISTENCE_PARTS } from '../../libraries/spring/data';
import { RESOLVABLE_TYPES, SPRING } from '../../libraries/spring/framework';
import { append, cached, unique } from '../../support/collections';
import { type Bean, makeBean } from '../beans/bean';
import { allowsCycles } from '../beans/deployments';
import { type Catalogue, catalogueOf } from '../catalogue/catalogue';
import type { LibraryBean } from '../catalogue/read-catalogue';
import type { Application } from '../resolution/application';
import { isResolvable } from '../resolution/lookup';
import { isWrapped, shapeOf } from '../resolution/shape';

const collectedBeans = new WeakMap<Application, Map<readonly string[], Bean[]>>();

/** Stands for each library bean of which it is not known what it is made from. */
export const UNSEEN_BEAN = makeBean({
  id: "a library's bean",
  origin: 'library',
  names: ["a library's bean"],
  type: OBJECT,
  path: '',
});

const behindTypes = new WeakMap<Application, Map<string, readonly Bean[]>>();

/** The project's beans that a library's bean of this type is made from, and `UNSEEN_BEAN` if there may be more. */
export function beansBehindLibraryType(application: Application, type: JvmType): readonly Bean[] {
  if (type.kind !== 'class' || type.declaration || RESOLVABLE_TYPES.has(type.name)) return [];
  const byType = cached(behindTypes, application, () => new Map<string, readonly Bean[]>());
  return cached(byType, type.name, () => findBeansBehind(application, type));
}

function findBeansBehind(application: Application, type: ClassType): Bean[] {
  const { codebase, deployment } = application;
  const collected = codebase.libraries.partsOf(type);
  const heirs = cached(configurationHeirs, application, () => heirsOfLibraryConfigurations(application));
  const known = [
    ...(collected ? beansOfTypes(application, collected) : []),
    ...(heirs.get(libraryOf(type.name)) ?? []),
  ];
  // The application starts today. If it forbids cycles, no further edge can close one.
  if (!allowsCycles(codebase, deployment)) return known;
  const catalogue = catalogueOf(codebase, deployment);
  const declared = catalogue?.ofClass(codebase.hierarchy, type) ?? [];
  const isKnown = !!collected || (!!catalogue?.isComplete && declared.length > 0);
  return unique([
    ...known,
    ...(catalogue ? neededBy(application, catalogue, declared) : []),
    ...(isKnown ? [] : [UNSEEN_BEAN]),
  ]);
}

/** The project's beans that these library beans take, directly or through further beans of the jars. */
function neededBy(application: Application, catalogue: Catalogue, start: readonly LibraryBean[]): Bean[] {
  const { hierarchy } = application.codebase;
  const found: Bean[] = [];
  const reached = new Set(start);
  for (const bean of reached) {
    for (const shape of bean.needs().map(shapeOf)) {
      const { element } = shape;
      if (element.kind !== 'class' || isResolvable(shape) || element.name.startsWith('java.lang.')) continue;
      const own = application.candidates(rawType(element)).map((candidate) => candidate.bean);
      found.push(...own);
      // A point for one bean that the project answers does not get the library's too.
      if (isWrapped(shape) || !own.some(({ conditions }) => conditions.length === 0)) {
        for (const next of catalogue.ofClass(hierarchy, element)) {
          if (hierarchy.viewAs(rawType(erase(next.type) as ClassType), element)) reached.add(next);
        }
      }
    }
  }
  return found;
}

/**
 * The beans that `UNSEEN_BEAN` may be made from, given the types for which it stands. A library can ask only
 * for types that it knows, and only Spring's own beans gather Spring's extension points.
 */
export function beansThatLibrariesMayTake(application: Application, types: readonly JvmType[]): Bean[] {
  const { libraries, hierarchy } = application.codebase;
  const mayBeSprings = types.some(
    (type) => type.kind === 'class' && (type.name.startsWith(SPRING) || type.name.startsWith('?')),
  );
  const mayBeAskedFor = (ancestor: TypeName): boolean =>
    !libraries.that('neverCollected').has(ancestor) &&
    (mayBeSprings || !libraries.that('collectedBySpring').has(ancestor));
  return application.beans.filter(({ type }) => {
    const ancestors = type.kind === 'class' ? hierarchy.libraryAncestors(type) : [];
    if (ancestors.length === 0) return false;
    // A jar shows the supertypes of the harmless ones too, and they are no less harmless.
    const harmless = ancestors.filter((one) => !mayBeAskedFor(one)).flatMap((one) => hierarchy.libraryAncestors(one));
    return ancestors.some(({ name }) => !harmless.some((one) => one.name === name));
  });
}

const configurationHeirs = new WeakMap<Application, Map<string, Bean[]>>();

/** A class that extends a library's configuration class inherits `@Bean` methods for types of that library. */
function heirsOfLibraryConfigurations({ beans, codebase }: Application): Map<string, Bean[]> {
  const heirs = new Map<string, Bean[]>();
  for (const bean of beans) {
    const ancestors =
      bean.origin === 'class' && bean.type.kind === 'class' ? codebase.hierarchy.libraryAncestors(bean.type) : [];
    for (const { name } of ancestors) {
      if (/Config(?:uration(?:Support)?)?$/.test(name)) append(heirs, libraryOf(name), bean);
    }
  }
  return heirs;
}

function libraryOf(typeName: string): string {
  return typeName.split('.', 3).join('.');
}

/** The project's beans that a mapper or a repository needs. */
export function beansBehindProxies(application: Application): readonly Bean[] {
  return beansOfTypes(application, PERSISTENCE_PARTS);
}

function beansOfTypes(application: Application, names: readonly string[]): Bean[] {
  return cached(
    cached(collectedBeans, application, () => new Map()),
    names,
    () =>
      names.flatMap((name) => {
        const isGuess = !name.includes('.');
        const candidates = application.candidates({
          kind: 'class',
          name: isGuess ? `?.${name}` : name,
          isGuess,
          arguments: [],
        });
        return candidates.filter(({ fits }) => isGuess || fits === 'yes').map(({ bean }) => bean);
      }),
  );
}
