import { append } from '../../support/collections';
import { nearest } from '../../jvm/modules/folders';
import type { XmlArgument, XmlBean, XmlConfiguration } from './model';
import type { Definition } from './xml-bean';

/** Fills in what each bean takes from its `parent`. Autowiring, `primary` and `depends-on` are never inherited. */
export function inherit(definitions: readonly Definition[], aliases: XmlConfiguration['aliases']): XmlBean[] {
  const byName = new Map<string, Definition[]>();
  for (const definition of definitions) for (const name of definition.names) append(byName, name, definition);
  for (const { name, alias } of aliases) {
    for (const target of [...(byName.get(name) ?? [])]) append(byName, alias, target);
  }
  const parentOf = (child: Definition): Definition | undefined => {
    const candidates = byName.get(child.parent ?? '')?.filter((candidate) => candidate !== child) ?? [];
    return nearest(child.file, candidates, ({ file }) => file);
  };

  const merged = new Map<Definition, XmlBean>();
  for (const definition of definitions) {
    const pending = new Set<Definition>();
    for (let at: Definition | undefined = definition; at && !merged.has(at) && !pending.has(at); at = parentOf(at)) {
      pending.add(at);
    }
    for (const child of [...pending].reverse()) {
      const parent = parentOf(child);
      merged.set(child, withParent(child, parent && merged.get(parent)));
    }
  }
  return definitions.flatMap((definition) => merged.get(definition) ?? []);
}

function withParent(child: Definition, parent: XmlBean | undefined): XmlBean {
  if (!parent) return child;
  return {
    ...child,
    className: child.className ?? parent.className,
    factoryBean: child.factoryBean ?? parent.factoryBean,
    factoryMethod: child.factoryMethod ?? parent.factoryMethod,
    scope: child.scope ?? parent.scope,
    qualifiers: [
      ...parent.qualifiers.filter(({ type }) => !child.qualifiers.some((own) => own.type === type)),
      ...child.qualifiers,
    ],
    properties: overridden(parent.properties, child.properties),
    constructorArguments: overridden(parent.constructorArguments, child.constructorArguments),
  };
}

function overridden(inherited: readonly XmlArgument[], own: readonly XmlArgument[]): XmlArgument[] {
  const replaced = (argument: XmlArgument): boolean =>
    own.some(
      ({ name, index, merges }) =>
        !merges &&
        ((name !== undefined && name === argument.name) || (index !== undefined && index === argument.index)),
    );
  return [...inherited.filter((argument) => !replaced(argument)), ...own];
}
