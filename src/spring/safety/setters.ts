import { bodiesOf, withOwnCalls } from '../../jvm/bodies/reach';
import { returnsVoid } from '../../jvm/symbols/declared';
import { type InjectedMember, relativesOf } from '../points/members';
import type { Codebase } from '../project/codebase';

/** Whether an injected method does nothing but store each parameter in a field of its own. */
export function isPlainSetter({ symbol, points }: InjectedMember): boolean {
  if (symbol.kind === 'field' || !symbol.body || !returnsVoid(symbol) || symbol.isGeneric) return false;
  const { statements } = symbol.body;
  const fields = new Set(points.map(({ storedIn }) => storedIn));
  return statements.length === points.length && fields.size === points.length && !fields.has(undefined);
}

/** The other injected members of the same bean whose fields an injected method may read when it is called. */
export function membersReadBy(codebase: Codebase, method: InjectedMember): InjectedMember[] {
  if (method.kind !== 'method' || isPlainSetter(method)) return [];
  const relatives = relativesOf(codebase, method);
  const code = withOwnCalls(bodiesOf([method.symbol]), new Set(relatives.map(({ owner }) => owner)), false);
  const mayFeed = (other: InjectedMember): boolean =>
    other.points.some(({ storedIn }) => storedIn !== undefined && code.some((body) => body.mentions(storedIn))) ||
    (other.kind === 'method' && !isPlainSetter(other));
  return relatives.filter((other) => other !== method && mayFeed(other));
}
