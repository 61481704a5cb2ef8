import { NONE, trimmed } from '../../../support/collections';
import type { Span } from '../../symbols/symbols';
import { hashOf } from '../../symbols/word-filter';
import { KEYWORDS, MODIFIERS, PRIMITIVES } from '../grammar/keywords';
import { AT, CLOSE_PAREN, COMMA, type Cursor, DOT, GREATER, LESS, OPEN_BRACKET, OPEN_PAREN } from './cursor';
import type { Annotated, AnnotationFacts, ParameterFacts, SyntaxFault, TypeParameterFacts, Word } from './facts';
import { code, WORD } from './lexer';

const CLOSE_BRACKET = code(']');
const QUESTION_MARK = code('?');
const AMPERSAND = code('&');
const MINUS = code('-');

/** Shortened to what the engine stores as small integers. */
const KEYWORD_HASHES = new Set([...KEYWORDS, 'non', 'sealed'].map((word) => hashOf(word) >> 2));

export class InvalidDeclaration extends Error {
  constructor(readonly fault: SyntaxFault) {
    super(fault.message);
  }
}

/** What precedes a declaration's type or keyword. */
export type Head = Omit<Annotated, 'end'>;

/** Reads the parts that declarations are made of, from `at` on. It throws `InvalidDeclaration`. */
export class SignatureReader {
  at = 0;

  constructor(private readonly tokens: Cursor) {}

  /** Where the last token that was read ends. */
  get end(): number {
    return this.tokens.end(this.at - 1);
  }

  sees(kind: number): boolean {
    return this.tokens.kind(this.at) === kind;
  }

  take(kind: number): boolean {
    const isThere = this.sees(kind);
    if (isThere) this.at++;
    return isThere;
  }

  takeWord(word: string): boolean {
    return this.tokens.is(this.at, word) && this.take(WORD);
  }

  expect(kind: number): void {
    if (this.take(kind)) return;
    throw new InvalidDeclaration({ offset: this.end, message: `a '${String.fromCharCode(kind)}' is missing` });
  }

  fail(): never {
    const offset = this.tokens.start(Math.min(this.at, this.tokens.lexed.count - 1));
    throw new InvalidDeclaration({ offset, message: 'this declaration is not valid Java' });
  }

  /** Passes over a bracket and all within it. */
  brackets(open: number): Span {
    this.expect(open);
    const start = this.tokens.start(this.at - 1);
    this.at = this.tokens.skip(this.at - 1);
    return { start, end: this.end };
  }

  name(): Word {
    this.skipName();
    return this.wordFrom(this.at - 1);
  }

  head(): Head {
    const start = this.tokens.start(this.at);
    const annotations: AnnotationFacts[] = [];
    const modifiers: Word[] = [];
    for (;;) {
      const first = this.at;
      if (this.seesAnnotation()) annotations.push(this.annotation());
      else if (this.takeModifier()) modifiers.push(this.wordFrom(first));
      else return { start, annotations: trimmed(annotations), modifiers: trimmed(modifiers) };
    }
  }

  type(): Word {
    this.skipAnnotations();
    const first = this.at;
    this.skipType();
    return this.wordFrom(first);
  }

  types(): string[] {
    const types: string[] = [];
    do types.push(this.type().text);
    while (this.take(COMMA));
    return types;
  }

  /** The text of any pairs of square brackets. */
  dimensions(): string {
    let first: number | undefined;
    for (;;) {
      const before = this.at;
      this.skipAnnotations();
      if (!this.take(OPEN_BRACKET)) {
        this.at = before;
        return first === undefined ? '' : this.wordFrom(first).text;
      }
      first ??= this.at - 1;
      this.expect(CLOSE_BRACKET);
    }
  }

  typeParameters(): readonly TypeParameterFacts[] {
    if (!this.take(LESS)) return NONE;
    const parameters: TypeParameterFacts[] = [];
    do {
      this.skipAnnotations();
      parameters.push({ name: this.name().text, bound: this.takeWord('extends') ? this.type().text : undefined });
      while (this.take(AMPERSAND)) this.skipType();
    } while (this.take(COMMA));
    this.expect(GREATER);
    return trimmed(parameters);
  }

