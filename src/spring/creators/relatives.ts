import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';

/** Searches of a class's relatives that ask each class once, however deep the hierarchy is. */

type Finder<Value> = (codebase: Codebase, type: TypeSymbol) => Value | undefined;

const above = (): Map<unknown, Map<TypeSymbol, unknown>> => new Map();
const below = (): Map<unknown, Map<TypeSymbol, unknown>> => new Map();

/** The first answer for the class or one of its supertypes in the project. */
export function findAbove<Value>(codebase: Codebase, type: TypeSymbol, find: Finder<Value>): Value | undefined {
  const { hierarchy } = codebase;
  const answers = cached(codebase.once(above), find, () => new Map()) as Map<TypeSymbol, Value | undefined>;
  return hierarchy.inherit(type, answers, (at, inherited) => {
    const interfaces = at.supertypes.flatMap((one) =>
      one !== at.superclass && one.declaration ? [...hierarchy.ancestry(one.declaration)] : [],
    );
    return [at, ...interfaces].map((one) => find(codebase, one)).find(Boolean) ?? inherited;
  });
}

/** The first answer for the class or one of its subclasses. */
export function findBelow<Value>(codebase: Codebase, type: TypeSymbol, find: Finder<Value>): Value | undefined {
  const { hierarchy } = codebase;
  const answers = cached(codebase.once(below), find, () => new Map()) as Map<TypeSymbol, Value | undefined>;
  const pending = answers.has(type) ? [] : [type];
  for (const at of pending) pending.push(...hierarchy.subclasses(at).filter((one) => !answers.has(one)));
  for (const at of pending.reverse()) {
    answers.set(
      at,
      find(codebase, at) ??
        hierarchy
          .subclasses(at)
          .map((one) => answers.get(one))
          .find(Boolean),
    );
  }
  return answers.get(type);
}
