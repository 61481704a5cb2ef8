import type { Signature } from '../syntax/facts';
import type { Model } from '../wiring/model';
import type { Answer, Bean, Mark, MemberPoint, Point, ProjectClass, Provider, Refusal } from '../wiring/types';

/**
 * - `inject` makes a member an injection point; `modifier` goes with it and works on a parameter too.
 * - `unmanaged` marks a parameter that the container leaves out.
 * - `bean` registers a class and takes its name; `implied-bean` registers it on the side.
 * - `other` is one that the description looks at itself.
 */
export type Role = 'inject' | 'modifier' | 'unmanaged' | 'bean' | 'implied-bean' | 'other';

/** A decorator to write, by the name that its container exports. */
export interface NewDecorator {
  readonly write: string;
  readonly argument?: { readonly name: string } | { readonly code: string };
  /** Written in place of no argument, if the project's own declaration of the decorator demands one. */
  readonly fallback?: { readonly name: string };
  /** How the name is passed if the project's own declaration of the decorator does not say. */
  readonly takesName?: Signature['takesName'];
  /** It goes on a parameter, so it must not be declared for properties only. */
  readonly onParameter?: boolean;
}

/** All the decorators of a member after a rewrite. */
export type Spelling = readonly (Mark | NewDecorator)[];

/** Gives nothing for a point that the conversion is not about. */
export type Conversion = (point: MemberPoint, model: Model) => Spelling | Refusal | undefined;

export interface Naming {
  /** The name to write on a bean, or nothing if it has one. */
  nameFor(bean: Bean, model: Model): string | Refusal | undefined;
  readonly qualifiedToName: Conversion;
  readonly unqualifiedToName: Conversion;
  readonly nameToType: Conversion;
}

/** All that beanshift knows about one dependency-injection container. */
export interface Container {
  /** Its name in `--decorator-source`. */
  readonly id: string;
  readonly title: string;
  /** The packages that export its decorators, from any path inside them. */
  readonly modules: readonly string[];
  readonly decorators: Readonly<Record<string, Role>>;
  /** Which registrations in code are its own, by the method or property that names the target. */
  readonly bindings?: RegExp;
  /** When a parameter without a decorator is injected by its type: in any class with metadata, or only in a bean. */
  readonly injectsBareParameters?: 'always' | 'in-beans';
  /** A cycle works through properties and fails through constructors. */
  readonly failsOnConstructorCycles?: boolean;
  /** Where a base class has more parameters than its subclass, the rest must resolve even if they are optional. */
  readonly demandsSurplusParameters?: boolean;
  /** Said with every phase that looks at this container's members. */
  readonly assumption?: string;
  /** Undefined where no lookup by name corresponds to the lookup by type. */
  readonly naming?: Naming;
  /** The keys and traits under which a decorated class is registered. */
  register?(bean: Bean, model: Model): Pick<Provider, 'keys' | 'traits' | 'named'>;
  resolve(point: Point, model: Model): Answer;
  /** The decorators with which a parameter gets what the property gets. */
  asParameter(point: MemberPoint, model: Model): Spelling | Refusal;
  /** Whether a subclass gets what its base class injects. By default it does. */
  inheritsInjection?(subclass: ProjectClass, model: Model): boolean;
  /** It may take the number of a constructor's parameters from their decorators, as InversifyJS 6.0 does. */
  miscountsParameters?(owner: ProjectClass, model: Model): boolean;
  /** What a user should know after this property has moved. */
  afterMoving?(point: MemberPoint, model: Model): string | undefined;
}
