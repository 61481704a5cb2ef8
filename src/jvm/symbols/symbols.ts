import type { Location } from '../../plan/outcome';

/**
 * Types, members, annotations and code, as a source file or a class file fills them. They refer to each other in
 * every direction, so their interfaces stand in one file.
 */

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A question about something that was not read has a third answer. */
export type Answer = 'yes' | 'maybe' | 'no';

export type Constant = string | number | boolean;

// Files

export interface Import {
  /** Without a trailing `.*`. */
  readonly name: string;
  /** The last part of the name, or `*`. */
  readonly simpleName: string;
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

/** An index of one file, which tells whether it is worth parsing. */
export interface Outline {
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Such as `Outer` and `Outer.Inner`. */
  readonly typeNames: readonly string[];
  /** The same with the package. */
  readonly fullTypeNames: readonly string[];
  /** The simple names in `extends` and `implements` clauses. */
  readonly supertypeNames: readonly string[];
  /** The simple names of the annotations on types and members. */
  readonly annotationNames: readonly string[];
  /** The names of the annotations that stand on a type itself, as they are written. */
  readonly typeAnnotationNames: readonly string[];
  readonly hasInterface: boolean;
  readonly hasAnnotationType: boolean;
  readonly uses: readonly TypeUse[];
  /** The capitalized words that follow a dot, outside the imports. */
  readonly qualifiedNames: readonly string[];
}

/** A source file or a class file. */
export interface CodeFile {
  readonly path: string;
  readonly outline: Outline;
  locate(offset: number): Location;
  /** Whether its code may have this identifier. */
  mentions(word: string): boolean;
}

// Types as they are used

export interface TypeName {
  /** The full name with dots, or `?.Name` where wildcard imports hide the package. */
  readonly name: string;
  /** Set if the project declares it. `Program.classOf` also finds a library's class. */
  readonly declaration?: TypeSymbol;
  /** The package is a guess: neither the project nor an import by name has the type. */
  readonly isGuess?: boolean;
}

export interface ClassType extends TypeName {
  readonly kind: 'class';
  readonly arguments: readonly JvmType[];
}

export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  /** Undefined for a method's own variable. */
  readonly owner?: TypeSymbol;
  /** Erased, so that a bound may mention its own variable. */
  readonly bound?: JvmType;
}

export type JvmType =
  | ClassType
  | TypeVariable
  | { readonly kind: 'array'; readonly element: JvmType }
  | { readonly kind: 'wildcard'; readonly bound?: JvmType; readonly isLowerBound?: boolean }
  | { readonly kind: 'primitive'; readonly name: string };

// Annotations

/** One element of an attribute's value. At most one of the optional parts is set. */
export interface AttributeValue {
  /** Without spaces and comments. An enum constant ends with its name. */
  readonly text: string;
  readonly constant?: Constant;
  readonly classLiteral?: TypeName;
  readonly annotation?: Annotation;
}

export interface Attribute {
  readonly span: Span;
  readonly values: readonly AttributeValue[];
}

export interface Annotation extends Span {
  readonly file: CodeFile;
  readonly type: TypeName;
  readonly name: string;
  readonly simpleName: string;
  readonly declaration?: TypeSymbol;
  readonly text: string;
  readonly location: Location;
  /** Only those that are written out. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** The values of all the given attributes, which are usually aliases of each other. */
  values(...keys: string[]): AttributeValue[];
  /** Undefined stands for a string whose value is not known. */
  strings(...keys: string[]): (string | undefined)[];
  classes(...keys: string[]): TypeName[];
  /** Undefined if the value is written but not known. */
  flag(key: string, byDefault: boolean): boolean | undefined;
}

// Declarations

/** The span is that of the whole declaration, and is empty in a class file. */
export interface Declared extends Span {
  readonly name: string;
  /** Where its name stands. */
  readonly offset: number;
  readonly modifiers: readonly string[];
  readonly annotations: readonly Annotation[];
}

export interface TypeSymbol extends Declared {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  /** Whether it comes from a class file. */
  readonly isLibrary?: boolean;
  readonly file: CodeFile;
  readonly location: Location;
  readonly packageName: string;
  /** Such as `app.Outer.Inner`. */
  readonly fullName: string;
  /** Such as `Outer.Inner`. */
  readonly shortName: string;
  /** Such as `app.Outer$Inner`. */
  readonly binaryName: string;
  readonly outer?: TypeSymbol;
  readonly nested: readonly TypeSymbol[];
  readonly isConcrete: boolean;
  /** Whether an instance needs an instance of the outer class. */
  readonly isInner: boolean;
  readonly typeParameters: readonly string[];
  /** Undefined for `Object`. */
  readonly superclass?: ClassType;
  /** The superclass, if there is one, and then the interfaces. */
  readonly supertypes: readonly ClassType[];
  readonly recordComponents: readonly ParameterSymbol[];
  readonly fields: readonly FieldSymbol[];
  readonly constructors: readonly MethodSymbol[];
  readonly methods: readonly MethodSymbol[];
  /** Its instance initializer blocks. */
  readonly initializers: readonly Body[];
  readonly staticInitializers: readonly Body[];
}

