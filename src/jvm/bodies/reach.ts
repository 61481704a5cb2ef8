import { mapDefined } from '../../support/collections';
import { hasModifier, instanceFields } from '../symbols/declared';
import type { Body, Call, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import { declarationOf } from '../symbols/types';
import { isOnThis, takesArguments } from './resolve';
import { callsIn } from './usages';

export function bodiesOf(methods: readonly MethodSymbol[]): Body[] {
  return mapDefined(methods, ({ body }) => body);
}

/** Field initializers, initializer blocks and constructors: what runs before any field is injected. */
export function constructionCode(type: TypeSymbol): Body[] {
  const values = mapDefined(instanceFields(type), ({ initializer }) => initializer);
  return [...values, ...type.initializers, ...bodiesOf(type.constructors)];
}

/** What the first use of a class runs. */
export function classInitialization(type: TypeSymbol): Body[] {
  if (type.kind !== 'class') return [];
  const computed = type.fields.filter((field) => hasModifier(field, 'static') && field.constant === undefined);
  return [...computed.flatMap(({ initializer }) => initializer ?? []), ...type.staticInitializers];
}

/**
 * `start` and every method of `types` that it calls on `this`, directly or not. With `immediateOnly`, calls inside
 * lambdas and local classes do not count.
 */
export function withOwnCalls(start: readonly Body[], types: Iterable<TypeSymbol>, immediateOnly: boolean): Body[] {
  const reached = new Set(start);
  let methods: MethodSymbol[] | undefined;
  for (const body of reached) {
    const calls = callsIn(body).filter((call) => !immediateOnly || (call.timing === 'now' && call.kind === 'call'));
    if (calls.length === 0 && body.isKnown) continue;
    methods ??= [...types].flatMap((type) => type.methods);
    const isCalled = (method: MethodSymbol): boolean =>
      body.isKnown ? calls.some((call) => isOwnCallOf(call, method)) : body.mentions(method.name);
    for (const callee of bodiesOf(methods.filter(isCalled))) reached.add(callee);
  }
  return [...reached];
}

function isOwnCallOf(call: Call, method: MethodSymbol): boolean {
  const { receiver, name, implicitOwners } = call;
  if (name !== method.name || !takesArguments(method, call)) return false;
  if (receiver?.kind === 'type') return declarationOf(receiver.type) === method.owner;
  return receiver ? isOnThis(call) : implicitOwners.length > 0;
}
