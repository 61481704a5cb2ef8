import { afterName, afterTypeArguments, argumentsAt, joinTokens, type Range, type Token } from '../syntax/tokens';

const BLOCK_STATEMENTS = new Set(['{', 'if', 'for', 'while', 'try', 'switch', 'synchronized', 'class']);
const CONTINUATIONS = new Set(['else', 'catch', 'finally']);

/** The statements directly inside the brace at `open`. */
export function statementsIn(tokens: readonly Token[], open = 0): Range[] {
  const statements: Range[] = [];
  const close = tokens[open]!.partner;
  for (let from = open + 1, index = from; index < close; index++) {
    index = Math.max(index, tokens[index]!.partner);
    const { text } = tokens[index]!;
    const ends = text === ';' || (text === '}' && BLOCK_STATEMENTS.has(tokens[from]!.text));
    if (!ends || CONTINUATIONS.has(tokens[index + 1]!.text)) continue;
    statements.push({ from, to: index + 1 });
    from = index + 1;
  }
  return statements;
}

export interface Assignment {
  readonly field: string;
  readonly value: string;
}

/** Reads `this.a = b;` or `a = b;`. */
export function plainAssignment(tokens: readonly Token[], { from, to }: Range): Assignment | undefined {
  const first = tokens[from]!.text === 'this' && tokens[from + 1]!.text === '.' ? from + 2 : from;
  if (to - first !== 4 || tokens[first + 1]!.text !== '=' || tokens[first + 2]!.kind !== 'word') return undefined;
  const [field, value] = [tokens[first]!.text, tokens[first + 2]!.text];
  return first === from && field === value ? undefined : { field, value };
}

export interface Call {
  /** The index of the opening parenthesis. */
  readonly open: number;
  readonly arguments: readonly Range[];
}

export function callAt(tokens: readonly Token[], open: number): Call {
  return { open, arguments: argumentsAt(tokens, open) };
}

/** The `super(...)` or `this(...)` of a constructor body. Since Java 25 it need not come first. */
export function constructorCall(tokens: readonly Token[], keyword: 'super' | 'this'): Call | undefined {
  const statement = statementsIn(tokens).find(
    ({ from }) => tokens[from]!.text === keyword && tokens[from + 1]!.text === '(',
  );
  return statement && callAt(tokens, statement.from + 1);
}

export interface Creation extends Call {
  /** The index of `new`. */
  readonly keyword: number;
  readonly name: string;
  /** With its type arguments. */
  readonly type: string;
  readonly isAnonymous: boolean;
  /** One past the last token. */
  readonly to: number;
}

/** Reads the `new Type(...)` whose keyword is at `keyword`. */
export function creationAt(tokens: readonly Token[], keyword: number): Creation | undefined {
  if (tokens[keyword]?.text !== 'new' || tokens[keyword + 1]?.kind !== 'word') return undefined;
  const afterClass = afterName(tokens, keyword + 1);
  const open = afterTypeArguments(tokens, afterClass);
  if (tokens[open]?.text !== '(') return undefined;
  const next = tokens[open]!.partner + 1;
  const isAnonymous = tokens[next]?.text === '{';
  return {
    ...callAt(tokens, open),
    keyword,
    name: joinTokens(tokens, keyword + 1, afterClass),
    type: tokens
      .slice(keyword + 1, open)
      .map(({ text }) => text)
      .join(' '),
    isAnonymous,
    to: isAnonymous ? tokens[next]!.partner + 1 : next,
  };
}

/** The name that an argument consists of, if that is all it is. */
export function soleWord(tokens: readonly Token[], { from, to }: Range): string | undefined {
  return to - from === 1 && tokens[from]!.kind === 'word' ? tokens[from]!.text : undefined;
}
