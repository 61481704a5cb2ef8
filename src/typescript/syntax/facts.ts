// Plain data about one TypeScript or JavaScript file. Only this folder and ../readers touch syntax trees.

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A dotted name, such as `TYPES.Logger`. */
export type Name = readonly string[];

/** A piece of source that can be copied elsewhere, with the outer names that it needs there. */
export interface Snippet extends Span {
  readonly text: string;
  readonly names: readonly string[];
}

export interface Value extends Snippet {
  /** Set for a plain name, also behind `forwardRef(() => X)` and the like. */
  readonly name?: Name;
  readonly string?: string;
  readonly properties?: Readonly<Record<string, Value>>;
  readonly elements?: readonly Value[];
}

export interface TypeFacts extends Snippet {
  /** The type that is referred to, without its arguments. For an array, the type of its elements. */
  readonly name?: Name;
  readonly isArray: boolean;
  /** It mentions `this`, which a constructor's signature may not. */
  readonly usesThis: boolean;
  /** The values that it mentions with `typeof`. */
  readonly queries: readonly string[];
}

export interface DecoratorFacts extends Snippet {
  readonly callee: Name;
  /** Undefined without parentheses. */
  readonly args?: readonly Value[];
}

/** What a property and a constructor parameter have in common. The span includes the decorators. */
export interface Variable extends Span {
  /** Empty for a computed name or a destructuring pattern. */
  readonly name: string;
  readonly line: number;
  readonly nameSpan: Span;
  readonly decorators: readonly DecoratorFacts[];
  readonly type?: TypeFacts;
  readonly optional: boolean;
  readonly initializer?: Value;
}

/** A mention of `this.name`. */
export interface Access {
  readonly name: string;
  readonly line: number;
  /** `dereference` would throw on an empty member; `read` would not. */
  readonly kind: 'call' | 'dereference' | 'read' | 'write';
  /** Inside a function that may run at once or later, or after an `await`. */
  readonly inCallback: boolean;
}

export interface MemberFacts extends Variable {
  readonly kind: 'property' | 'method' | 'getter' | 'setter' | 'constructor' | 'other';
  readonly modifiers: readonly string[];
  readonly hasPlainName: boolean;
  /** A property whose value is a function, and so runs when it is called. */
  readonly holdsFunction: boolean;
  readonly accesses: readonly Access[];
}

export interface ParameterFacts extends Variable {
  readonly isRest: boolean;
  /** It declares a property too. */
  readonly isProperty: boolean;
  /** Its name, or the names in its pattern. */
  readonly bound: readonly string[];
  /** The member that keeps the value: a parameter property's own name, or `x` in `this.x = parameter`. */
  readonly keptIn?: string;
}

export interface SuperCall {
  readonly args: readonly Value[];
  readonly hasSpread: boolean;
  /** The offset of the closing parenthesis. */
  readonly close: number;
  readonly statementEnd: number;
}

export interface ConstructorFacts extends Span {
  readonly line: number;
  readonly parameters: readonly ParameterFacts[];
  /** What lies between the parentheses. */
  readonly list: Span;
  readonly body: Span;
  /** Set when the only call of `super` is a statement of the body itself. */
  readonly superCall?: SuperCall;
  readonly isOverloaded: boolean;
  readonly usesArguments: boolean;
  readonly returnsOther: boolean;
  /** Names that a further parameter would hide or collide with. */
  readonly names: readonly string[];
}

export interface Heritage {
  readonly text: string;
  /** Undefined for an expression such as a mixin's call. */
  readonly name?: Name;
  /** Every name in such an expression. */
  readonly mentions: readonly Name[];
  readonly typeArguments: readonly Snippet[];
}

