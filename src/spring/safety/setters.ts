import { bodyOf, methodsNamedIn, withOwnCalls } from '../../jvm/java/code/own-calls';
import { plainAssignment, statementsIn } from '../../jvm/java/code/statements';
import type { Codebase } from '../codebase';
import { type InjectedMember, relativesOf } from '../points/members';

/** Whether an injected method does nothing but store each parameter in a field of its own. */
export function isPlainSetter({ owner, node, points }: InjectedMember): boolean {
  if (!('parameters' in node) || !node.body || node.returnType !== 'void' || node.typeParameters.length > 0) {
    return false;
  }
  const tokens = owner.file.tokensIn(node.body);
  const statements = statementsIn(tokens);
  const fields = new Set(points.map(({ storedIn }) => storedIn));
  return (
    statements.length === points.length &&
    fields.size === points.length &&
    !fields.has(undefined) &&
    statements.every((statement) => plainAssignment(tokens, statement))
  );
}

/** The other injected members of the same bean whose fields an injected method may read when it is called. */
export function membersReadBy(codebase: Codebase, method: InjectedMember): InjectedMember[] {
  if (method.kind !== 'method' || isPlainSetter(method)) return [];
  const relatives = relativesOf(codebase, method);
  const code = withOwnCalls(
    bodyOf(method.owner, method.node),
    (name) => methodsNamedIn(new Set(relatives.map(({ owner }) => owner)), name),
    false,
  );
  const words = new Set(code.flatMap(({ tokens }) => tokens.map(({ text }) => text)));
  const mayFeed = (other: InjectedMember): boolean =>
    other.points.some(({ storedIn }) => storedIn !== undefined && words.has(storedIn)) ||
    (other.kind === 'method' && !isPlainSetter(other));
  return relatives.filter((other) => other !== method && mayFeed(other));
}
