import type { SyntaxTrees } from '../grammar/syntax-tree';
import { AT, CLOSE_PAREN, type Cursor, OPEN_BRACE, OPEN_PAREN } from './cursor';
import { parseDeclarations } from './declarations';
import type { Declarations } from './facts';
import { STRING } from './lexer';
import type { MemberTokens, Outlined } from './outline';

/** The declarations of a file after an edit. tree-sitter checks the code in the members whose text is new. */
export function revisedDeclarations(trees: SyntaxTrees, previous: string, outlined: Outlined): Declarations {
  const { tokens, outline } = outlined;
  const unchecked = (outline.fault ? [] : freshMembers(previous, outlined)).filter(
    (member) => !hasPlainAnnotations(tokens, member, previous) || !hasValidCode(trees, tokens, member),
  );
  const members = unchecked.map((member) => textOf(tokens, member.first, member.last) + (member.opensType ? '}' : ''));
  const isFaulty = members.length > 0 && !trees.isValid(`class A {${members.join('\n')}}`);
  // The grammar lacks some of the newest Java; that is not the edit's fault.
  if (isFaulty && trees.isValid(previous)) {
    return {
      types: [],
      fault: { offset: tokens.start(unchecked[0]!.first), message: 'the new code is not valid Java' },
    };
  }
  return parseDeclarations(outlined);
}

function textOf(tokens: Cursor, first: number, last: number): string {
  return tokens.text.slice(tokens.start(first), tokens.end(last));
}

function freshMembers(previous: string, { tokens, members }: Outlined): MemberTokens[] {
  let searchFrom = 0;
  return members.filter(({ first, last }) => {
    const found = previous.indexOf(textOf(tokens, first, last), searchFrom);
    if (found !== -1) searchFrom = found;
    return found === -1;
  });
}

/** Parsing a declaration passes over the arguments of annotations. One string, or what was there before, is sound. */
function hasPlainAnnotations(tokens: Cursor, { first, last, code }: MemberTokens, previous: string): boolean {
  for (let at = first; at <= (code[0] ?? last); at++) {
    const open = tokens.kind(at) === AT ? tokens.lastOfName(at + 1) + 1 : -1;
    if (tokens.kind(open) !== OPEN_PAREN) continue;
    const isString = tokens.kind(open + 1) === STRING && tokens.kind(open + 2) === CLOSE_PAREN;
    const isPlainString = isString && !textOf(tokens, open, open + 2).includes('\\');
    if (!isPlainString && !previous.includes(textOf(tokens, at, tokens.partner(open)))) return false;
  }
  return true;
}

/** Whether it has no code, or one body that parses. The self-check goes on to read that body. */
function hasValidCode(trees: SyntaxTrees, tokens: Cursor, { last, code, opensType }: MemberTokens): boolean {
  if (code.length === 0) return true;
  const open = code[0]! - 1;
  if (opensType || code.length > 2 || tokens.kind(open) !== OPEN_BRACE || tokens.partner(open) !== last) return false;
  return !!trees.of(tokens.text, { start: tokens.start(open), end: tokens.end(last) }, 'block');
}
