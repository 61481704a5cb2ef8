import { NONE, trimmed } from '../../../support/collections';
import type { Span } from '../../symbols/symbols';
import { AT, COMMA, Cursor, EQUALS, OPEN_BRACE, OPEN_PAREN, SEMICOLON } from './cursor';
import type { Declarations, FieldFacts, MethodFacts, ParameterFacts, TypeFacts, VariableFacts, Word } from './facts';
import { lex } from './lexer';
import type { MemberTokens, Outlined } from './outline';
import { type Head, InvalidDeclaration, SignatureReader } from './signatures';

class Members {
  readonly fields: FieldFacts[] = [];
  readonly constructors: MethodFacts[] = [];
  readonly methods: MethodFacts[] = [];
  readonly initializers: Span[] = [];
  readonly otherBlocks: Span[] = [];
  readonly nested: TypeFacts[] = [];

  /** `owner` is the name of the type that they are in, and is undefined at the top of a file. */
  constructor(readonly owner?: string) {}
}

/**
 * Parses the declarations of an outlined file, and passes over its code, which tree-sitter parses on demand.
 * Through tree-sitter, declarations alone took a fifth of a run.
 */
export function parseDeclarations({ outline, tokens, members }: Outlined): Declarations {
  if (outline.fault) return { types: NONE, fault: outline.fault };
  try {
    return { types: trimmed(new DeclarationReader(tokens, members).membersBefore(tokens.lexed.count).nested) };
  } catch (error) {
    if (error instanceof InvalidDeclaration) return { types: NONE, fault: error.fault };
    throw error;
  }
}

export function parametersIn(text: string, { start, end }: Span): readonly ParameterFacts[] {
  return end - start === '()'.length ? NONE : new SignatureReader(new Cursor(text, lex(text, start, end))).parameters();
}

class DeclarationReader {
  private readonly read: SignatureReader;
  private next = 0;

  constructor(
    private readonly tokens: Cursor,
    private readonly members: readonly MemberTokens[],
  ) {
    this.read = new SignatureReader(tokens);
  }

  membersBefore(close: number, owner?: string): Members {
    const found = new Members(owner);
    while ((this.members[this.next]?.first ?? close) < close) this.member(this.members[this.next++]!, found);
    return found;
  }

  private member(member: MemberTokens, found: Members): void {
    const { read, tokens } = this;
    read.at = member.first;
    if (read.take(SEMICOLON)) return;
    const head = read.head();
    if (member.opensType) {
      found.nested.push(this.type(head, member));
      return;
    }
    if (read.sees(OPEN_BRACE)) {
      (head.modifiers.length === 0 ? found.initializers : found.otherBlocks).push(read.brackets(OPEN_BRACE));
    } else if (tokens.kind(read.at + 1) === OPEN_BRACE && tokens.word(read.at) === found.owner) {
      // A record's compact constructor.
      read.name();
      found.otherBlocks.push(read.brackets(OPEN_BRACE));
    } else if (this.seesModule()) return;
    else this.fieldOrMethod(head, member, found);
    if (read.at !== member.last + 1) read.fail();
  }

  private seesModule(): boolean {
    const { read, tokens } = this;
    const keyword = tokens.is(read.at, 'open') ? read.at + 1 : read.at;
    return tokens.is(keyword, 'module') && tokens.kind(tokens.lastOfName(keyword + 1) + 1) === OPEN_BRACE;
  }

  private type({ start, annotations, modifiers }: Head, { last }: MemberTokens): TypeFacts {
    const { read, tokens } = this;
    const isAnnotation = read.take(AT);
    const keyword = (['class', 'interface', 'enum', 'record'] as const).find((word) => read.takeWord(word));
    const kind = isAnnotation ? 'annotation' : (keyword ?? read.fail());
    const name = read.name();
    const typeParameters = read.typeParameters();
    const recordComponents = kind === 'record' ? read.parameters() : NONE;
    const superclass = kind === 'class' && read.takeWord('extends') ? read.type().text : undefined;
    const interfaces = read.takeWord(kind === 'interface' ? 'extends' : 'implements') ? read.types() : NONE;
    if (read.takeWord('permits')) read.types();
    const body = read.brackets(OPEN_BRACE);
    const members = this.membersBefore(read.at - 1, name.text);
    // The outline lists the closing brace as a member.
    this.next++;
    return {
      start,
      end: body.end,
      annotations,
      modifiers,
      kind,
      name,
      typeParameters,
      superclass,
      interfaces: trimmed(interfaces),
      recordComponents,
      body,
      fields: trimmed(members.fields),
      constructors: trimmed(members.constructors),
      methods: trimmed(members.methods),
      initializers: trimmed(members.initializers),
      otherBlocks: trimmed(members.otherBlocks),
      enumConstants: kind === 'enum' ? { start: body.start + 1, end: tokens.start(last + 1) } : undefined,
      nested: trimmed(members.nested),
    };
  }

  private fieldOrMethod({ start, annotations: first, modifiers }: Head, member: MemberTokens, found: Members): void {
    const { read, tokens } = this;
    const typeParameters = read.typeParameters();
    // Those between the type parameters and the type are the method's too.
    const annotations = typeParameters.length > 0 ? [...first, ...read.head().annotations] : first;
    const isConstructor = tokens.kind(read.at + 1) === OPEN_PAREN && tokens.word(read.at) === found.owner;
    const type = isConstructor ? undefined : read.type();
    if (type && tokens.kind(read.at + 1) !== OPEN_PAREN) {
      const variables = this.variables(type, member);
      found.fields.push({ start, end: read.end, annotations, modifiers, type, variables });
      return;
    }
    const name = read.name();
    const listStart = tokens.start(read.at);
    read.skipParameters();
    const parameterList = { start: listStart, end: read.end };
    const returnType = type && type.text + read.dimensions();
    const declaresExceptions = read.takeWord('throws') && read.types().length > 0;
    if (read.takeWord('default')) this.value(member, 0);
    const body = !type || read.sees(OPEN_BRACE) ? read.brackets(OPEN_BRACE) : undefined;
    if (!body) read.expect(SEMICOLON);
    (type ? found.methods : found.constructors).push({
      start,
      end: read.end,
      annotations,
      modifiers,
      name,
      typeParameters,
      returnType,
      parameterList,
      declaresExceptions,
      body,
    });
  }

  private variables(type: Word, member: MemberTokens): readonly VariableFacts[] {
    const { read } = this;
    const variables: VariableFacts[] = [];
    let values = 0;
    do {
      variables.push({
        name: read.name(),
        type: type.text + read.dimensions(),
        initializer: read.take(EQUALS) ? this.value(member, values++) : undefined,
      });
    } while (read.take(COMMA));
    read.expect(SEMICOLON);
    return trimmed(variables);
  }

  /** Passes over the member's stretch of code with this index. */
  private value({ code }: MemberTokens, index: number): Span {
    const { read, tokens } = this;
    if (code[index * 2] !== read.at) read.fail();
    const start = tokens.start(read.at);
    read.at = code[index * 2 + 1]! + 1;
    return { start, end: read.end };
  }
}