  parameters(): readonly ParameterFacts[] {
    this.expect(OPEN_PAREN);
    if (this.take(CLOSE_PAREN)) return NONE;
    const parameters: ParameterFacts[] = [];
    do {
      const { start, annotations, modifiers } = this.head();
      const written = this.type().text;
      if (this.takeReceiver()) continue;
      const isVarargs = this.takeEllipsis();
      const name = this.name();
      const type = written + (isVarargs ? '[]' : this.dimensions());
      parameters.push({ start, end: this.end, annotations, modifiers, name, type, isVarargs });
    } while (this.take(COMMA));
    this.expect(CLOSE_PAREN);
    return trimmed(parameters);
  }

  /** Takes what `parameters` does, and keeps nothing. A test holds the two to one grammar. */
  skipParameters(): void {
    this.expect(OPEN_PAREN);
    if (this.take(CLOSE_PAREN)) return;
    do {
      do this.skipAnnotations();
      while (this.takeModifier());
      this.skipType();
      if (this.takeReceiver()) continue;
      const isVarargs = this.takeEllipsis();
      this.skipName();
      if (!isVarargs) this.dimensions();
    } while (this.take(COMMA));
    this.expect(CLOSE_PAREN);
  }

  private takeEllipsis(): boolean {
    this.skipAnnotations();
    return this.take(DOT) && ((this.take(DOT) && this.take(DOT)) || this.fail());
  }

  /** `this` or `Outer.this`, which only carries annotations and is no parameter. */
  private takeReceiver(): boolean {
    const last = this.tokens.lastOfName(this.at);
    const isReceiver = this.tokens.is(last, 'this');
    if (isReceiver) this.at = last + 1;
    return isReceiver;
  }

  /** The next word if it may be a keyword, or else ''. Most words need never be cut from the text. */
  private keyword(): string {
    const { tokens, at } = this;
    return this.sees(WORD) && KEYWORD_HASHES.has(tokens.lexed.hashes[at]! >> 2) ? tokens.word(at) : '';
  }

  private skipName(): void {
    const isKeyword = KEYWORDS.has(this.keyword());
    if (!this.take(WORD) || isKeyword) this.fail();
  }

  private takeModifier(): boolean {
    const { tokens } = this;
    const word = this.keyword();
    const next = tokens.kind(this.at + 1);
    if (word === 'non' && next === MINUS && tokens.is(this.at + 2, 'sealed')) this.at += 3;
    else if (MODIFIERS.has(word) || (word === 'sealed' && next !== DOT)) this.at++;
    else return false;
    return true;
  }

  private skipType(): void {
    const { tokens } = this;
    this.skipAnnotations();
    if (PRIMITIVES.has(this.keyword())) this.at++;
    else {
      do {
        this.skipAnnotations();
        this.skipName();
        if (this.take(LESS)) this.skipTypeArguments();
      } while (tokens.kind(this.at + 1) !== DOT && this.take(DOT));
    }
    this.dimensions();
  }

  private skipTypeArguments(): void {
    do {
      this.skipAnnotations();
      if (!this.take(QUESTION_MARK) || this.takeWord('extends') || this.takeWord('super')) this.skipType();
    } while (this.take(COMMA));
    this.expect(GREATER);
  }

  private seesAnnotation(): boolean {
    return this.sees(AT) && !this.tokens.is(this.at + 1, 'interface');
  }

  private skipAnnotations(): void {
    while (this.seesAnnotation()) this.skipAnnotation();
  }

  private skipAnnotation(): void {
    this.at++;
    if (!this.sees(WORD)) this.fail();
    this.at = this.tokens.afterAnnotation(this.at - 1);
  }

  private annotation(): AnnotationFacts {
    const { tokens } = this;
    const { at } = this;
    this.skipAnnotation();
    const lastOfName = tokens.lastOfName(at + 1);
    const hasArguments = this.at > lastOfName + 1;
    return {
      start: tokens.start(at),
      end: this.end,
      name: tokens.name(at + 1, lastOfName),
      arguments: hasArguments ? { start: tokens.end(lastOfName + 1), end: tokens.start(this.at - 1) } : undefined,
    };
  }

  private wordFrom(first: number): Word {
    return { start: this.tokens.start(first), end: this.end, text: this.tokens.between(first, this.at - 1) };
  }
}
