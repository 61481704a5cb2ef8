import type { Function as FunctionNode, Node, TSDeclareFunction, TSFunctionType } from '@babel/types';
import type { Signature } from '../syntax/facts';
import { bare, nameOf, namesInPattern, walk } from '../syntax/tree';

type Callable = FunctionNode | TSDeclareFunction | TSFunctionType;

function isCallable(node: Node): node is Callable {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|TSDeclareFunction|TSFunctionType)$/.test(
    node.type,
  );
}

function parametersOf(node: Callable): readonly Node[] {
  return node.type === 'TSFunctionType' ? node.parameters : node.params;
}

const DECORATOR_TYPE = /^:\s*(?:\w+Decorator[\s&]*)+$/;
const TARGET_NAME = /^_?(?:target|proto(?:type)?|ctor|constructor|cla[sz]{2}|cls)$/;

/** Reads what it can from a function, or from a variable's type and value, for a project with its own decorators. */
export function readSignature(
  declared: Node | null | undefined,
  text: string,
  type?: Node | null,
): Signature | undefined {
  const source = (part: Node | null | undefined): string => (part ? text.slice(part.start!, part.end!) : '');
  if (DECORATOR_TYPE.test(source(type))) {
    return { isBare: true, takesName: 'no', fitsParameters: fitsParameters(source(type)) };
  }
  const node = type && 'typeAnnotation' in type ? type.typeAnnotation : declared && bare(declared);
  if (!node || !isCallable(node)) return undefined;
  const first = source(parametersOf(node)[0]);
  const returned = source(node.type === 'TSFunctionType' ? node.typeAnnotation : node.returnType);
  const results = resultsOf(node);
  const inner = results.findLast(isCallable);
  const isBare = !inner && isDecoratorItself(node, results, first, returned);
  const isFactory = !!inner || first === '' || /Decorator|.=>/.test(returned);
  return {
    isBare: isBare || (isFactory ? false : undefined),
    needsArgument: !isBare && /^[\w$]+\s*:(?:[^=]|=>)*$/.test(first),
    takesName: isBare || first === '' ? 'no' : nameStyleOf(first),
    fitsParameters: fitsParameters(returned, isBare ? node : inner),
  };
}

/** A factory has to return a decorator. What returns nothing, or the class that it was given, is none. */
function isDecoratorItself(node: Callable, results: readonly Node[], first: string, returned: string): boolean {
  const [subject = ''] = namesInPattern(parametersOf(node)[0]);
  if (/^(?::|=>)\s*void$/.test(returned)) return true;
  if (/Decorator|.=>/.test(returned)) return false;
  const body = 'body' in node ? node.body : undefined;
  const isStub = !body || (returned !== '' && body.type === 'BlockStatement' && body.body.length === 0);
  if (!isStub && results.every((one) => one.type === 'ClassExpression' || nameOf(one)?.join() === subject)) return true;
  const takesClass = TARGET_NAME.test(subject) || /\bFunction\b|\bnew\b|Constructor|Ctor/.test(first);
  return takesClass && !returned.includes('any') && !/\?|string/.test(first);
}

function nameStyleOf(parameter: string): Signature['takesName'] {
  const [, label = '', type = ''] = /^(?:\.{3})?([\w$]*)\??([^]*)/.exec(parameter)!;
  const isNameLike = /name|^_?id|value|key|token|qualifier|alias|^_?arg|target|^.?.$/i.test(label);
  if (isNameLike && /^:\s*string\b|\|\s*string\b/.test(type)) return 'string';
  if (/\{[^]*\bname\b/.test(type)) return 'object';
  if (/opt|config/i.test(label)) return 'options';
  return isNameLike && !type.includes('{') ? 'string' : 'no';
}

function fitsParameters(returned: string, decorator?: Callable): boolean | undefined {
  const parameters = decorator ? parametersOf(decorator) : [];
  // A parameter is told from its neighbours by the third argument. Code that takes nothing shows nothing.
  const takesPosition =
    parameters.length === 0 ? undefined : parameters.length > 2 || parameters.at(-1)!.type === 'RestElement';
  if (returned.includes('ParameterDecorator')) return takesPosition ?? true;
  return returned.includes('PropertyDecorator') ? false : takesPosition;
}

/** The expressions that a function returns. */
function resultsOf(outer: Callable): Node[] {
  if (!('body' in outer)) return [];
  if (outer.body.type !== 'BlockStatement') return [bare(outer.body)];
  const results: Node[] = [];
  walk(outer.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(bare(node.argument));
    return !('params' in node);
  });
  return results;
}
