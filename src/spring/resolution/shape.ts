import type { JvmType } from '../../jvm/symbols/symbols';
import { erase, OBJECT } from '../../jvm/symbols/types';
import { PROVIDERS } from '../../libraries/spring/framework';

/** How a point's type wraps the beans that it asks for. */
export interface Shape {
  readonly wrapper?: 'optional' | 'provider';
  /** The collection, map or array type, if the point gathers beans. */
  readonly gathers?: JvmType;
  readonly element: JvmType;
}

const COLLECTIONS = new Set('Collection List Set SortedSet Queue Deque'.split(' ').map((name) => `java.util.${name}`));

export function shapeOf(declared: JvmType): Shape {
  const type = concrete(declared);
  if (type.kind === 'array') return { gathers: type, element: concrete(type.element) };
  if (type.kind !== 'class') return { element: type };
  const first = type.arguments[0];
  const second = type.arguments[1];
  if (type.name === 'java.util.Optional' || PROVIDERS.includes(type.name)) {
    const inner = shapeOf(first ?? OBJECT);
    return { ...inner, wrapper: PROVIDERS.includes(type.name) ? 'provider' : (inner.wrapper ?? 'optional') };
  }
  if (first && COLLECTIONS.has(type.name)) return { gathers: type, element: concrete(first) };
  const hasStringKeys = first?.kind === 'class' && first.name === 'java.lang.String';
  if (second && type.name === 'java.util.Map' && hasStringKeys) return { gathers: type, element: concrete(second) };
  return { element: type };
}

function concrete(type: JvmType): JvmType {
  if (type.kind === 'wildcard' && type.bound && !type.isLowerBound) return concrete(type.bound);
  return type.kind === 'wildcard' || type.kind === 'variable' ? erase(type) : type;
}

export function isWrapped({ wrapper, gathers }: Shape): boolean {
  return !!wrapper || !!gathers;
}

export function isKeyedByName({ gathers }: Shape): boolean {
  return gathers?.kind === 'class' && gathers.name === 'java.util.Map';
}
