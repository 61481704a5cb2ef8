import type { Class, Node } from '@babel/types';
import { nameOfClass } from '../readers/read-class';
import type { Name } from '../syntax/facts';
import { ANY_KEY, extend, INSTANCE, type Reference } from '../syntax/flow-facts';
import { declaringScope, isTransparent, keyOf } from '../syntax/tree';

/** The variable that a name means among these ancestors. */
export function variable(name: string, ancestors: readonly Node[]): Reference {
  const scope = declaringScope(name, ancestors);
  return { root: scope ? `${name}@${scope.start}` : name, path: [] };
}

export function unnamed({ start, end }: Node): Reference {
  return { root: `@${start}-${end}`, path: [] };
}

export function named([root, ...path]: Name): Reference {
  return { root: root!, path };
}

export function classReference(node: Class, parent: Node | undefined): Reference {
  const name = nameOfClass(node, parent);
  return name.startsWith('(') ? unnamed(node) : named([name]);
}

/** The member `key` of each owner. A computed one may as well be an element, which has no step of its own. */
export function membersOf(owners: readonly Reference[], key: string | undefined): Reference[] {
  return owners.flatMap((owner) => (key === undefined ? [owner, extend(owner, ANY_KEY)] : [extend(owner, key)]));
}

/** Where the value of an expression may come from. */
export function referencesIn(node: Node | null | undefined, ancestors: readonly Node[]): Reference[] {
  const inside = (...parts: Node[]): Reference[] => parts.flatMap((part) => referencesIn(part, ancestors));
  switch (node?.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return [variable(node.name, ancestors)];
    case 'ThisExpression':
    case 'Super':
      return ownersAt(ancestors);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return membersOf(inside(node.object), keyOf(node.property, node.computed)).slice(0, MOST_REFERENCES);
    case 'JSXMemberExpression':
      return membersOf(inside(node.object), node.property.name);
    case 'ConditionalExpression':
      return inside(node.consequent, node.alternate);
    case 'LogicalExpression':
      return inside(node.left, node.right);
    case 'AssignmentExpression':
      return inside(node.right);
    case 'SequenceExpression':
      return inside(node.expressions.at(-1)!);
    case 'AwaitExpression':
    case 'SpreadElement':
      return inside(node.argument);
    default:
      if (node && isTransparent(node)) return inside(node.expression);
      return node && UNNAMED.test(node.type) ? [unnamed(node)] : [];
  }
}

const UNNAMED = /^(?:Array|Object|Class|(?:Arrow)?Function|(?:Optional)?Call|New)Expression$/;
/** Each computed member doubles the list. */
const MOST_REFERENCES = 32;

/** What `this` is: an instance, a class, or an object literal. */
function ownersAt(ancestors: readonly Node[]): Reference[] {
  const at = ancestors.findLastIndex(({ type }) => /^(?:ClassBody|ObjectMethod|Function\w+)$/.test(type));
  if (ancestors[at]?.type === 'ObjectMethod') return [unnamed(ancestors[at - 1]!)];
  if (ancestors[at]?.type !== 'ClassBody') return [];
  return [holderOf(ancestors[at + 1]!, classReference(ancestors[at - 1] as Class, ancestors[at - 2]))];
}

/** The class for a static member, and its instances for any other. */
export function holderOf(member: Node, owner: Reference): Reference {
  const isStatic = member.type === 'StaticBlock' || ('static' in member && member.static);
  return isStatic ? owner : extend(owner, INSTANCE);
}
