import type { Node } from '@babel/types';
import { type Access, ANY_MEMBER } from '../syntax/facts';
import { bare, calledName, isTransparent, keyOf, lineOf, nameOf, walk } from '../syntax/tree';

/** What always evaluates its parts. */
const UNCONDITIONAL = /^(?:ExpressionStatement|VariableDeclarat\w+)$/;

/** Every mention of a member of `this` in a method's body, a parameter or a property's value. */
export function readAccesses(root: Node): Access[] {
  const accesses: Access[] = [];
  let firstPause = Infinity;
  walk(root, (node, ancestors) => {
    if (node.type === 'ClassBody' || node.type === 'ObjectMethod' || isRebinding(node)) return false;
    if (node.type === 'AwaitExpression' && ancestors.every((one) => one === root || UNCONDITIONAL.test(one.type))) {
      firstPause = Math.min(firstPause, node.end!);
    }
    if (node.type !== 'ThisExpression' && node.type !== 'Super') return true;
    const outward = [...ancestors].reverse().filter((ancestor) => !isTransparent(ancestor));
    const inCallback =
      ancestors.some((one) => one !== root && one.type.includes('Function')) || node.start! >= firstPause;
    for (const [name, kind] of touched(node, outward)) accesses.push({ name, kind, inCallback, line: lineOf(node) });
    return false;
  });
  return accesses;
}

function ownMember(node: Node): string | undefined {
  const isOwn = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isOwn ? keyOf(node.property, node.computed) : undefined;
}

/** `this.run = this.run.bind(this)`, which runs nothing. */
function isRebinding(node: Node): boolean {
  if (node.type !== 'AssignmentExpression' || node.right.type !== 'CallExpression') return false;
  const { callee, arguments: args } = node.right;
  const isBind = callee.type === 'MemberExpression' && calledName(callee) === 'bind' && args.length === 1;
  return isBind && ownMember(node.left) !== undefined && ownMember(node.left) === ownMember(callee.object);
}

function touched(self: Node, [parent, user]: readonly Node[]): [string, Access['kind']][] {
  switch (parent?.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      if (bare(parent.object) !== self) return [];
      return [[keyOf(parent.property, parent.computed) ?? ANY_MEMBER, kindOf(parent, user)]];
    case 'VariableDeclarator':
      return takenBy(parent.id);
    case 'AssignmentExpression':
      return parent.left.type === 'MemberExpression' ? [] : takenBy(parent.left);
    case 'BinaryExpression':
      return parent.operator === 'in' ? [[keyOf(parent.left, true) ?? ANY_MEMBER, 'read']] : [];
    case 'SpreadElement':
      return [[ANY_MEMBER, 'read']];
    case 'CallExpression': {
      const callee = nameOf(parent.callee)?.join('.') ?? '';
      if (/^Object\.(?:keys|values|entries)$|^JSON\.stringify$/.test(callee)) return [[ANY_MEMBER, 'read']];
      return callee === 'Object.assign' ? [[ANY_MEMBER, 'write']] : [];
    }
    default:
      return [];
  }
}

/** What a pattern takes out of `this`. A plain `self = this` hides which members are read. */
function takenBy(pattern: Node): [string, 'read'][] {
  if (pattern.type !== 'ObjectPattern') return [[ANY_MEMBER, 'read']];
  return pattern.properties.map((part) => [
    (part.type === 'ObjectProperty' && keyOf(part.key, part.computed)) || ANY_MEMBER,
    'read',
  ]);
}

function kindOf(member: Node, user: Node | undefined): Access['kind'] {
  if (user?.type === 'AssignmentExpression' && bare(user.left) === member) return 'write';
  if (user?.type === 'CallExpression' && bare(user.callee) === member) return 'call';
  if (user?.type !== 'MemberExpression' || bare(user.object) !== member) return 'read';
  return /^(?:call|apply)$/.test(calledName(user) ?? '') ? 'call' : 'dereference';
}
