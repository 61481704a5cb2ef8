import type { Function as FunctionNode, Node, TSDeclareFunction } from '@babel/types';
import type { Signature } from './facts';
import { bare, namesInPattern, walk } from './tree';

type Callable = FunctionNode | TSDeclareFunction;

function isCallable(node: Node): node is Callable {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|TSDeclareFunction)$/.test(node.type);
}

/** Reads what it can from a function's head, for a project that writes its own decorators. */
export function readSignature(declared: Node, text: string): Signature | undefined {
  const node = bare(declared);
  if (!isCallable(node)) return undefined;
  const source = (part: Node | null | undefined): string => (part ? text.slice(part.start!, part.end!) : '');
  const first = source(node.params[0]);
  const returned = source(node.returnType);
  const inner = returnedFunction(node);
  const takesTarget = /^_?(?:target|proto(?:type)?|ctor|constructor|cla[sz]{2}|cls)$/.test(
    namesInPattern(node.params[0])[0] ?? '',
  );
  const isBare = takesTarget && !inner && !/Decorator|any|=>/.test(returned) && !/\?|string/.test(first);
  return {
    isBare,
    takesName: isBare || first === '' ? 'no' : nameStyleOf(first),
    fitsParameters: fitsParameters(returned, isBare ? node : inner),
  };
}

function nameStyleOf(parameter: string): Signature['takesName'] {
  const [, label = '', type = ''] = /^(?:\.{3})?([\w$]*)\??([^]*)/.exec(parameter)!;
  const isNameLike = /name|^_?id|value|key|token|qualifier|alias|^_?arg|target|^.?.$/i.test(label);
  if (isNameLike && /^:\s*string\b|\|\s*string\b/.test(type)) return 'string';
  if (/\{[^]*\bname\b/.test(type)) return 'object';
  if (/opt|config/i.test(label)) return 'options';
  return isNameLike && !type.includes('{') ? 'string' : 'no';
}

function fitsParameters(returned: string, decorator: Callable | undefined): boolean | undefined {
  if (returned.includes('ParameterDecorator')) return true;
  if (returned.includes('PropertyDecorator')) return false;
  return decorator && (decorator.params.length > 2 || decorator.params.at(-1)?.type === 'RestElement');
}

function returnedFunction(outer: Callable): Callable | undefined {
  let found: Callable | undefined;
  walk(outer, (node, ancestors) => {
    if (node === outer || !isCallable(node)) return true;
    const parent = ancestors.at(-1);
    if (parent === outer || parent?.type === 'ReturnStatement') found = node;
    return false;
  });
  return found;
}
