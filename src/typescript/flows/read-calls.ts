import type { CallExpression, NewExpression, Node, OptionalCallExpression } from '@babel/types';
import { loadedBy } from '../readers/read-values';
import {
  ANY_ARGUMENT,
  ANY_KEY,
  argument,
  ELEMENT,
  extend,
  INSTANCE,
  loadedModule,
  type Reference,
  RESULT,
  TYPE_ARGUMENT,
} from '../syntax/flow-facts';
import { bare, calledName, declaringScope, isFunction, lineOf, nameOf, namesInPattern } from '../syntax/tree';
import type { FlowList } from './flow-list';
import { COLLECTION_HELPER } from './known-calls';
import { membersOf, named, referencesIn, unnamed } from './references';

type Call = CallExpression | OptionalCallExpression | NewExpression;

// The methods of arrays, sets, maps and promises, which have no source to follow a value through.
const STORES = /^(?:push|unshift|add|set|splice|fill)$/;
const GIVES_ELEMENTS =
  /^(?:get|at|pop|shift|find|findLast|filter|slice|splice|concat|flat|values|keys|entries|sort|toSorted|reverse|toReversed|add|set|catch|finally|next)$/;
const CALLS_BACK = /^(?:forEach|map|flatMap|filter|find|findLast|findIndex|some|every|reduce|sort|then)$/;
const GIVES_RESULTS = /^(?:map|flatMap|reduce|then)$/;
const KEEPS_ARGUMENTS =
  /^(?:Object\.(?:freeze|seal|assign)|Array\.(?:from|of)|Promise\.\w+|(?:Weak)?(?:Map|Set)|Proxy)$/;

/** Notes where a call's arguments go and where its result comes from. */
export function readCall(call: Call, ancestors: readonly Node[], list: FlowList): void {
  const result = [unnamed(call)];
  const source = loadedBy(call);
  if (source !== undefined) return list.add([named([loadedModule(source)])], result, call);

  const callee = bare(call.callee);
  const method = 'object' in callee ? calledName(callee) : undefined;
  const receivers = 'object' in callee ? referencesIn(callee.object, ancestors) : [];
  const args = call.arguments.map((one) => referencesIn(one, ancestors));
  const isIndirect = method === 'call' || method === 'apply';
  const callees = isIndirect
    ? receivers
    : call.callee.type === 'Super'
      ? baseAt(ancestors)
      : referencesIn(callee, ancestors);
  const spreadAt = method === 'apply' ? 0 : call.arguments.findIndex(({ type }) => type === 'SpreadElement');
  args.forEach((values, at) => {
    const step = spreadAt !== -1 && at >= spreadAt ? ANY_ARGUMENT : argument(isIndirect ? at - 1 : at);
    list.add(values, step === argument(-1) ? [] : callees.map((one) => extend(one, step)), call.arguments[at]!);
  });
  const isNew = call.type === 'NewExpression';
  list.add(
    callees.map((one) => extend(one, isNew ? INSTANCE : RESULT)),
    result,
    call,
    isNew ? 'instance' : undefined,
  );
  for (const type of call.typeParameters?.params ?? []) {
    for (const place of [result[0]!, extend(result[0]!, TYPE_ARGUMENT)]) list.constrain(type, place);
  }

  const name = nameOf(callee)?.join('.') ?? '';
  const creates = (classes: readonly Reference[] = [], passed: 'none' | 'spread' | 'listed'): void => {
    for (const of of classes) list.uses.push({ of, line: lineOf(call), kind: 'new', args: passed });
  };
  const isGathered = isNew && spreadAt !== -1 && !isPassedThrough(call.arguments[spreadAt]!, ancestors);
  if (isNew) creates(callees, args.length === 0 ? 'none' : isGathered ? 'spread' : 'listed');
  else if (name === 'Reflect.construct') {
    const given = call.arguments[1];
    creates(args[0], given?.type !== 'ArrayExpression' ? 'spread' : given.elements.length > 0 ? 'listed' : 'none');
  } else if (/\bcustomElements\.define$/.test(name)) creates(args[1], 'none');

  if (/^Object\.(?:values|entries)$/.test(name)) list.add(membersOf(args.flat(), undefined), result, call);
  else if (name === 'Object.fromEntries') list.add(args.flat(), [extend(result[0]!, ANY_KEY)], call);
  else if (KEEPS_ARGUMENTS.test(name)) {
    list.add(args.flat(), result, call);
  } else if (method) readMethod(method, receivers, args, call, list);
  if (name === 'Object.assign' || COLLECTION_HELPER.test(name)) {
    list.add(args.slice(1).flat(), elementsOf(args[0] ?? []), call);
  }
}

function readMethod(method: string, receivers: Reference[], args: Reference[][], call: Call, list: FlowList): void {
  const result = [unnamed(call)];
  const [first = []] = args;
  if (STORES.test(method)) list.add(args.flat(), elementsOf(receivers), call);
  if (GIVES_ELEMENTS.test(method) || method === 'bind') list.add(receivers, result, call);
  if (method === 'concat') list.add(args.flat(), result, call);
  if (CALLS_BACK.test(method)) {
    list.add(
      receivers,
      first.map((one) => extend(one, argument(method === 'reduce' ? 1 : 0))),
      call,
    );
  }
  if (GIVES_RESULTS.test(method)) {
    list.add(
      first.map((one) => extend(one, RESULT)),
      result,
      call,
    );
  }
  // A container's lookup gives an instance of the class that it is asked for.
  if (/^(?:get|getAsync|getBean|resolve)$/.test(method)) {
    list.add(
      first.map((one) => extend(one, INSTANCE)),
      result,
      call,
      'instance',
    );
  }
}

/** `...given`, where that is the function's own rest parameter, and so no list that it has worked out. */
function isPassedThrough(spread: Node, ancestors: readonly Node[]): boolean {
  const [name = ''] = (spread.type === 'SpreadElement' && nameOf(spread.argument)) || [];
  const scope = declaringScope(name, ancestors);
  const last = scope && isFunction(scope) ? scope.params.at(-1) : undefined;
  return last?.type === 'RestElement' && namesInPattern(last).includes(name);
}

function elementsOf(collections: readonly Reference[]): Reference[] {
  return collections.map((one) => extend(one, ELEMENT));
}

function baseAt(ancestors: readonly Node[]): Reference[] {
  const owner = ancestors.findLast((one) => one.type === 'ClassDeclaration' || one.type === 'ClassExpression');
  return referencesIn(owner?.superClass, ancestors);
}
