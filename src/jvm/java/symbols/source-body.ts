import { hasWord } from '../../symbols/names';
import type { Body, CodeNode, LocalVariable, MethodSymbol, Span, TypeSymbol } from '../../symbols/symbols';
import type { CodeForm } from '../grammar/syntax-tree';
import type { TypeParameterFacts } from '../syntax/facts';
import { BodyReader } from './body-reader';
import type { LocalMember } from './local-scope';
import type { Scope } from './scope';

interface Contents {
  readonly isKnown: boolean;
  readonly nodes: readonly CodeNode[];
  readonly statements: readonly CodeNode[];
  readonly locals: readonly LocalVariable[];
  readonly localMembers: readonly LocalMember[];
}

export class SourceBody implements Body {
  readonly start: number;
  readonly end: number;
  private read?: Contents;

  constructor(
    readonly owner: TypeSymbol & Scope,
    { start, end }: Span,
    private readonly form: CodeForm,
    readonly method?: MethodSymbol,
    private readonly typeVariables?: readonly TypeParameterFacts[],
  ) {
    this.start = start;
    this.end = end;
  }

  get isKnown(): boolean {
    return this.contents.isKnown;
  }

  get nodes(): readonly CodeNode[] {
    return this.contents.nodes;
  }

  get statements(): readonly CodeNode[] {
    return this.contents.statements;
  }

  get locals(): readonly LocalVariable[] {
    return this.contents.locals;
  }

  get localMembers(): readonly LocalMember[] {
    return this.contents.localMembers;
  }

  mentions(word: string): boolean {
    return hasWord(this.owner.file.slice(this), word);
  }

  private get contents(): Contents {
    if (this.read) return this.read;
    const syntax = this.owner.file.parseCode(this, this.form);
    const reader = new BodyReader(this, this.owner, this.typeVariables);
    const statements = reader.read(syntax ?? []);
    const { nodes, declared } = reader;
    return (this.read = {
      isKnown: !!syntax,
      nodes,
      statements,
      locals: declared.variables,
      localMembers: declared.members,
    });
  }
}
