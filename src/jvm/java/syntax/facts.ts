import type { Import, Outline, Span } from '../../symbols/symbols';
import type { WordFilter } from '../../symbols/word-filter';

/** Plain data about one Java file. Nothing here refers to a syntax tree or to another file. */

export interface Word extends Span {
  readonly text: string;
}

export interface SyntaxFault {
  readonly offset: number;
  readonly message: string;
}

export interface ImportFacts extends Import, Span {}

/** What one pass over the tokens shows. Every file has it; declarations are parsed only where they matter. */
export interface JavaOutline extends Outline {
  /** Where the package declaration ends, or 0. */
  readonly packageEnd: number;
  readonly imports: readonly ImportFacts[];
  /** Annotations inside method bodies and initializers, as in anonymous classes. */
  readonly localAnnotations: readonly Word[];
  readonly words: WordFilter;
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
  /** With the parentheses. It is known to be valid; `parametersIn` reads it, which few methods need. */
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
  /** Static initializers, and a record's compact constructor. */
  readonly otherBlocks: readonly Span[];
  readonly enumConstants?: Span;
  readonly nested: readonly TypeFacts[];
}

export interface Declarations {
  readonly types: readonly TypeFacts[];
  readonly fault?: SyntaxFault;
}
