import {
  CLOSE_BRACE,
  CLOSE_PAREN,
  COLON,
  COMMA,
  type Cursor,
  DOT,
  EQUALS,
  OPEN_BRACE,
  OPEN_PAREN,
  SEMICOLON,
} from './cursor';
import type { SyntaxFault } from './facts';
import { CHARACTER, code, NUMBER, STRING, WORD } from './lexer';

const MERGE_MARKER = /^(?:<{7}|>{7})(?: |$)/m;
const NEEDS_OPERAND = new Uint8Array(128);
for (const operator of '=&|!/%^.') NEEDS_OPERAND[code(operator)] = 1;
const STRAY = new Uint8Array(128);
for (const character of '#`') STRAY[code(character)] = 1;

/**
 * Token sequences that no Java program has. Most method bodies are never parsed, so this is what notices
 * a half-typed statement in one. It never objects to valid code.
 */
export function findStatementFault(tokens: Cursor): SyntaxFault | undefined {
  const { count, kinds } = tokens.lexed;
  for (let index = 0; index < count; index++) {
    const kind = kinds[index]!;
    if (kind === WORD) continue;
    const next = kinds[index + 1];
    let message: string | undefined;
    if (STRAY[kind]) message = `'${tokens.word(index)}' is not Java`;
    else if (NEEDS_OPERAND[kind] || kind === COMMA) {
      const ends = next === CLOSE_PAREN || (kind !== COMMA && (next === SEMICOLON || next === CLOSE_BRACE));
      if (ends) message = `something is missing after '${tokens.word(index)}'`;
      else if (kind === EQUALS && next === EQUALS && kinds[index + 2] === EQUALS) message = "'===' is not Java";
    } else if (kind === STRING || kind === NUMBER || kind === CHARACTER) {
      if (next === WORD && !tokens.is(index + 1, 'instanceof') && !tokens.is(index + 1, 'when')) {
        message = "a ';' or an operator is missing";
      }
    } else if (kind === CLOSE_BRACE && endsWithoutSemicolon(tokens, index)) {
      return { offset: tokens.start(index - 1), message: "a ';' is missing" };
    } else if (kind === OPEN_PAREN && (next === COMMA || next === DOT) && kinds[index + 2] !== NUMBER) {
      message = "something is missing after '('";
    }
    if (message) return { offset: tokens.start(index), message };
  }
  return undefined;
}

function endsWithoutSemicolon(tokens: Cursor, close: number): boolean {
  const last = tokens.kind(close - 1);
  if (last === SEMICOLON || last === CLOSE_BRACE || last === OPEN_BRACE || last === COLON) return false;
  // Initializers and enum bodies may end like that, but neither follows a parenthesis.
  return tokens.kind(tokens.partner(close) - 1) === CLOSE_PAREN;
}

/** Explains a fault better when the file is in the middle of a merge. */
export function preferMergeMarker(text: string, fault: SyntaxFault): SyntaxFault {
  const marker = MERGE_MARKER.exec(text);
  return marker ? { offset: marker.index, message: 'it has merge conflict markers' } : fault;
}
