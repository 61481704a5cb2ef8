/** What a class file says. Classes have their binary names with dots, such as `java.util.Map$Entry`. */

/** The bits of `access`. */
export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  bridge: 0x40,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export interface ClassSignature {
  readonly kind: 'class';
  readonly name: string;
  /** Empty for a raw or a plain type. */
  readonly arguments: readonly TypeSignature[];
  /** The `Outer<T>` of `Outer<T>.Inner`. */
  readonly outer?: ClassSignature;
}

export type TypeSignature =
  | ClassSignature
  /** `void` counts as one. */
  | { readonly kind: 'primitive'; readonly name: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'array'; readonly element: TypeSignature }
  | { readonly kind: 'wildcard'; readonly bound?: TypeSignature; readonly isLowerBound?: boolean };

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly TypeSignature[];
}

/** A `char` is a string of one character, and a `long` the nearest number. */
export type Constant = string | number | boolean;

export type AnnotationValue =
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'enum'; readonly type: string; readonly name: string }
  | { readonly kind: 'class'; readonly type: TypeSignature }
  | { readonly kind: 'annotation'; readonly annotation: ClassFileAnnotation }
  | { readonly kind: 'array'; readonly values: readonly AnnotationValue[] };

export interface ClassFileAnnotation {
  readonly name: string;
  /** Whether reflection sees it. */
  readonly isVisible: boolean;
  /** Only the values that were written. The others are the `defaultValue` of the annotation's own methods. */
  readonly values: ReadonlyMap<string, AnnotationValue>;
}

interface Declared {
  readonly name: string;
  readonly access: number;
  readonly annotations: readonly ClassFileAnnotation[];
}

export interface ClassFileField extends Declared {
  readonly type: TypeSignature;
  readonly constant?: Constant;
}

export interface ClassFileParameter {
  /** From `-parameters`, or else from debug information. */
  readonly name?: string;
  readonly type: TypeSignature;
  readonly annotations: readonly ClassFileAnnotation[];
}

/** A constructor is called `<init>`, and the static initializer `<clinit>`. */
export interface ClassFileMethod extends Declared {
  readonly descriptor: string;
  readonly typeParameters: readonly TypeParameter[];
  /** As in the descriptor, so with the outer instance of an inner class's constructor. */
  readonly parameters: readonly ClassFileParameter[];
  readonly returnType: TypeSignature;
  /** Of an annotation's element. */
  readonly defaultValue?: AnnotationValue;
  /** Read when asked for. Undefined if the method is abstract or native, or its bytecode cannot be read. */
  code(): MethodCode | undefined;
}

export interface MemberReference {
  /** The class that the code names, which may inherit the member. */
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export interface MethodCall extends MemberReference {
  /** `reference` is a method reference or a lambda, whose body is a synthetic method of the same class. */
  readonly kind: 'static' | 'virtual' | 'special' | 'reference';
}

/** What a method's own bytecode uses, each list in the order of the instructions. */
export interface MethodCode {
  readonly calls: readonly MethodCall[];
  /** The classes after `new`, or before `::new`. */
  readonly instantiates: readonly string[];
  /** The `X` of each `X.class`. */
  readonly classConstants: readonly string[];
  /** With the fixed parts of concatenations. */
  readonly strings: readonly string[];
  readonly fieldReads: readonly MemberReference[];
  readonly fieldWrites: readonly MemberReference[];
}

export interface ClassFile extends Declared {
  /** 52 is Java 8. */
  readonly majorVersion: number;
  readonly typeParameters: readonly TypeParameter[];
  /** Undefined for `Object`. An interface has `Object`. */
  readonly superclass?: ClassSignature;
  readonly interfaces: readonly ClassSignature[];
  /** The class that it is declared in. A nested class has the `access` that its source gives it. */
  readonly outerClass?: string;
  /** Whether it is local or anonymous, and so no member of `outerClass`. */
  readonly isLocal: boolean;
  readonly memberClasses: readonly string[];
  readonly fields: readonly ClassFileField[];
  readonly methods: readonly ClassFileMethod[];
}
