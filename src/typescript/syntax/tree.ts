import type { Function as FunctionNode, Node } from '@babel/types';
import { cached } from '../../support/collections';
import type { Name, Span } from './facts';

/** Return false to pass over the node's children. `ancestors` is reused, so do not keep it. */
type Visitor = (node: Node, ancestors: readonly Node[]) => boolean | void;

/** jscodeshift's own traversal misses the decorators of properties and parameters, so this one reads every key. */
export function walk(root: Node, visit: Visitor): void {
  enter(root, [], visit);
}

function enter(node: Node, ancestors: Node[], visit: Visitor): void {
  if (visit(node, ancestors) === false) return;
  ancestors.push(node);
  for (const child of Object.values(node)) {
    if (typeof child !== 'object' || child === null) continue;
    if (!Array.isArray(child)) {
      if (child.type) enter(child, ancestors, visit);
    } else for (const element of child) if (element?.type) enter(element, ancestors, visit);
  }
  ancestors.pop();
}

export function spanOf(node: { start?: number | null; end?: number | null }): Span {
  return { start: node.start!, end: node.end! };
}

export function lineOf(node: Node): number {
  return node.loc!.start.line;
}

export function isTransparent(node: Node): node is Node & { expression: Node } {
  return /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/.test(node.type);
}

/** The expression without casts and `!`. */
export function bare(node: Node): Node {
  return isTransparent(node) ? bare(node.expression) : node;
}

export function keyOf(key: Node, computed?: boolean | null): string | undefined {
  if (key.type === 'StringLiteral') return key.value;
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

export function nameOf(wrapped: Node): Name | undefined {
  const node = bare(wrapped);
  const join = (owner: Node, last: string | undefined): Name | undefined => {
    const start = nameOf(owner);
    return start && last !== undefined ? [...start, last] : undefined;
  };
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return [node.name];
  if (node.type === 'MemberExpression') return join(node.object, keyOf(node.property, node.computed));
  if (node.type === 'JSXMemberExpression') return join(node.object, node.property.name);
  return node.type === 'TSQualifiedName' ? join(node.left, node.right.name) : undefined;
}

/** The last name of what a call invokes: `to` in `bind(A).to(B)`. */
export function calledName(callee: Node): string | undefined {
  const node = bare(callee);
  if (node.type === 'Identifier') return node.name;
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
  return isMember ? keyOf(node.property, node.computed) : undefined;
}

/** A decorator such as `@inject(Clock)`, which only names a token. */
export function namesToken(node: Node): boolean {
  const call = node.type === 'Decorator' ? node.expression : undefined;
  if (
    call?.type !== 'CallExpression' ||
    !/inject|autowire|named|^component$|^service$/i.test(calledName(call.callee) ?? '')
  ) {
    return false;
  }
  return call.arguments.every((one) => nameOf(one));
}

/** Whether an identifier stands for a variable or type, as against naming a property, label or declaration. */
export function isReference(node: Node, parent: Node | undefined): boolean {
  if (!parent) return true;
  const { key, property, computed, id, label } = parent as unknown as Record<string, unknown>;
  if (key === node || property === node) return computed === true;
  if (parent.type === 'TSQualifiedName') return parent.left === node;
  // In a function type, a bare identifier is the name of a parameter.
  if ('parameters' in parent && (parent.parameters as Node[]).includes(node)) return false;
  return id !== node && label !== node;
}

export function namesInPattern(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'TSParameterProperty':
      return namesInPattern(pattern.parameter);
    case 'AssignmentPattern':
      return namesInPattern(pattern.left);
    case 'RestElement':
      return namesInPattern(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesInPattern);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesInPattern(part.type === 'ObjectProperty' ? part.value : part));
    default:
      return [];
  }
}

function namesDeclaredBy(statement: Node | null | undefined): string[] {
  if (statement?.type === 'VariableDeclaration') return statement.declarations.flatMap(({ id }) => namesInPattern(id));
  return statement?.type === 'FunctionDeclaration' ? namesInPattern(statement.id) : [];
}

const scopes = new WeakMap<Node, readonly string[]>();

/** The parameters, variables and functions that a node brings into scope. Classes are found by their name alone. */
function scopeOf(node: Node): readonly string[] {
  if (node.type === 'BlockStatement') return cached(scopes, node, () => node.body.flatMap(namesDeclaredBy));
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return namesDeclaredBy(node.left);
  if (node.type === 'ForStatement') return namesDeclaredBy(node.init);
  if (node.type === 'CatchClause') return namesInPattern(node.param);
  return 'params' in node ? cached(scopes, node, () => (node.params as Node[]).flatMap(namesInPattern)) : [];
}

export function isFunction(node: Node): node is FunctionNode {
  return 'params' in node && 'body' in node;
}

/** The function or block that declares a name. Undefined for a name of the top level. */
export function declaringScope(name: string, ancestors: readonly Node[]): Node | undefined {
  return ancestors.findLast((ancestor) => scopeOf(ancestor).includes(name));
}

/** The names that a piece of code takes from outside itself, `this` among them. */
export function freeNames(root: Node): string[] {
  const names = new Set<string>();
  walk(root, (node, ancestors) => {
    if (node.type === 'ThisExpression' || node.type === 'Super') names.add('this');
    if (node.type !== 'Identifier' || !isReference(node, ancestors.at(-1))) return;
    if (!declaringScope(node.name, ancestors)) names.add(node.name);
  });
  return [...names];
}
