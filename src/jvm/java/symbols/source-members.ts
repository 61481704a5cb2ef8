import { hasModifier } from '../../symbols/declared';
import type {
  AttributeValue,
  Constant,
  Declared,
  FieldSymbol,
  JvmType,
  MethodSymbol,
  ParameterSymbol,
  TypeSymbol,
} from '../../symbols/symbols';
import { parametersIn } from '../syntax/declarations';
import type {
  Annotated,
  FieldFacts,
  MethodFacts,
  ParameterFacts,
  TypeParameterFacts,
  VariableFacts,
  Word,
} from '../syntax/facts';
import { evaluate } from './constants';
import { resolveType, type Scope } from './scope';
import { annotationsIn, type SourceAnnotation, valuesIn } from './source-annotation';
import { SourceBody } from './source-body';

/** A type is also the scope of its members. */
type Owner = TypeSymbol & Scope;

abstract class SourceMember<Facts extends Annotated> implements Declared {
  readonly name: string;
  readonly offset: number;
  readonly start: number;
  readonly end: number;
  private knownModifiers?: readonly string[];
  private knownAnnotations?: readonly SourceAnnotation[];

  constructor(
    readonly owner: Owner,
    readonly facts: Facts,
    name: Word,
  ) {
    this.name = name.text;
    this.offset = name.start;
    this.start = facts.start;
    this.end = facts.end;
  }

  get modifiers(): readonly string[] {
    return (this.knownModifiers ??= this.facts.modifiers.map(({ text }) => text));
  }

  get annotations(): readonly SourceAnnotation[] {
    return (this.knownAnnotations ??= annotationsIn(this.facts.annotations, this.owner));
  }
}

export class SourceField extends SourceMember<FieldFacts> implements FieldSymbol {
  readonly kind = 'field';
  private knownType?: JvmType;
  private knownInitializer?: SourceBody;
  private evaluated?: { readonly value?: Constant };

  constructor(
    owner: Owner,
    facts: FieldFacts,
    readonly variable: VariableFacts,
    readonly declaredTogether: readonly SourceField[],
  ) {
    super(owner, facts, variable.name);
  }

  override get annotations(): readonly SourceAnnotation[] {
    const first = this.declaredTogether[0]!;
    return first === this ? super.annotations : first.annotations;
  }

  get typeText(): string {
    return this.variable.type;
  }

  get type(): JvmType {
    return (this.knownType ??= resolveType(this.typeText, this.owner));
  }

  get initializer(): SourceBody | undefined {
    const span = this.variable.initializer;
    return (this.knownInitializer ??= span && new SourceBody(this.owner, span, 'value'));
  }

  get constant(): Constant | undefined {
    const { owner, variable } = this;
    if (!this.evaluated && variable.initializer && (owner.kind !== 'class' || hasModifier(this, 'final'))) {
      // Set first, as constants may refer to each other in a circle.
      this.evaluated = {};
      const tokens = owner.file.tokensIn(variable.initializer);
      this.evaluated = { value: evaluate(tokens, { from: 0, to: tokens.length }, owner) };
    }
    return this.evaluated?.value;
  }
}

export function fieldsIn(owner: Owner, facts: FieldFacts): SourceField[] {
  const fields: SourceField[] = [];
  for (const variable of facts.variables) fields.push(new SourceField(owner, facts, variable, fields));
  return fields;
}

export class SourceParameter extends SourceMember<ParameterFacts> implements ParameterSymbol {
  readonly kind = 'parameter';
  private knownType?: JvmType;

  constructor(
    owner: Owner,
    facts: ParameterFacts,
    private readonly typeVariables?: readonly TypeParameterFacts[],
  ) {
    super(owner, facts, facts.name);
  }

  get isVarargs(): boolean {
    return this.facts.isVarargs;
  }

  get typeText(): string {
    return this.facts.type;
  }

  get type(): JvmType {
    return (this.knownType ??= resolveType(this.typeText, this.owner, this.typeVariables));
  }
}

export class SourceMethod extends SourceMember<MethodFacts> implements MethodSymbol {
  private knownParameters?: readonly SourceParameter[];
  private knownReturnType?: JvmType;
  private knownBody?: SourceBody;

  constructor(owner: Owner, facts: MethodFacts) {
    super(owner, facts, facts.name);
  }

  get kind(): MethodSymbol['kind'] {
    return this.facts.returnType === undefined ? 'constructor' : 'method';
  }

  get returnType(): JvmType {
    return (this.knownReturnType ??= resolveType(
      this.facts.returnType ?? 'void',
      this.owner,
      this.facts.typeParameters,
    ));
  }

  get parameters(): readonly SourceParameter[] {
    const { owner, facts } = this;
    return (this.knownParameters ??= parametersIn(owner.file.text, facts.parameterList).map(
      (parameter) => new SourceParameter(owner, parameter, facts.typeParameters),
    ));
  }

  get isGeneric(): boolean {
    return this.facts.typeParameters.length > 0;
  }

  get declaresExceptions(): boolean {
    return this.facts.declaresExceptions;
  }

  get defaultValue(): readonly AttributeValue[] | undefined {
    if (this.owner.kind !== 'annotation') return undefined;
    const tokens = this.owner.file.tokensIn({ start: this.offset, end: this.end });
    const from = tokens.findIndex(({ text }) => text === 'default') + 1;
    return from > 0 ? valuesIn(tokens, { from, to: tokens.length - 1 }, this.owner) : undefined;
  }

  get body(): SourceBody | undefined {
    const { body, typeParameters } = this.facts;
    return (this.knownBody ??= body && new SourceBody(this.owner, body, 'block', this, typeParameters));
  }
}
