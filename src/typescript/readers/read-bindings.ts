import type { CallExpression, Node, ObjectExpression } from '@babel/types';
import type { BindingCallback, BindingFacts } from '../syntax/facts';
import { bare, calledName, declaringScope, freeNames, keyOf, lineOf } from '../syntax/tree';
import { readValue } from './read-values';

/** `bind(key).to(target).whenNamed(name)`, read from its first call, or `registerObject(key, target)`. */
export function bindingOfCall(
  call: CallExpression,
  ancestors: readonly Node[],
  text: string,
): BindingFacts | undefined {
  const verb = calledName(call.callee) ?? '';
  const [first, second] = call.arguments;
  if (!first || !/^(?:bind|rebind(?:Sync)?|registerObject|overrideProvider)$/.test(verb)) return undefined;
  const chain = verb === 'registerObject' ? [{ method: verb, argument: second }] : chainedCalls(ancestors);
  const [to] = chain;
  if (!to || !/^to|^use|^registerObject$/.test(to.method)) return undefined;
  const named = chain.find(({ method }) => /^when(?:Target)?Named$/.test(method))?.argument;
  const target = to.method === 'toSelf' ? first : to.argument;
  return {
    line: lineOf(call),
    key: readValue(first, text),
    how: to.method,
    target: target && readValue(target, text),
    named: named && readValue(named, text),
    replaces: verb.startsWith('rebind'),
    hasComputedKey: isComputed(first, ancestors),
  };
}

function isComputed(key: Node, ancestors: readonly Node[]): boolean {
  return freeNames(key).some((name) => name === 'this' || declaringScope(name, ancestors));
}

const TAKES_CALLBACK =
  /^(?:when|when(?:Any|No)AncestorMatches|toDynamicValue|toFactory|toProvider|onActivation|applyMiddleware)$/;

export function callbackOfCall(
  call: CallExpression,
  ancestors: readonly Node[],
  text: string,
): BindingCallback | undefined {
  const method = calledName(call.callee) ?? '';
  if (!TAKES_CALLBACK.test(method) || call.callee.type !== 'MemberExpression') return undefined;
  let start: Node = call;
  while (start.type === 'CallExpression' && !/^(?:re)?bind$/.test(calledName(start.callee) ?? '')) {
    start = start.callee.type === 'MemberExpression' ? bare(start.callee.object) : start.callee;
  }
  const key = start.type === 'CallExpression' ? start.arguments[0] : undefined;
  return {
    line: lineOf(call.callee.property),
    method,
    code: readValue(call.arguments.at(-1)!, text),
    key: key && !isComputed(key, ancestors) ? readValue(key, text) : undefined,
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
export function bindingOfObject(
  object: ObjectExpression,
  ancestors: readonly Node[],
  text: string,
): BindingFacts | undefined {
  const find = (pattern: RegExp): { name: string; value: Node } | undefined => {
    for (const part of object.properties) {
      const name = part.type === 'SpreadElement' ? undefined : keyOf(part.key, part.computed);
      if (name && pattern.test(name)) return { name, value: part.type === 'ObjectProperty' ? part.value : part };
    }
    return undefined;
  };
  const target = find(/^(?:use(?:Class|Value|Factory|Existing)|provider)$/);
  const key = find(target?.name === 'provider' ? /^id$/ : /^provide$/);
  // A spread may bring the key or the target.
  const isOpen = target?.name !== 'provider' && object.properties.some(({ type }) => type === 'SpreadElement');
  if (isOpen ? !key && !target : !key || !target) return undefined;
  return {
    line: lineOf(object),
    key: readValue(key?.value ?? object, text),
    how: target?.name ?? 'useSpread',
    target: target && readValue(target.value, text),
    replaces: false,
    hasComputedKey: !key || isComputed(key.value, ancestors),
  };
}
