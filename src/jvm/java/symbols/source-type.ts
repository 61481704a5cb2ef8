import type { Location } from '../../../plan/outcome';
import { flatMap } from '../../../support/collections';
import { contains, hasModifier } from '../../symbols/declared';
import type { Program } from '../../symbols/program';
import type { ClassType, TypeName, TypeSymbol } from '../../symbols/symbols';
import type { TypeFacts, TypeParameterFacts } from '../syntax/facts';
import type { JavaText } from '../syntax/java-text';
import { resolveType, type Scope } from './scope';
import { annotationsIn, type SourceAnnotation } from './source-annotation';
import { SourceBody } from './source-body';
import { fieldsIn, type SourceField, SourceMethod, SourceParameter } from './source-members';

const NOWHERE = { start: 0, end: 0 };

/** Stands in for a type whose file does not parse. */
function unreadable(name: string): TypeFacts {
  const members = { fields: [], constructors: [], methods: [], nested: [], recordComponents: [] };
  const header = { annotations: [], modifiers: [], typeParameters: [], interfaces: [] };
  const code = { initializers: [], otherBlocks: [], body: NOWHERE };
  return { ...NOWHERE, ...header, ...members, ...code, kind: 'class', name: { ...NOWHERE, text: name } };
}

/** What has been asked of a type so far. A class, so that all have one shape. */
class Known {
  modifiers?: readonly string[];
  facts?: TypeFacts;
  resolved?: Map<string, TypeName>;
  annotations?: readonly SourceAnnotation[];
  supertypes?: readonly ClassType[];
  recordComponents?: readonly SourceParameter[];
  fields?: readonly SourceField[];
  constructors?: readonly SourceMethod[];
  methods?: readonly SourceMethod[];
  initializers?: readonly SourceBody[];
  otherBlocks?: readonly SourceBody[];
  enumConstants?: SourceBody;
}

/** A type that a Java file declares. As a scope it means its body. Merely naming it does not parse the file. */
export class SourceType implements TypeSymbol, Scope {
  readonly program: Program;
  readonly file: JavaText;
  readonly nested: SourceType[] = [];
  readonly type: SourceType = this;
  private readonly known = new Known();

  constructor(
    /** The scope of its own annotations and supertypes. */
    readonly enclosing: Scope,
    readonly name: string,
    readonly fullName: string,
    readonly outer?: SourceType,
  ) {
    this.program = enclosing.program;
    this.file = enclosing.file;
    outer?.nested.push(this);
  }

  get facts(): TypeFacts {
    return (this.known.facts ??=
      (this.outer?.facts.nested ?? this.file.parse().types).find(({ name }) => name.text === this.name) ??
      unreadable(this.name));
  }

  get resolved(): Map<string, TypeName> {
    return (this.known.resolved ??= new Map());
  }

  get kind(): TypeSymbol['kind'] {
    return this.facts.kind;
  }

  get start(): number {
    return this.facts.start;
  }

  get end(): number {
    return this.facts.end;
  }

  get offset(): number {
    return this.facts.name.start;
  }

  get location(): Location {
    return this.file.locate(this.offset);
  }

  get packageName(): string {
    return this.file.outline.packageName;
  }

  get shortName(): string {
    return this.outer ? `${this.outer.shortName}.${this.name}` : this.name;
  }

  get binaryName(): string {
    return this.outer ? `${this.outer.binaryName}$${this.name}` : this.fullName;
  }

  get modifiers(): readonly string[] {
    return (this.known.modifiers ??= this.facts.modifiers.map(({ text }) => text));
  }

  get annotations(): readonly SourceAnnotation[] {
    return (this.known.annotations ??= annotationsIn(this.facts.annotations, this.enclosing));
  }

  get isConcrete(): boolean {
    return this.kind === 'record' || (this.kind === 'class' && !hasModifier(this, 'abstract'));
  }

  get isInner(): boolean {
    const inInterface = this.outer?.kind === 'interface' || this.outer?.kind === 'annotation';
    return !!this.outer && this.kind === 'class' && !inInterface && !hasModifier(this, 'static');
  }

  get typeVariables(): readonly TypeParameterFacts[] {
    return this.facts.typeParameters;
  }

  get typeParameters(): readonly string[] {
    return this.typeVariables.map(({ name }) => name);
  }

  get superclass(): ClassType | undefined {
    return this.facts.superclass ? this.supertypes[0] : undefined;
  }

  get supertypes(): readonly ClassType[] {
    if (this.known.supertypes) return this.known.supertypes;
    // A header that depends on itself does not compile; it must not hang us either.
    this.known.supertypes = [];
    const { superclass, interfaces, typeParameters } = this.facts;
    return (this.known.supertypes = (superclass ? [superclass, ...interfaces] : interfaces)
      .map((text) => resolveType(text, this.enclosing, typeParameters, this))
      .filter((supertype) => supertype.kind === 'class'));
  }

  get recordComponents(): readonly SourceParameter[] {
    return (this.known.recordComponents ??= this.facts.recordComponents.map((one) => new SourceParameter(this, one)));
  }

  get fields(): readonly SourceField[] {
    return (this.known.fields ??= flatMap(this.facts.fields, (facts) => fieldsIn(this, facts)));
  }

  get constructors(): readonly SourceMethod[] {
    return (this.known.constructors ??= this.facts.constructors.map((facts) => new SourceMethod(this, facts)));
  }

  get methods(): readonly SourceMethod[] {
    return (this.known.methods ??= this.facts.methods.map((facts) => new SourceMethod(this, facts)));
  }

  get initializers(): readonly SourceBody[] {
    return (this.known.initializers ??= this.facts.initializers.map((span) => new SourceBody(this, span, 'block')));
  }

  get staticInitializers(): readonly SourceBody[] {
    return (this.known.otherBlocks ??= this.facts.otherBlocks.map((span) => new SourceBody(this, span, 'block')));
  }

  bodyAt(offset: number): SourceBody | undefined {
    const { enumConstants } = this.facts;
    const isHere = (body: SourceBody | undefined): boolean => !!body && contains(body, offset);
    const holdsIt = (method: SourceMethod): boolean => contains(method, offset);
    const method = this.methods.find(holdsIt) ?? this.constructors.find(holdsIt);
    if (method) return isHere(method.body) ? method.body : undefined;
    this.known.enumConstants ??= enumConstants && new SourceBody(this, enumConstants, 'enum-constants');
    const values = this.fields.map((field) => field.initializer);
    return [...values, ...this.initializers, ...this.staticInitializers, this.known.enumConstants].find(isHere);
  }
}
