import { trimmed } from '../../../support/collections';
import type { TypeUse } from '../../symbols/symbols';
import { addWord, emptyWordFilter, type WordFilter } from '../../symbols/word-filter';
import {
  AT,
  CLOSE_PAREN,
  COMMA,
  Cursor,
  DOT,
  EQUALS,
  GREATER,
  LESS,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  SEMICOLON,
} from './cursor';
import type { ImportFacts, JavaOutline, Word } from './facts';
import { code, lex, WORD } from './lexer';
import { type PlainHeader, readPlainHeader } from './plain-header';
import { findStatementFault, preferMergeMarker } from './statement-faults';
import { findQualifiedNames, findTypeUses } from './type-uses';

/** One member of a type, or the header of a nested type, as token indexes. */
export interface MemberTokens {
  readonly first: number;
  readonly last: number;
  /** Pairs of first and last token of what is code rather than declaration: bodies, initializers, enum constants. */
  readonly code: readonly number[];
  readonly opensType?: boolean;
}

export interface Outlined {
  readonly outline: JavaOutline;
  /** Valid until the next file is lexed. */
  readonly tokens: Cursor;
  readonly members: readonly MemberTokens[];
}

const STAR = code('*');
const QUESTION_MARK = code('?');

/** The tokens and members of a file whose outline is known. */
export function outlineAgain(text: string, outline: JavaOutline): Outlined {
  const { packageName, packageEnd, imports } = outline;
  const tokens = new Cursor(text, lex(text, imports.at(-1)?.end ?? packageEnd));
  const walk = new Walk(tokens, { packageName, packageEnd, imports: [] });
  if (!outline.fault) walk.body(walk.header(), tokens.lexed.count, '');
  return { outline, tokens, members: walk.members };
}

export function outlineFile(text: string): Outlined {
  const header = readPlainHeader(text);
  const tokens = new Cursor(text, lex(text, header.end));
  const walk = new Walk(tokens, header);
  const fault = tokens.lexed.fault ?? findStatementFault(tokens);
  // Without paired brackets there is no structure to walk.
  const afterHeader = walk.header();
  if (!tokens.lexed.fault) walk.body(afterHeader, tokens.lexed.count, '');
  const outline: JavaOutline = {
    packageName: walk.packageName,
    packageEnd: walk.packageEnd,
    imports: trimmed(walk.imports),
    typeNames: trimmed(walk.typeNames),
    fullTypeNames: walk.typeNames.map((name) => (walk.packageName ? [walk.packageName, name].join('.') : name)),
    supertypeNames: trimmed(walk.supertypeNames),
    annotationNames: [...walk.annotationNames],
    typeAnnotationNames: trimmed(walk.typeAnnotationNames),
    hasInterface: walk.hasInterface,
    hasAnnotationType: walk.hasAnnotationType,
    uses: findTypeUses(tokens).concat(walk.localSubclasses),
    qualifiedNames: findQualifiedNames(tokens, afterHeader),
    localAnnotations: trimmed(walk.localAnnotations),
    words: wordFilter(tokens, header),
    fault: fault && preferMergeMarker(text, fault),
  };
  return { outline, tokens, members: walk.members };
}

function wordFilter({ lexed: { count, kinds, hashes } }: Cursor, header: PlainHeader): WordFilter {
  const filter = emptyWordFilter();
  for (const line of header.hashes) for (const hash of line) addWord(filter, hash);
  for (let index = 0; index < count; index++) if (kinds[index] === WORD) addWord(filter, hashes[index]!);
  return filter;
}

class Walk {
  packageName: string;
  packageEnd: number;
  hasInterface = false;
  hasAnnotationType = false;
  readonly imports: ImportFacts[];
  readonly typeNames: string[] = [];
  readonly supertypeNames: string[] = [];
  readonly annotationNames = new Set<string>();
  readonly typeAnnotationNames: string[] = [];
  readonly localSubclasses: TypeUse[] = [];
  readonly localAnnotations: Word[] = [];
  readonly members: MemberTokens[] = [];

