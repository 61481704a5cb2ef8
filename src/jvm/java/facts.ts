/** Plain data about one Java file. Nothing here refers to a syntax tree or to another file. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Word extends Span {
  readonly text: string;
}

export interface SyntaxFault {
  readonly offset: number;
  readonly message: string;
}

export interface ImportFacts extends Span {
  /** Without a trailing `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

/** A place where code names a class in a way that may depend on its constructors. */
export interface TypeUse {
  readonly kind: 'new' | 'constructor-reference' | 'class-literal' | 'local-subclass' | 'string';
  /** As written: simple or qualified. */
  readonly name: string;
  readonly offset: number;
}

/** What one pass over the tokens shows. Every file has it; declarations are parsed only where they matter. */
export interface Outline {
  readonly packageName: string;
  /** Where the package declaration ends, or 0. */
  readonly packageEnd: number;
  readonly imports: readonly ImportFacts[];
  /** Such as `Outer` and `Outer.Inner`. */
  readonly typeNames: readonly string[];
  /** The simple names in `extends` and `implements` clauses. */
  readonly supertypeNames: readonly string[];
  /** The simple names of all annotations in use. */
  readonly annotationNames: readonly string[];
  readonly hasInterface: boolean;
  readonly hasAnnotationType: boolean;
  readonly uses: readonly TypeUse[];
  /** Annotations inside method bodies and initializers, as in anonymous classes. */
  readonly localAnnotations: readonly Word[];
  readonly fault?: SyntaxFault;
}

export interface AnnotationFacts extends Span {
  /** As written: simple or qualified. */
  readonly name: string;
  /** What is between the parentheses, if there are any. */
  readonly arguments?: Span;
}

export interface Annotated extends Span {
  readonly annotations: readonly AnnotationFacts[];
  readonly modifiers: readonly Word[];
}

export interface VariableFacts {
  readonly name: Word;
  /** The type's text, with any brackets that follow the name. */
  readonly type: string;
  readonly initializer?: Span;
}

export interface FieldFacts extends Annotated {
  readonly type: Word;
  readonly variables: readonly VariableFacts[];
}

export interface ParameterFacts extends Annotated, VariableFacts {
  readonly isVarargs: boolean;
}

export interface TypeParameterFacts {
  readonly name: string;
  readonly bound?: string;
}

export interface MethodFacts extends Annotated {
  readonly name: Word;
  readonly typeParameters: readonly TypeParameterFacts[];
  /** Undefined for a constructor. */
  readonly returnType?: string;
  readonly parameters: readonly ParameterFacts[];
  /** With the parentheses. */
  readonly parameterList: Span;
  readonly declaresExceptions: boolean;
  /** With the braces. */
  readonly body?: Span;
}

export interface TypeFacts extends Annotated {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly name: Word;
  readonly typeParameters: readonly TypeParameterFacts[];
  readonly superclass?: string;
  readonly interfaces: readonly string[];
  readonly recordComponents: readonly ParameterFacts[];
  /** With the braces. */
  readonly body: Span;
  readonly fields: readonly FieldFacts[];
  readonly constructors: readonly MethodFacts[];
  readonly methods: readonly MethodFacts[];
  /** Instance initializer blocks. */
  readonly initializers: readonly Span[];
  readonly nested: readonly TypeFacts[];
}

export interface Declarations {
  readonly types: readonly TypeFacts[];
  readonly fault?: SyntaxFault;
}

export function hasModifier(node: Annotated, modifier: string): boolean {
  return node.modifiers.some((word) => word.text === modifier);
}

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function qualifierOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}
