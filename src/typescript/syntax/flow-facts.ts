import type { Name } from './facts';

// Where values go in one file, as far as is needed to follow a class to the code that creates it.
// An array, a set, a map or a promise is taken for the values in it.

/**
 * A variable and the steps from it to a value: `registry.create()` is `registry` with `create` and `RESULT`. A local
 * variable has the offset of its scope after an `@`, and an expression without a name has only its span.
 */
export interface Reference {
  readonly root: string;
  readonly path: readonly string[];
}

/** The step from a function to what it returns. */
export const RESULT = '()';
/** The step from a class to its instances. */
export const INSTANCE = '<new>';
/** The step to a member whose name is computed. */
export const ANY_KEY = '*';
/** The step from a type to the values that are declared to have it. */
export const TYPED = '(type)';
/** The step from a value to what its type's arguments describe: the `T` of a `Registry<T>`. */
export const TYPE_ARGUMENT = '<type>';
export const ANY_ARGUMENT = '(*)';
/** The step to what is added to a collection. */
export const ELEMENT = '[]';

/** The step from a function or a class to what it is passed at this position. */
export function argument(position: number): string {
  return `(${position})`;
}

export function isArgument(step: string): boolean {
  return step.startsWith('(') && step !== RESULT && step !== TYPED;
}

/** The step leads to a member. */
export function isKey(step: string): boolean {
  return !/^[(<[]/.test(step);
}

export function stepsMatch(left: string, right: string): boolean {
  const covers = (wide: string, step: string): boolean =>
    (wide === ANY_KEY && isKey(step)) || (wide === ANY_ARGUMENT && isArgument(step));
  return left === right || covers(left, right) || covers(right, left);
}

/** The built-in types that are taken for the values in them. */
export const COLLECTION = /^(?:(?:Readonly|Weak)?(?:Array|Set|Map)|Promise|Record|Iterable)$/;

/** The root that stands for a module which `import()` or `require` loads. */
export function loadedModule(source: string): string {
  return `import:${source}`;
}

export interface Flow {
  readonly from: Reference;
  readonly to: Reference;
  readonly line: number;
  /**
   * - `instance` says only of which class or type the value is.
   * - `signature` says only that a type has the member `from`.
   * - `decorator` hands a class to the decorator at `offset`.
   */
  readonly kind?: 'instance' | 'signature' | 'decorator';
  readonly offset: number;
}

/** Code that relies on the constructor of whichever class reaches it. */
export type ConstructorUse = { readonly of: Reference; readonly line: number } & (
  | { readonly kind: 'new'; readonly args: 'none' | 'spread' | 'listed' }
  | { readonly kind: 'extends'; readonly subclass: string; readonly start: number }
  /** A type that fixes the parameters: its own, or those of one of the classes in `like`. */
  | { readonly kind: 'type'; readonly like?: readonly Name[]; readonly isInferred?: boolean }
  /** A type that fixes only the first parameters, as `new (action: Action, ...rest: any[]) => T` does. */
  | { readonly kind: 'leading'; readonly count: number }
);

export interface FlowFacts {
  readonly flows: readonly Flow[];
  readonly uses: readonly ConstructorUse[];
}

export function extend({ root, path }: Reference, ...steps: string[]): Reference {
  return { root, path: [...path, ...steps] };
}