  /** `before` is what precedes the tokens. */
  constructor(
    private readonly tokens: Cursor,
    before: Pick<PlainHeader, 'packageName' | 'packageEnd' | 'imports'>,
  ) {
    this.packageName = before.packageName;
    this.packageEnd = before.packageEnd;
    this.imports = before.imports;
  }

  /** Reads what is left of the package and the imports, and returns the index after them. */
  header(): number {
    const { tokens } = this;
    let index = 0;
    let afterAnnotations = 0;
    while (tokens.kind(afterAnnotations) === AT) afterAnnotations = tokens.afterAnnotation(afterAnnotations);
    if (tokens.is(afterAnnotations, 'package') && this.packageEnd === 0 && this.imports.length === 0) {
      const last = tokens.lastOfName(afterAnnotations + 1);
      if (tokens.kind(last + 1) !== SEMICOLON) return 0;
      this.packageName = tokens.name(afterAnnotations + 1, last);
      this.packageEnd = tokens.end(last + 1);
      index = last + 2;
    }
    for (;;) {
      while (tokens.kind(index) === SEMICOLON) index++;
      if (!tokens.is(index, 'import')) return index;
      const isStatic = tokens.is(index + 1, 'static');
      const isModule = tokens.is(index + 1, 'module') && tokens.kind(index + 2) === WORD;
      const first = index + (isStatic || isModule ? 2 : 1);
      const last = tokens.lastOfName(first);
      const hasStar = tokens.kind(last + 1) === DOT && tokens.kind(last + 2) === STAR;
      const semicolon = last + (hasStar ? 3 : 1);
      if (tokens.kind(semicolon) !== SEMICOLON) return index;
      // A module's packages are not known, so its name stands for a wildcard that matches no package.
      const name = isModule ? `module ${tokens.name(first, last)}` : tokens.name(first, last);
      const isWildcard = hasStar || isModule;
      const simpleName = isWildcard ? '*' : tokens.word(last);
      this.imports.push({
        name,
        simpleName,
        isStatic,
        isWildcard,
        start: tokens.start(index),
        end: tokens.end(semicolon),
      });
      index = semicolon + 1;
    }
  }

  body(from: number, to: number, outer: string): void {
    for (let index = from; index < to;) index = this.member(index, to, outer);
  }

  private member(first: number, to: number, outer: string): number {
    const { tokens } = this;
    const code: number[] = [];
    let depth = 0;
    let index = first;
    while (index < to) {
      const kind = tokens.kind(index);
      if (kind === AT && !tokens.is(index + 1, 'interface')) index = this.annotation(index);
      else if (kind === WORD && depth === 0 && this.startsType(index)) return this.type(first, index, to, outer, code);
      else if (kind === EQUALS || (kind === WORD && index > first && this.startsDefaultValue(index))) {
        index = this.initializer(index + 1, to, code);
      } else if (kind === OPEN_BRACE) {
        this.code(index + 1, tokens.partner(index) - 1, code);
        index = tokens.skip(index);
        break;
      } else {
        if (kind === OPEN_PAREN) depth++;
        else if (kind === CLOSE_PAREN) depth--;
        index++;
        if (kind === SEMICOLON) break;
      }
    }
    this.members.push({ first, last: Math.min(index, to) - 1, code });
    return index;
  }

  private startsType(index: number): boolean {
    const { tokens } = this;
    if (tokens.kind(index + 1) !== WORD) return false;
    if (tokens.is(index, 'class') || tokens.is(index, 'interface') || tokens.is(index, 'enum')) return true;
    return tokens.is(index, 'record') && (tokens.kind(index + 2) === OPEN_PAREN || tokens.kind(index + 2) === LESS);
  }

