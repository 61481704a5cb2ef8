import type { Parser } from 'web-tree-sitter';
import type { SyntaxFault } from '../facts';
import type { Outlined } from './outline';

/** Parses, code and all, each member whose text `before` does not have. */
export function faultInNewMembers(
  parser: Parser,
  before: string,
  { tokens, members }: Outlined,
): SyntaxFault | undefined {
  const fresh: string[] = [];
  let offset = 0;
  let searchFrom = 0;
  for (const { first, last, opensType } of members) {
    const text = tokens.text.slice(tokens.start(first), tokens.end(last));
    const found = before.indexOf(text, searchFrom);
    if (found !== -1) searchFrom = found;
    else {
      offset ||= tokens.start(first);
      fresh.push(opensType ? `${text}}` : text);
    }
  }
  // The grammar lacks some of the newest Java; that is not the edit's fault.
  const isFaulty = fresh.length > 0 && hasError(parser, `class A {${fresh.join('\n')}}`) && !hasError(parser, before);
  return isFaulty ? { offset, message: 'the new code is not valid Java' } : undefined;
}

function hasError(parser: Parser, text: string): boolean {
  const tree = parser.parse(text)!;
  const result = tree.rootNode.hasError;
  tree.delete();
  return result;
}
