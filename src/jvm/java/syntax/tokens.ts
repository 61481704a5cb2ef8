import type { Span } from '../../symbols/symbols';
import type { Word } from './facts';
import { CHARACTER, lex, NUMBER, STRING, WORD } from './lexer';

export interface Token extends Word {
  readonly kind: 'word' | 'string' | 'number' | 'character' | 'symbol';
  /** For a bracket, the index of the one that pairs with it; otherwise the token's own index. */
  readonly partner: number;
}

const KINDS: Readonly<Record<number, Token['kind']>> = {
  [WORD]: 'word',
  [STRING]: 'string',
  [NUMBER]: 'number',
  [CHARACTER]: 'character',
};
// Angle brackets stay single, as they may close type arguments.
const TWO_CHARACTERS = new Set('-> :: == != <= >= += -= *= /= %= &= |= ^= ++ -- && ||'.split(' '));

/** The tokens of a stretch of source, for annotations, types and layout. */
export function tokenize(text: string, span: Span = { start: 0, end: text.length }): Token[] {
  const { count, kinds, starts, ends } = lex(text, span.start, span.end);
  const tokens: { -readonly [Key in keyof Token]: Token[Key] }[] = [];
  const open: number[] = [];
  for (let index = 0; index < count; index++) {
    const kind = KINDS[kinds[index]!] ?? 'symbol';
    const start = starts[index]!;
    if (kind === 'symbol' && index + 1 < count && TWO_CHARACTERS.has(text.slice(start, start + 2))) index++;
    const token = { kind, start, end: ends[index]!, text: text.slice(start, ends[index]), partner: tokens.length };
    if (isOpener(token)) open.push(tokens.length);
    else if (isCloser(token) && open.length > 0) {
      token.partner = open.pop()!;
      tokens[token.partner]!.partner = tokens.length;
    }
    tokens.push(token);
  }
  return tokens;
}

function isOpener({ text }: Token): boolean {
  return text === '(' || text === '{' || text === '[';
}

function isCloser({ text }: Token): boolean {
  return text === ')' || text === '}' || text === ']';
}

/** The index of the first token that starts at or after `offset`. */
export function indexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index after the dotted name that starts at `first`. */
export function afterName(tokens: readonly Token[], first: number): number {
  let index = first + 1;
  while (tokens[index]?.text === '.' && tokens[index + 1]?.kind === 'word') index += 2;
  return index;
}

/** The index after the type arguments that start at `index`, or `index` if there are none. */
function afterTypeArguments(tokens: readonly Token[], index: number): number {
  if (tokens[index]?.text !== '<') return index;
  for (let at = index, depth = 0; at < tokens.length; at++) {
    const { text, kind } = tokens[at]!;
    if (text === '<') depth++;
    else if (text === '>' && --depth === 0) return at + 1;
    else if (kind !== 'word' && !'>,.?[]&@'.includes(text)) break;
  }
  return index;
}

export function joinTokens(tokens: readonly Token[], from = 0, to = tokens.length): string {
  let text = '';
  for (let index = from; index < to; index++) text += tokens[index]!.text;
  return text;
}

/** Token indexes: `from` is the first, `to` is one past the last. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export function spanOf(tokens: readonly Token[], { from, to }: Range): Span {
  return { start: tokens[from]!.start, end: tokens[to - 1]!.end };
}

/** Splits at the commas that are outside brackets and type arguments. */
export function splitAtCommas(tokens: readonly Token[], { from, to }: Range): Range[] {
  const parts: Range[] = [];
  let first = from;
  for (let index = from; index < to;) {
    const token = tokens[index]!;
    if (token.text === ',') {
      parts.push({ from: first, to: index });
      first = index + 1;
    }
    const followsType = token.text === '<' && /^[A-Z.]/.test(tokens[index - 1]?.text ?? '');
    const afterType = followsType ? afterTypeArguments(tokens, index) : index;
    const endsType = afterType > index && (tokens[index - 1]!.text === '.' || tokens[afterType]?.kind !== 'word');
    index = endsType ? afterType : Math.max(index, token.partner) + 1;
  }
  if (first < to) parts.push({ from: first, to });
  return parts;
}

/** The comma-separated parts inside the bracket at `open`. */
export function argumentsAt(tokens: readonly Token[], open: number): Range[] {
  return splitAtCommas(tokens, { from: open + 1, to: tokens[open]!.partner });
}

/** The value of a string literal token. */
export function stringValue(literal: string): string {
  const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', s: ' ' };
  return literal
    .slice(1, -1)
    .replace(/\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))/g, (_, hex, octal, other) =>
      other ? (escapes[other] ?? other) : String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8)),
    );
}

/** Every escape that JSON writes means the same in Java. */
export function stringLiteral(value: string): string {
  return JSON.stringify(value);
}
