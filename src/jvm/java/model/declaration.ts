import type { Location } from '../../../plan/outcome';
import { type Annotated, contains, hasModifier, type MethodFacts, type TypeFacts } from '../facts';
import type { JavaFile } from '../java-file';

/** Where a name is written: in the body of `type`, or at the top level of the file. */
export interface Scope {
  readonly file: JavaFile;
  readonly type?: Declaration;
}

const NOWHERE = { start: 0, end: 0 };

/** Stands in for a type whose file does not parse. */
function unreadable(name: string): TypeFacts {
  const members = { fields: [], constructors: [], methods: [], initializers: [], nested: [], recordComponents: [] };
  const header = { annotations: [], modifiers: [], typeParameters: [], interfaces: [] };
  return { ...NOWHERE, ...header, ...members, kind: 'class', name: { ...NOWHERE, text: name }, body: NOWHERE };
}

/** A class, interface, enum, record or annotation type of the project. As a scope it means its body. */
export class Declaration implements Scope {
  /** With dots throughout. */
  readonly fullName: string;
  readonly nested: Declaration[] = [];
  readonly type: Declaration = this;
  private parsed?: TypeFacts;

  constructor(
    readonly file: JavaFile,
    readonly name: string,
    readonly outer?: Declaration,
  ) {
    const prefix = outer?.fullName ?? file.outline.packageName;
    this.fullName = prefix ? `${prefix}.${name}` : name;
    outer?.nested.push(this);
  }

  /** Asking for these parses the file. Merely naming a type does not. */
  get facts(): TypeFacts {
    return (this.parsed ??=
      (this.outer?.facts.nested ?? this.file.parse().types).find(({ name }) => name.text === this.name) ??
      unreadable(this.name));
  }

  get packageName(): string {
    return this.file.outline.packageName;
  }

  /** Such as `Outer.Inner`. */
  get shortName(): string {
    return this.outer ? `${this.outer.shortName}.${this.name}` : this.name;
  }

  /** Such as `app.Outer$Inner`. */
  get binaryName(): string {
    return this.outer ? `${this.outer.binaryName}$${this.name}` : this.fullName;
  }

  /** The scope of the type's own annotations and supertypes. */
  get headerScope(): Scope {
    return this.outer ?? { file: this.file };
  }

  get location(): Location {
    return this.file.locate(this.facts.name.start);
  }

  get isConcrete(): boolean {
    const { kind } = this.facts;
    return kind === 'record' || (kind === 'class' && !hasModifier(this.facts, 'abstract'));
  }

  /** Whether an instance needs an instance of the outer class. */
  get isInner(): boolean {
    const inInterface = this.outer?.facts.kind === 'interface' || this.outer?.facts.kind === 'annotation';
    return !!this.outer && this.facts.kind === 'class' && !inInterface && !hasModifier(this.facts, 'static');
  }

  methodAt(offset: number): MethodFacts | undefined {
    return this.facts.methods.find((method) => contains(method, offset));
  }

  /** Whether code in `scope` may name this type. */
  isVisibleFrom(scope: Scope): boolean {
    if (scope.file === this.file) return true;
    const isPublic = this.outer?.facts.kind === 'interface' || hasModifier(this.facts, 'public');
    return (isPublic || this.sharesPackage(this.facts, scope)) && (this.outer?.isVisibleFrom(scope) ?? true);
  }

  /** Whether code in `scope`, which is no subclass, may use a member of this type. */
  allowsAccess(member: Annotated, scope: Scope): boolean {
    return scope.file === this.file || hasModifier(member, 'public') || this.sharesPackage(member, scope);
  }

  private sharesPackage(member: Annotated, scope: Scope): boolean {
    return !hasModifier(member, 'private') && scope.file.outline.packageName === this.packageName;
  }
}
