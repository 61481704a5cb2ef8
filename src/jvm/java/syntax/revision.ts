import type { Parser } from 'web-tree-sitter';
import { parseDeclarations } from './declarations';
import type { Declarations } from './facts';
import type { Outlined } from './outline';

/** The declarations of a file after an edit. tree-sitter checks the members whose text is new, with all their code. */
export function revisedDeclarations(parser: Parser, previous: string, outlined: Outlined): Declarations {
  const fresh = outlined.outline.fault ? [] : freshMembers(previous, outlined);
  const isFaulty = fresh.length > 0 && hasError(parser, `class A {${fresh.map(({ code }) => code).join('\n')}}`);
  // The grammar lacks some of the newest Java; that is not the edit's fault.
  if (isFaulty && !hasError(parser, previous)) {
    return { types: [], fault: { offset: fresh[0]!.start, message: 'the new code is not valid Java' } };
  }
  return parseDeclarations(outlined);
}

function freshMembers(previous: string, { tokens, members }: Outlined): { start: number; code: string }[] {
  const fresh = [];
  let searchFrom = 0;
  for (const { first, last, opensType } of members) {
    const start = tokens.start(first);
    const text = tokens.text.slice(start, tokens.end(last));
    const found = previous.indexOf(text, searchFrom);
    if (found !== -1) searchFrom = found;
    // A plain field has nothing that parsing its declaration does not check.
    else if (/[=({]/.test(text)) fresh.push({ start, code: opensType ? `${text}}` : text });
  }
  return fresh;
}

function hasError(parser: Parser, text: string): boolean {
  const tree = parser.parse(text)!;
  const result = tree.rootNode.hasError;
  tree.delete();
  return result;
}