export interface VariableSymbol extends Declared {
  readonly owner: TypeSymbol;
  readonly type: JvmType;
  /** The type as it is written. */
  readonly typeText: string;
}

export interface FieldSymbol extends VariableSymbol {
  readonly kind: 'field';
  /** The fields of its declaration, itself included. They share their annotations. */
  readonly declaredTogether: readonly FieldSymbol[];
  readonly initializer?: Body;
  readonly constant?: Constant;
}

export interface ParameterSymbol extends VariableSymbol {
  readonly kind: 'parameter';
  readonly isVarargs: boolean;
}

export interface MethodSymbol extends Declared {
  readonly kind: 'method' | 'constructor';
  readonly owner: TypeSymbol;
  /** `void` for a constructor. */
  readonly returnType: JvmType;
  readonly parameters: readonly ParameterSymbol[];
  readonly isGeneric: boolean;
  readonly declaresExceptions: boolean;
  /** For an element of an annotation type. */
  readonly defaultValue?: readonly AttributeValue[];
  /** Undefined if it is abstract, or in a class file. */
  readonly body?: Body;
}

// Code

/** The code of a method, a constructor or an initializer. It is parsed when its nodes are first asked for. */
export interface Body extends Span {
  readonly owner: TypeSymbol;
  /** Undefined for an initializer. */
  readonly method?: MethodSymbol;
  /** False if it does not parse. It then has no nodes, and every question about it has the answer "not known". */
  readonly isKnown: boolean;
  /** All of them, each before its parts. */
  readonly nodes: readonly CodeNode[];
  /** Those at its top level. A field's initializer has its value as the only one. */
  readonly statements: readonly CodeNode[];
  /** The variables that it declares, at any depth. */
  readonly locals: readonly LocalVariable[];
  /** Whether it may have this identifier. This does not parse it. */
  mentions(word: string): boolean;
}

/** A local variable, a lambda's parameter, or a field or parameter in a local or anonymous class. */
export interface LocalVariable {
  readonly kind: 'local';
  readonly name: string;
  /** Undefined if it is inferred. */
  readonly type?: JvmType;
  readonly initialValue?: CodeNode;
  readonly annotations: readonly Annotation[];
}

export type Variable = LocalVariable | ParameterSymbol | FieldSymbol;

/** When code runs: with the code around it, or whenever a lambda or a local class's method is called. */
export type Timing = 'now' | 'lambda' | 'anonymous-class';

interface NodeBase extends Span {
  readonly body: Body;
  readonly parent?: CodeNode;
  readonly parts: readonly CodeNode[];
  readonly timing: Timing;
}

export interface Invocation extends NodeBase {
  readonly arguments: readonly CodeNode[];
  /** With the parentheses. */
  readonly argumentList: Span;
}

/** `receiver.name(...)` or `receiver::name`. */
export interface Call extends Invocation {
  readonly kind: 'call' | 'method-reference';
  readonly name: string;
  readonly offset: number;
  readonly receiver?: CodeNode;
  /** Without a receiver: the types in which the name is looked up. None if a local class declares the method. */
  readonly implicitOwners: readonly TypeName[];
}

/** `new Type(...)`, or an enum's constant. */
export interface Creation extends Invocation {
  readonly kind: 'new';
  readonly type: ClassType;
  readonly isAnonymous: boolean;
}

export interface ConstructorCall extends Invocation {
  readonly kind: 'super-call' | 'this-call';
}

/** `name` or `receiver.name`, read or written. */
export interface VariableUse extends NodeBase {
  readonly kind: 'variable';
  readonly name: string;
  readonly offset: number;
  readonly receiver?: CodeNode;
  /** Without a receiver: what the name means there. `variableOf` answers for any use. */
  readonly inScope?: Variable;
}

/** Also `x++`, and a local variable's declaration with a value. */
export interface Assignment extends NodeBase {
  readonly kind: 'assignment';
  readonly target: CodeNode;
  /** Undefined unless the operator is `=`. */
  readonly value?: CodeNode;
}

export type CodeNode =
  | Call
  | Creation
  | ConstructorCall
  | VariableUse
  | Assignment
  | (NodeBase & { readonly kind: 'literal'; readonly value?: Constant | null; readonly type?: JvmType })
  /** A `type` is a class's name before a dot. A `cast` has its operand as its part. */
  | (NodeBase & { readonly kind: 'type' | 'class-literal' | 'cast'; readonly type: JvmType })
  /** `this` or `super`. In a local class it is not the instance of the body's owner. */
  | (NodeBase & { readonly kind: 'this'; readonly type: ClassType; readonly isLocal: boolean })
  | (NodeBase & { readonly kind: 'operator'; readonly operator: string })
  /** A `statement` is an expression or a declaration with its semicolon. `control` is `if`, a loop, `try` and so on. */
  | (NodeBase & { readonly kind: 'statement' | 'block' | 'return' | 'lambda' | 'other' })
  | (NodeBase & { readonly kind: 'control'; readonly keyword: string });
