import type { Class, ClassMethod, Node } from '@babel/types';
import type { ASTNode } from 'jscodeshift';
import { loadJscodeshift } from '../syntax/lazy-libraries';
import { bare, keyOf, lineOf } from '../syntax/tree';

// Questions that few classes raise, asked of jscodeshift's collections. A look at the text comes first, so
// that a project without such a class does not wait for jscodeshift to load.

/** The line of a `new this()` or `new this.constructor()`. */
export function selfCreation(node: Class, text: string): number | undefined {
  if (!/new\s*\(*\s*(?:<[^>]*>\s*)?this\b/.test(text.slice(node.start!, node.end!))) return undefined;
  const j = loadJscodeshift();
  const [creation] = j(node.body as ASTNode)
    .find(j.NewExpression, ({ callee }) => isOwnClass(bare(callee as Node)))
    .nodes();
  return creation && lineOf(creation as Node);
}

function isOwnClass(callee: Node): boolean {
  const viaConstructor = callee.type === 'MemberExpression' && keyOf(callee.property) === 'constructor';
  return bare(viaConstructor ? callee.object : callee).type === 'ThisExpression';
}

/** Whether a constructor can give its caller something other than the object that it built. */
export function returnsOther(method: ClassMethod, text: string): boolean {
  if (!/\breturn\b(?!;)/.test(text.slice(method.body.start!, method.end!))) return false;
  const j = loadJscodeshift();
  return j(method.body as ASTNode)
    .find(j.ReturnStatement, ({ argument }) => !!argument && argument.type !== 'ThisExpression')
    .some((statement) => j(statement).closest(j.Function).size() === 0);
}
