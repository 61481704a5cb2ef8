import { simpleName } from '../../jvm/symbols/names';
import type { JvmType } from '../../jvm/symbols/symbols';
import { PERSISTENCE_PARTS } from '../../libraries/spring/data';
import { RESOLVABLE_TYPES } from '../../libraries/spring/framework';
import { append, cached } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Application } from '../resolution/application';

const collectedBeans = new WeakMap<Application, Map<readonly string[], Bean[]>>();

/** The project's beans that a library's bean of this type is made from. */
export function beansBehindLibraryType(application: Application, type: JvmType): readonly Bean[] {
  if (type.kind !== 'class' || type.declaration || RESOLVABLE_TYPES.has(type.name)) return [];
  const collected = application.codebase.libraries.collectors.find(({ into }) =>
    into.map(simpleName).includes(simpleName(type.name)),
  )?.from;
  const heirs = cached(configurationHeirs, application, () => heirsOfLibraryConfigurations(application));
  return [...(collected ? beansOfTypes(application, collected) : []), ...(heirs.get(libraryOf(type.name)) ?? [])];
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