  private startsDefaultValue(index: number): boolean {
    return (
      this.tokens.kind(index - 2) === OPEN_PAREN &&
      this.tokens.kind(index - 1) === CLOSE_PAREN &&
      this.tokens.is(index, 'default')
    );
  }

  private type(first: number, keyword: number, to: number, outer: string, code: number[]): number {
    const { tokens } = this;
    const name = outer + tokens.word(keyword + 1);
    this.typeNames.push(name);
    for (let at = first; at < keyword - 1; at = tokens.kind(at) === AT ? tokens.afterAnnotation(at) : at + 1) {
      if (tokens.kind(at) === AT) this.typeAnnotationNames.push(tokens.name(at + 1, tokens.lastOfName(at + 1)));
    }
    if (tokens.is(keyword, 'interface')) {
      if (tokens.kind(keyword - 1) === AT) this.hasAnnotationType = true;
      else this.hasInterface = true;
    }
    let open = keyword + 2;
    for (let depth = 0; open < to && tokens.kind(open) !== OPEN_BRACE;) {
      const kind = tokens.kind(open);
      if (kind === LESS || kind === OPEN_PAREN) depth++;
      else if (kind === GREATER || kind === CLOSE_PAREN) depth--;
      else if (kind === WORD && depth === 0) this.supertypeNames.push(tokens.word(open));
      open = kind === AT ? this.annotation(open) : open + 1;
    }
    if (open >= to) {
      this.members.push({ first, last: to - 1, code });
      return to;
    }
    const close = tokens.partner(open);
    let inner = open + 1;
    if (tokens.is(keyword, 'enum')) {
      while (inner < close && tokens.kind(inner) !== SEMICOLON) inner = tokens.skip(inner);
      this.code(open + 1, inner - 1, code);
    }
    this.members.push({ first, last: inner - 1, code, opensType: true });
    this.body(inner, close, `${name}.`);
    this.members.push({ first: close, last: close, code: [] });
    return close + 1;
  }

  private annotation(at: number): number {
    const { tokens } = this;
    const after = tokens.afterAnnotation(at);
    for (let index = at; index < after; index++) {
      if (tokens.kind(index) === AT) this.annotationNames.add(tokens.word(tokens.lastOfName(index + 1)));
    }
    return after;
  }

  /** Passes over one variable's initializer. A comma ends it unless it is between type arguments. */
  private initializer(first: number, to: number, code: number[]): number {
    const { tokens } = this;
    let index = first;
    while (index < to && tokens.kind(index) !== SEMICOLON && !this.startsNextVariable(index)) {
      index = tokens.skip(index);
    }
    this.code(first, Math.min(index, to) - 1, code);
    return index;
  }

  private startsNextVariable(comma: number): boolean {
    const { tokens } = this;
    let index = comma;
    while (tokens.kind(index) === COMMA && tokens.kind(index + 1) === WORD) {
      index += 2;
      while (tokens.kind(index) === OPEN_BRACKET) index = tokens.skip(index);
    }
    return index > comma && (tokens.kind(index) === EQUALS || tokens.kind(index) === SEMICOLON);
  }

  private code(first: number, last: number, code: number[]): void {
    if (last < first) return;
    code.push(first, last);
    const { tokens } = this;
    const { kinds } = tokens.lexed;
    for (let index = first; index <= last; index++) {
      if (kinds[index] === AT) {
        const end = tokens.lastOfName(index + 1);
        this.localAnnotations.push({
          text: tokens.name(index + 1, end),
          start: tokens.start(index),
          end: tokens.end(end),
        });
      } else if (kinds[index + 1] === WORD && tokens.is(index, 'extends') && kinds[index - 1] !== QUESTION_MARK) {
        const name = tokens.name(index + 1, tokens.lastOfName(index + 1));
        this.localSubclasses.push({ kind: 'local-subclass', name, offset: tokens.start(index + 1) });
      }
    }
  }
}
