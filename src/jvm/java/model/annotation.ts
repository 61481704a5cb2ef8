import type { Location } from '../../../plan/outcome';
import { type AnnotationFacts, simpleName, type Span } from '../facts';
import { afterName, argumentsAt, joinTokens, type Range, spanOf, splitAtCommas, type Token } from '../syntax/tokens';
import { type Constant, evaluate } from './constants';
import type { Declaration, Scope } from './declaration';
import type { Program } from './program';
import type { TypeName } from './types';

/** One element of an attribute's value. At most one of the optional parts is set. */
export interface AttributeValue {
  /** Without spaces and comments. */
  readonly text: string;
  readonly constant?: Constant;
  readonly classLiteral?: TypeName;
  readonly annotation?: Annotation;
}

export interface Attribute {
  readonly span: Span;
  readonly values: readonly AttributeValue[];
}

/** An annotation in its place, with its name resolved. Attributes are read when first asked for. */
export class Annotation {
  readonly type: TypeName;
  private parsed?: ReadonlyMap<string, Attribute>;

  constructor(
    private readonly program: Program,
    readonly facts: AnnotationFacts,
    readonly scope: Scope,
  ) {
    this.type = program.typeName(facts.name, scope);
  }

  get name(): string {
    return this.type.name;
  }

  get simpleName(): string {
    return simpleName(this.type.name);
  }

  get declaration(): Declaration | undefined {
    return this.type.declaration;
  }

  get text(): string {
    return this.scope.file.slice(this.facts);
  }

  get location(): Location {
    return this.scope.file.locate(this.facts.start);
  }

  /** Only those that are written out. */
  get attributes(): ReadonlyMap<string, Attribute> {
    return (this.parsed ??= this.facts.arguments ? this.parse(this.facts.arguments) : new Map());
  }

  /** The values of all the given attributes, which are usually aliases of each other. */
  values(...keys: string[]): AttributeValue[] {
    return keys.flatMap((key) => this.attributes.get(key)?.values ?? []);
  }

  /** Undefined stands for a string whose value is not in the source. */
  strings(...keys: string[]): (string | undefined)[] {
    return this.values(...keys).map(({ constant }) => (constant === undefined ? undefined : String(constant)));
  }

  classes(...keys: string[]): TypeName[] {
    return this.values(...keys).flatMap(({ classLiteral }) => classLiteral ?? []);
  }

  /** Undefined if the value is written but not in the source. */
  flag(key: string, byDefault: boolean): boolean | undefined {
    const [value] = this.values(key);
    if (!value) return byDefault;
    return typeof value.constant === 'boolean' ? value.constant : undefined;
  }

  private parse(span: Span): Map<string, Attribute> {
    const tokens = this.scope.file.tokensIn(span);
    const attributes = new Map<string, Attribute>();
    for (const { from, to } of splitAtCommas(tokens, { from: 0, to: tokens.length })) {
      const isNamed = tokens[from + 1]?.text === '=';
      const range = { from: isNamed ? from + 2 : from, to };
      if (range.from >= to) continue;
      const elements = tokens[range.from]!.text === '{' ? argumentsAt(tokens, range.from) : [range];
      attributes.set(isNamed ? tokens[from]!.text : 'value', {
        span: spanOf(tokens, range),
        values: elements.filter((element) => element.from < element.to).map((element) => this.value(tokens, element)),
      });
    }
    return attributes;
  }

  private value(tokens: readonly Token[], range: Range): AttributeValue {
    const { from, to } = range;
    const text = joinTokens(tokens, from, to);
    if (tokens[from]!.text === '@') {
      const open = afterName(tokens, from + 1);
      const inner = open < to ? { start: tokens[open]!.end, end: tokens[to - 1]!.start } : undefined;
      const facts = { ...spanOf(tokens, range), name: joinTokens(tokens, from + 1, open), arguments: inner };
      return { text, annotation: new Annotation(this.program, facts, this.scope) };
    }
    if (tokens[to - 1]!.text === 'class') {
      return { text, classLiteral: this.program.typeName(joinTokens(tokens, from, to - 2), this.scope) };
    }
    return { text, constant: evaluate(this.program, tokens, range, this.scope) };
  }
}

export function named(annotations: readonly Annotation[], ...names: readonly string[]): Annotation | undefined {
  return annotations.find((annotation) => names.includes(annotation.name));
}