export interface ClassFacts extends Span {
  readonly name: string;
  readonly line: number;
  readonly isAbstract: boolean;
  /** From `export` or the first decorator up to the opening brace. */
  readonly head: Span;
  readonly body: Span;
  readonly decorators: readonly DecoratorFacts[];
  readonly typeParameters: readonly string[];
  readonly heritage?: Heritage;
  readonly interfaces: readonly Name[];
  readonly members: readonly MemberFacts[];
  readonly ctor?: ConstructorFacts;
  /** Where it can be created without being named: `new this()`, a `return`, or a class expression that is not kept. */
  readonly createdAt?: number;
}

export interface Link {
  readonly source: string;
  /** `*` for the whole module. */
  readonly imported: string;
}

export interface ImportBinding extends Link {
  readonly typeOnly: boolean;
}

export interface ImportStatement extends Span {
  readonly source: string;
  readonly typeOnly: boolean;
  /** What stands between the braces. */
  readonly named: readonly (Span & { readonly local: string })[];
  readonly hasOtherBindings: boolean;
}

/** What the declaration of a function says about its use as a decorator. Undefined is "cannot tell". */
export interface Signature {
  readonly fitsParameters?: boolean;
  /** How it takes a name: `('x')`, `({ name: 'x' })`, perhaps among options of an unseen type, or not at all. */
  readonly takesName?: 'string' | 'object' | 'options' | 'no';
  /** It is applied as `@X`, and not as `@X()`. */
  readonly isBare?: boolean;
  /** `@X()` would not compile. */
  readonly needsArgument?: boolean;
}

export interface Declaration {
  /** Interfaces and type aliases leave nothing at run time. */
  readonly isValue: boolean;
  readonly alias?: Name;
  readonly string?: string;
  readonly supertypes?: readonly Name[];
  readonly signature?: Signature;
  /** The function, class or namespace, or the value of a variable. */
  readonly code?: Span;
  /** It is taken out of that value by a pattern. */
  readonly isPart?: boolean;
  /** It is a `let` or a `var`. */
  readonly mayChange?: boolean;
}

/** A registration in code: `bind(key).to(target)`, `{ provide: key, useClass: target }` and the like. */
export interface BindingFacts {
  readonly line: number;
  readonly key: Value;
  /** The method or property that names the target, such as `toSelf` or `useValue`. */
  readonly how: string;
  readonly target?: Value;
  readonly named?: Value;
  readonly replaces: boolean;
  /** The key depends on a local variable, or is not written here, and so may be any token. */
  readonly hasComputedKey: boolean;
}

/** A function that a binding calls with the request, such as the condition in `bind(key).to(target).when(...)`. */
export interface BindingCallback {
  readonly line: number;
  readonly method: string;
  readonly code: Value;
  /** Undefined if the binding's key is computed or not in sight. */
  readonly key?: Value;
}

export interface ModuleFacts {
  readonly imports: ReadonlyMap<string, ImportBinding>;
  readonly importStatements: readonly ImportStatement[];
  readonly exports: ReadonlyMap<string, Link | { readonly local: Name }>;
  readonly starExports: readonly string[];
  readonly declarations: ReadonlyMap<string, Declaration>;
}

export interface BodyFacts {
  readonly classes: readonly ClassFacts[];
  readonly classNames: ReadonlySet<string>;
  /** The top-level names whose value is used as a whole, or whose constructor's type is. */
  readonly values: ReadonlySet<string>;
  /** What `import()` and `require` load. A `*` ends a name that is computed. */
  readonly loads: ReadonlySet<string>;
  /** Lookups such as `getAsync(A, [1])`, which pass constructor arguments. */
  readonly lookupsWithArguments: readonly { readonly name: Name; readonly line: number }[];
  readonly bindings: readonly BindingFacts[];
  readonly bindingCallbacks: readonly BindingCallback[];
  /** Strings that are passed to `get`, `getBean` and the like. */
  readonly lookups: readonly string[];
  /** How often each imported name is mentioned outside its import. */
  readonly mentions: ReadonlyMap<string, number>;
}

export interface FileFacts extends ModuleFacts, BodyFacts {
  readonly path: string;
  readonly text: string;
  readonly comments: readonly Span[];
}

/** The name of an access that may touch any member. */
export const ANY_MEMBER = '*';
