import type { BlockStatement, ClassMethod, Node } from '@babel/types';
import { unique } from '../../support/collections';
import type { ConstructorFacts, ParameterFacts, Span, SuperCall } from '../syntax/facts';
import { bare, freeNames, keyOf, lineOf, nameOf, namesInPattern, spanOf, walk } from '../syntax/tree';
import { returnsOther } from './queries';
import { readDecorators, readType, readValue } from './read-values';

const COMMENTS_AND_SPACE = String.raw`(?:\s|//.*|/\*[^]*?\*/)*`;

/** The offset just after `token`, which only comments and `filler` separate from `offset`. */
function after(token: string, text: string, offset: number, filler = ''): number {
  const pattern = new RegExp(`${COMMENTS_AND_SPACE}${filler}${COMMENTS_AND_SPACE}\\${token}`, 'y');
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : text.indexOf(token, offset) + 1;
}

export function readConstructor(method: ClassMethod, isOverloaded: boolean, text: string): ConstructorFacts {
  const parameters = method.params.map((parameter) => readParameter(parameter, method.body, text));
  const start = after('(', text, method.key.end!);
  const free = freeNames(method.body);
  return {
    ...spanOf(method),
    line: lineOf(method.key),
    parameters,
    list: { start, end: after(')', text, parameters.at(-1)?.end ?? start, ',?') - 1 },
    body: spanOf(method.body),
    superCall: readSuperCall(method.body, text),
    isOverloaded,
    usesArguments: free.includes('arguments'),
    returnsOther: returnsOther(method, text),
    names: [
      ...free,
      ...declaredIn(method.body),
      ...parameters.flatMap(({ bound, initializer, type }) => [
        ...bound,
        ...(initializer?.names ?? []),
        ...(type?.queries ?? []),
      ]),
    ],
  };
}

/** What would collide with a parameter: the body's own declarations, and `var` at any depth. */
function declaredIn(body: BlockStatement): string[] {
  const names: string[] = [];
  walk(body, (node, ancestors) => {
    const isOwn = ancestors.length === 1;
    if (node.type === 'VariableDeclaration' && (isOwn || node.kind === 'var')) {
      names.push(...node.declarations.flatMap(({ id }) => namesInPattern(id)));
    } else if (isOwn && 'id' in node) names.push(...namesInPattern(node.id));
  });
  return names;
}

function readParameter(node: Node, body: BlockStatement, text: string): ParameterFacts {
  const inner = node.type === 'TSParameterProperty' ? node.parameter : node;
  const target = inner.type === 'AssignmentPattern' ? inner.left : inner;
  const decorators = unique([node, inner, target]).flatMap((part) => readDecorators(part, text));
  const name = target.type === 'Identifier' ? target.name : '';
  return {
    start: Math.min(node.start!, ...decorators.map(({ start }) => start)),
    end: node.end!,
    name,
    line: lineOf(target),
    nameSpan: { start: target.start!, end: target.start! + name.length },
    decorators,
    type: readType('typeAnnotation' in target ? target.typeAnnotation : undefined, text),
    optional: 'optional' in target && target.optional === true,
    initializer: inner.type === 'AssignmentPattern' ? readValue(inner.right, text) : undefined,
    bound: namesInPattern(node),
    isRest: target.type === 'RestElement' || text.startsWith('...', target.start! - 3),
    isProperty: node.type === 'TSParameterProperty',
    keptIn: node.type === 'TSParameterProperty' ? name : assignedMember(name, body),
  };
}

function assignedMember(parameter: string, body: BlockStatement): string | undefined {
  for (const statement of body.body) {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') continue;
    const { left, right } = statement.expression;
    if (left.type !== 'MemberExpression' || bare(left.object).type !== 'ThisExpression') continue;
    if (nameOf(right)?.join() === parameter) return keyOf(left.property, left.computed);
  }
  return undefined;
}

function readSuperCall(body: BlockStatement, text: string): SuperCall | undefined {
  for (const statement of body.body) {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') continue;
    return {
      args: call.arguments.map((argument) => ({ ...readValue(argument, text), ...withParentheses(argument, text) })),
      hasSpread: call.arguments.some((argument) => argument.type === 'SpreadElement'),
      close: call.end! - 1,
      statementEnd: statement.end!,
    };
  }
  return undefined;
}

/** A node's own range leaves out the parentheses around it. */
function withParentheses(node: Node, text: string): Span {
  const start = (node.extra?.parenStart as number | undefined) ?? node.start!;
  let end = node.end!;
  for (const character of text.slice(start, node.start!)) if (character === '(') end = after(')', text, end);
  return { start, end };
}
