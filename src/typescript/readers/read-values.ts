import type { Decorator, Node } from '@babel/types';
import type { DecoratorFacts, Snippet, TypeFacts, Value } from '../syntax/facts';
import { bare, calledName, freeNames, keyOf, nameOf, spanOf, walk } from '../syntax/tree';

/** Wrappers that only put off reading a token. */
const DEFERRING = /^(?:forwardRef|LazyServiceIdentifi?er)$/;

export function readSnippet(node: Node, text: string): Snippet {
  const span = spanOf(node);
  return { ...span, text: text.slice(span.start, span.end), names: freeNames(node) };
}

export function stringOf(wrapped: Node): string | undefined {
  const node = bare(wrapped);
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
}

export function readValue(wrapped: Node, text: string): Value {
  const node = bare(wrapped);
  const value = { ...readSnippet(wrapped, text), name: nameOf(undeferred(node)), string: stringOf(node) };
  if (node.type === 'ArrayExpression') {
    return { ...value, elements: node.elements.flatMap((element) => (element ? [readValue(element, text)] : [])) };
  }
  if (node.type !== 'ObjectExpression') return value;
  const entries = node.properties.map((part) =>
    part.type === 'ObjectProperty'
      ? [keyOf(part.key, part.computed) ?? '...', readValue(part.value, text)]
      : ['...', readSnippet(part, text)],
  );
  return { ...value, properties: Object.fromEntries(entries) };
}

function undeferred(node: Node): Node {
  if (node.type === 'ArrowFunctionExpression' && node.params.length === 0) return node.body;
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  return isCall && node.arguments[0] && DEFERRING.test(calledName(node.callee) ?? '')
    ? undeferred(node.arguments[0])
    : node;
}

export function readType(annotation: Node | null | undefined, text: string): TypeFacts | undefined {
  if (!annotation || !('typeAnnotation' in annotation) || !annotation.typeAnnotation) return undefined;
  const type = annotation.typeAnnotation;
  const element = elementOf(type);
  const named = element ?? type;
  const queries: string[] = [];
  let usesThis = false;
  walk(type, (node) => {
    if (node.type === 'TSThisType') usesThis = true;
    if (node.type === 'TSTypeQuery') queries.push(...freeNames(node));
  });
  const name = named.type === 'TSTypeReference' ? nameOf(named.typeName) : undefined;
  return { ...readSnippet(type, text), name, isArray: element !== undefined, usesThis, queries };
}

function elementOf(type: Node): Node | undefined {
  if (type.type === 'TSArrayType') return type.elementType;
  if (type.type === 'TSTypeOperator' && type.operator === 'readonly') return elementOf(type.typeAnnotation);
  const isArray = type.type === 'TSTypeReference' && /^(?:Readonly)?Array$/.test(nameOf(type.typeName)?.join() ?? '');
  return isArray ? type.typeParameters?.params[0] : undefined;
}

export function readDecorators(owner: Node, text: string): DecoratorFacts[] {
  return ((owner as { decorators?: Decorator[] | null }).decorators ?? []).map((decorator) => {
    const { expression } = decorator;
    const call = expression.type === 'CallExpression' ? expression : undefined;
    return {
      ...readSnippet(decorator, text),
      callee: nameOf(call?.callee ?? expression) ?? [],
      args: call?.arguments.map((argument) => readValue(argument, text)),
    };
  });
}

const LOADER = /^(?:require(?:\.context)?|(?:jest|vi)\.(?:require|import)Actual)$/;

/** The module that `import()` or `require` loads. Where its name is computed, the part that is known and a `*`. */
export function loadedBy(call: Node): string | undefined {
  if (call.type !== 'CallExpression' || !call.arguments[0]) return undefined;
  const { callee } = call;
  const isGlob =
    callee.type === 'MemberExpression' && callee.object.type === 'MetaProperty' && calledName(callee) === 'glob';
  if (callee.type !== 'Import' && !isGlob && !LOADER.test(nameOf(callee)?.join('.') ?? '')) return undefined;
  let start: Node = bare(call.arguments[0]);
  const whole = stringOf(start);
  if (whole !== undefined) return calledName(callee) === 'context' ? `${whole}*` : whole.replace(/\*.*/, '*');
  while (start.type === 'BinaryExpression') start = start.left;
  return `${(start.type === 'TemplateLiteral' ? start.quasis[0]!.value.cooked : stringOf(start)) ?? ''}*`;
}
