import { enclosingBracket, isCloser, type Token } from '../syntax/tokens';
import { creationAt } from './statements';

const BEFORE_EXPRESSION = new Set('return throw else case assert yield do new instanceof'.split(' '));
const ASSIGNS = /^(?:[-+*/%&|^]?=|\+\+|--)$/;

/** Whether the word at `index` is the name in a declaration of a variable or a lambda parameter. */
export function declaresVariable(tokens: readonly Token[], index: number): boolean {
  const [before, after] = [tokens[index - 1], tokens[index + 1]?.text ?? ''];
  if (after === '->') return true;
  if (!before || after === '(') return false;
  if (before.kind === 'word') return !BEFORE_EXPRESSION.has(before.text);
  if (before.text === '>' || before.text === ']') {
    return ['=', ';', ':', ','].includes(after) && followsType(tokens, index);
  }
  if (before.text !== '(' && before.text !== ',') return false;
  const open = tokens[enclosingBracket(tokens, index)];
  if (before.text === ',' && after === '=' && open?.text === '{') {
    return tokens[enclosingBracket(tokens, index) - 1]?.text !== ']';
  }
  return open?.text === '(' && tokens[open.partner + 1]?.text === '->';
}

function followsType(tokens: readonly Token[], index: number): boolean {
  const inside = tokens[index - 2]?.text ?? '';
  return tokens[index - 1]!.text === ']' ? inside === '[' : /^[A-Z>?\]]/.test(inside) && !/^[A-Z_\d]{2,}$/.test(inside);
}

/** Whether the word at `index` can mean a field of `this`: it is bare or follows `this.` or `super.`. */
export function isOwnMember(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1]?.text;
  if (before !== '.' && before !== '::') return true;
  const receiver = tokens[index - 2]?.text;
  return receiver === 'this' || receiver === 'super';
}

export function isAssignedAt(tokens: readonly Token[], index: number): boolean {
  const isParenthesized =
    tokens[index + 1]?.text === ')' && /^[;{}]$/.test(tokens[tokens[index + 1]!.partner - 1]?.text ?? '');
  if (ASSIGNS.test(tokens[index + (isParenthesized ? 2 : 1)]?.text ?? '')) return true;
  const before = tokens[tokens[index - 1]?.text === '.' ? index - 3 : index - 1]?.text;
  return before === '++' || before === '--';
}

export function isCallAt(tokens: readonly Token[], index: number): boolean {
  return tokens[index + 1]?.text === '(' || tokens[index - 1]?.text === '::';
}

/** When the code at a token runs: with the code around it, or whenever a lambda or an anonymous class is called. */
export type Timing = 'now' | 'lambda' | 'anonymous-class';

export function timings(tokens: readonly Token[]): Timing[] {
  const result = new Array<Timing>(tokens.length).fill('now');
  const mark = (from: number, to: number, timing: Timing): void => {
    for (let index = from; index < to; index++) if (result[index] === 'now') result[index] = timing;
  };
  tokens.forEach((token, index) => {
    if (token.text === '->' && !isSwitchArrow(tokens, index)) mark(index, endOfExpression(tokens, index), 'lambda');
    const creation = creationAt(tokens, index);
    if (!creation?.isAnonymous) return;
    // Only its methods wait; its field initializers and initializer blocks run at once.
    for (
      let at = tokens[creation.open]!.partner + 2;
      at < creation.to - 1;
      at = Math.max(at, tokens[at]!.partner) + 1
    ) {
      const isMethodBody = tokens[at]!.text === '{' && !['{', '}', ';', '=', ']'].includes(tokens[at - 1]!.text);
      if (isMethodBody) mark(at, tokens[at]!.partner, 'anonymous-class');
    }
  });
  return result;
}

function isSwitchArrow(tokens: readonly Token[], arrow: number): boolean {
  const brace = enclosingBracket(tokens, arrow);
  const before = tokens[brace - 1];
  return tokens[brace]?.text === '{' && before?.text === ')' && tokens[before.partner - 1]?.text === 'switch';
}

function endOfExpression(tokens: readonly Token[], from: number): number {
  let index = from;
  for (
    let token = tokens[index];
    token && !isCloser(token) && token.text !== ';' && token.text !== ',';
    token = tokens[index]
  ) {
    index = Math.max(index, token.partner) + 1;
  }
  return index;
}

/** Whether `word` stands in the text as a whole word, perhaps in a comment or a string. */
export function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!/[\w$]/.test((text[at - 1] ?? '') + (text[at + word.length] ?? ''))) return true;
  }
  return false;
}

/** Whether the bare name at `index` means a local variable that is declared in a block around it. */
export function isLocalVariable(tokens: readonly Token[], index: number, from: number): boolean {
  const { text } = tokens[index]!;
  for (let at = index - 1; at > from; at = Math.min(at, tokens[at]!.partner) - 1) {
    if (tokens[at]!.text === text && declaresVariable(tokens, at)) return tokens[index - 1]!.text !== '.';
  }
  return false;
}
