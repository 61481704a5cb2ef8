import type { Node } from '@babel/types';
import type { Access } from './facts';
import { bare, isTransparent, keyOf, lineOf, nameOf, walk } from './tree';

/** The name of an access that may touch any member. */
export const ANY_MEMBER = '*';

/** Every mention of a member of `this` in a method's body or a property's value. */
export function readAccesses(root: Node): Access[] {
  const accesses: Access[] = [];
  walk(root, (node, ancestors) => {
    if (node.type === 'ClassBody' || node.type === 'ObjectMethod') return false;
    if (node.type !== 'ThisExpression' && node.type !== 'Super') return true;
    const outward = [...ancestors].reverse().filter((ancestor) => !isTransparent(ancestor));
    const inCallback = ancestors.some((ancestor) => ancestor !== root && ancestor.type.includes('Function'));
    for (const [name, kind] of touched(node, outward)) accesses.push({ name, kind, inCallback, line: lineOf(node) });
    return false;
  });
  return accesses;
}

function touched(self: Node, [parent, user]: readonly Node[]): [string, Access['kind']][] {
  if (parent?.type === 'MemberExpression' || parent?.type === 'OptionalMemberExpression') {
    if (bare(parent.object) !== self) return [];
    return [[keyOf(parent.property, parent.computed) ?? ANY_MEMBER, kindOf(parent, user)]];
  }
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') {
    return parent.id.properties.map((part) => [
      (part.type === 'ObjectProperty' && keyOf(part.key, part.computed)) || ANY_MEMBER,
      'read',
    ]);
  }
  // `const self = this` and `{ ...this }` hide which members are read.
  if (parent?.type === 'VariableDeclarator' || parent?.type === 'SpreadElement') return [[ANY_MEMBER, 'read']];
  const isBulk = parent?.type === 'CallExpression' && nameOf(parent.callee)?.join('.') === 'Object.assign';
  return isBulk ? [[ANY_MEMBER, 'write']] : [];
}

function kindOf(member: Node, user: Node | undefined): Access['kind'] {
  if (user?.type === 'AssignmentExpression' && bare(user.left) === member) return 'write';
  if (user?.type === 'CallExpression' && bare(user.callee) === member) return 'call';
  return user?.type === 'MemberExpression' && bare(user.object) === member ? 'dereference' : 'read';
}
