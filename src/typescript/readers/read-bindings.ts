import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import type { BindingFacts } from '../syntax/facts';
import { calledName, keyOf, lineOf } from '../syntax/tree';
import { readValue } from './read-values';

/** `bind(key).to(target).whenNamed(name)`, read from its first call, or `registerObject(key, target)`. */
export function bindingOfCall(
  call: CallExpression,
  ancestors: readonly Node[],
  text: string,
): BindingFacts | undefined {
  const verb = calledName(call.callee) ?? '';
  const [first, second] = call.arguments;
  if (!first || !/^(?:bind|rebind(?:Sync)?|registerObject)$/.test(verb)) return undefined;
  const chain = verb === 'registerObject' ? [{ method: verb, argument: second }] : chainedCalls(ancestors);
  const [to] = chain;
  if (!to || !/^to|^registerObject$/.test(to.method)) return undefined;
  const named = chain.find(({ method }) => /^when(?:Target)?Named$/.test(method))?.argument;
  const target = to.method === 'toSelf' ? first : to.argument;
  return {
    line: lineOf(call),
    key: readValue(first, text),
    how: to.method,
    target: target && readValue(target, text),
    named: named && readValue(named, text),
    replaces: verb.startsWith('rebind'),
  };
}

function chainedCalls(ancestors: readonly Node[]): { method: string; argument?: Node }[] {
  const calls = [];
  for (let at = ancestors.length - 1; at > 0; at -= 2) {
    const [member, call] = [ancestors[at]!, ancestors[at - 1]!];
    if (member.type !== 'MemberExpression' || call.type !== 'CallExpression' || call.callee !== member) break;
    calls.push({ method: calledName(member) ?? '', argument: call.arguments[0] });
  }
  return calls;
}

/** `{ provide: key, useClass: target }`, or `{ id: key, provider: target }`. */
export function bindingOfObject(object: ObjectExpression, text: string): BindingFacts | undefined {
  const find = (pattern: RegExp): { name: string; value: Node } | undefined => {
    for (const part of object.properties) {
      const name = part.type === 'SpreadElement' ? undefined : keyOf(part.key, part.computed);
      if (name && pattern.test(name)) return { name, value: part.type === 'ObjectProperty' ? part.value : part };
    }
    return undefined;
  };
  const target = find(/^(?:use(?:Class|Value|Factory|Existing)|provider)$/);
  const key = target && find(target.name === 'provider' ? /^id$/ : /^provide$/);
  if (!key) return undefined;
  return {
    line: lineOf(object),
    key: readValue(key.value, text),
    how: target.name,
    target: readValue(target.value, text),
    replaces: false,
  };
}
