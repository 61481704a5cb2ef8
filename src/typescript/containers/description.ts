/** An injected property, as a container's description sees it. */
export interface InjectedProperty {
  /** The path of its file. */
  readonly file: string;
  readonly class: string;
  readonly member: string;
  /** The source text of its declared type. */
  readonly type?: string;
  /** Each decorator by the name that its module exports, with the source text of its arguments. */
  readonly decorators: readonly { readonly name: string; readonly args: readonly string[] }[];
}

/**
 * A container that looks each dependency up by a token: the first argument of the decorator, or else the declared
 * type. To describe one is to vouch that its decorators give a constructor parameter what they give a property,
 * wherever `whyKeep` does not object.
 */
export interface ContainerDescription {
  /** Its name in `--decorator-source`. */
  readonly id: string;
  /** Its name in reports. */
  readonly title: string;
  /** The packages that export its decorators, from any path inside them, or paths in the project such as `./src/di`. */
  readonly modules: readonly string[];
  /**
   * What each decorator does, by its exported name:
   * - `inject` makes a property or parameter an injection point;
   * - `modifier` goes with one, as `@optional()` does, and moves with it;
   * - `bean` hands a class to the container.
   */
  readonly decorators: Readonly<Record<string, 'inject' | 'modifier' | 'bean'>>;
  /** Classes that depend on each other work through properties and fail through constructors. */
  readonly failsOnConstructorCycles?: boolean;
  /** One sentence on why this property must stay, or undefined if it may become a parameter. */
  whyKeep?(property: InjectedProperty): string | undefined;
}
