import { BaseAnnotation } from '../../symbols/annotations';
import { simpleName } from '../../symbols/names';
import type { Attribute, AttributeValue, Span, TypeName } from '../../symbols/symbols';
import type { AnnotationFacts } from '../syntax/facts';
import type { JavaText } from '../syntax/java-text';
import { afterName, argumentsAt, joinTokens, type Range, spanOf, splitAtCommas, type Token } from '../syntax/tokens';
import { evaluate } from './constants';
import { resolveName, type Scope } from './scope';

const NO_ATTRIBUTES: ReadonlyMap<string, Attribute> = new Map();
const NO_ANNOTATIONS: readonly SourceAnnotation[] = [];

/** An annotation in Java source. Its name is resolved, and its attributes are read, when first asked for. */
export class SourceAnnotation extends BaseAnnotation {
  readonly start: number;
  readonly end: number;
  private resolved?: TypeName;
  private parsed?: ReadonlyMap<string, Attribute>;

  constructor(
    readonly facts: AnnotationFacts,
    readonly scope: Scope,
  ) {
    super();
    this.start = facts.start;
    this.end = facts.end;
  }

  get file(): JavaText {
    return this.scope.file;
  }

  get type(): TypeName {
    return (this.resolved ??= resolveName(this.facts.name, this.scope));
  }

  get simpleName(): string {
    return simpleName(this.facts.name);
  }

  get text(): string {
    return this.file.slice(this);
  }

  get attributes(): ReadonlyMap<string, Attribute> {
    return (this.parsed ??= this.facts.arguments ? attributesIn(this.facts.arguments, this.scope) : NO_ATTRIBUTES);
  }
}

export function annotationsIn(list: readonly AnnotationFacts[], scope: Scope): readonly SourceAnnotation[] {
  return list.length === 0 ? NO_ANNOTATIONS : list.map((facts) => new SourceAnnotation(facts, scope));
}

function attributesIn(span: Span, scope: Scope): Map<string, Attribute> {
  const tokens = scope.file.tokensIn(span);
  const attributes = new Map<string, Attribute>();
  for (const { from, to } of splitAtCommas(tokens, { from: 0, to: tokens.length })) {
    const isNamed = tokens[from + 1]?.text === '=';
    const range = { from: isNamed ? from + 2 : from, to };
    if (range.from >= to) continue;
    const attribute = { span: spanOf(tokens, range), values: valuesIn(tokens, range, scope) };
    attributes.set(isNamed ? tokens[from]!.text : 'value', attribute);
  }
  return attributes;
}

/** One value, or the elements of an array. */
export function valuesIn(tokens: readonly Token[], range: Range, scope: Scope): AttributeValue[] {
  const elements = tokens[range.from]!.text === '{' ? argumentsAt(tokens, range.from) : [range];
  return elements.filter(({ from, to }) => from < to).map((element) => valueIn(tokens, element, scope));
}

function valueIn(tokens: readonly Token[], range: Range, scope: Scope): AttributeValue {
  const { from, to } = range;
  const text = joinTokens(tokens, from, to);
  if (tokens[from]!.text === '@') {
    const open = afterName(tokens, from + 1);
    const inner = open < to ? { start: tokens[open]!.end, end: tokens[to - 1]!.start } : undefined;
    const facts = { ...spanOf(tokens, range), name: joinTokens(tokens, from + 1, open), arguments: inner };
    return { text, annotation: new SourceAnnotation(facts, scope) };
  }
  if (tokens[to - 1]!.text === 'class') {
    return { text, classLiteral: resolveName(joinTokens(tokens, from, to - 2), scope) };
  }
  return { text, constant: evaluate(tokens, range, scope) };
}
