import type { Location } from '../../plan/outcome';
import type { CallSites } from '../symbols/call-sites';
import type { Hierarchy } from '../symbols/hierarchy';
import type { Key, Keys } from '../symbols/keys';
import type { LoadOrder } from '../symbols/load-order';
import type { Obstacle } from '../symbols/obstacle';
import type { Origin } from '../symbols/origins';
import type { ProjectClass } from '../symbols/project-class';
import type { Symbols } from '../symbols/symbols';
import type { DecoratorFacts, FileFacts, MemberFacts, ParameterFacts, Signature, Variable } from '../syntax/facts';

// These types refer to each other, so they share a file.

/** A decorator, with what it means to its container if it has one. */
export interface ResolvedDecorator extends DecoratorFacts {
  readonly origin: Origin;
  /** The name that it is exported under, whatever this file calls it. */
  readonly name: string;
  readonly container?: Container;
  readonly role?: Role;
}

interface PointOf<Declared extends Variable> {
  readonly owner: ProjectClass;
  readonly variable: Declared;
  readonly container: Container;
  readonly decorators: readonly ResolvedDecorator[];
}

/** An injected property or setter. `main` is the decorator that asks for the injection. */
export type MemberPoint = PointOf<MemberFacts> & {
  readonly style: 'field' | 'setter';
  readonly main: ResolvedDecorator;
};
/** A parameter that is injected by its type alone has no `main`. */
export type ParameterPoint = PointOf<ParameterFacts> & {
  readonly style: 'constructor';
  readonly main?: ResolvedDecorator;
};
export type InjectionPoint = MemberPoint | ParameterPoint;

/** A class that a decorator registers. */
export interface Bean {
  readonly owner: ProjectClass;
  readonly container: Container;
  readonly main: ResolvedDecorator;
}

/** Something that a container can hand out. */
export interface Provider {
  readonly id: string;
  readonly label: string;
  readonly at: Location;
  readonly keys: readonly Key[];
  readonly implementation?: ProjectClass;
  /** It answers only requests with this name. */
  readonly named?: Key;
  /** Such as `primary`, or the `useValue` or `toSelf` of a binding. */
  readonly traits: readonly string[];
}

export interface Answer {
  /** What the point asks for. */
  readonly wanted: Key;
  /** Whatever else narrows the request, such as a name or a tag. */
  readonly constraints: readonly Key[];
  readonly candidates: readonly Provider[];
  /** Empty when the provider is not in the source, or none can be chosen. */
  readonly chosen: readonly Provider[];
  readonly isMulti: boolean;
  /** The member's own name takes part in the choice. */
  readonly byMemberName?: boolean;
  readonly rule: string;
  readonly fault?: 'ambiguous' | 'broken';
}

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
export type Spelling = readonly (ResolvedDecorator | NewDecorator)[];

/** Gives nothing for a point that the conversion is not about. */
export type Conversion = (point: MemberPoint, model: Model) => Spelling | Obstacle | undefined;

export interface Naming {
  /** The name to write on a bean, or nothing if it has one. */
  nameFor(bean: Bean, model: Model): string | Obstacle | undefined;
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
  /** Its decorators work only under `experimentalDecorators`, so a project that uses them has that on. */
  readonly needsLegacyDecorators?: boolean;
  /** Said with every phase that looks at this container's members. */
  readonly assumption?: string;
  /** Undefined where no lookup by name corresponds to the lookup by type. */
  readonly naming?: Naming;
  /** The keys and traits under which a decorated class is registered. */
  register?(bean: Bean, model: Model): Pick<Provider, 'keys' | 'traits' | 'named'>;
  resolve(point: InjectionPoint, model: Model): Answer;
  /** The decorators with which a parameter gets what the property gets. */
  asParameter(point: MemberPoint, model: Model): Spelling | Obstacle;
  /** Whether a subclass gets what its base class injects. By default it does. */
  inheritsInjection?(subclass: ProjectClass, model: Model): boolean;
  /** It may take the number of a constructor's parameters from their decorators, as InversifyJS 6.0 does. */
  miscountsParameters?(owner: ProjectClass, model: Model): boolean;
  /** One sentence for the plan and the survey, if no property can move in the version that the project has. */
  limitation?(point: MemberPoint, model: Model): string | undefined;
  /** What a user should know after this property has moved. */
  afterMoving?(point: MemberPoint, model: Model): string | undefined;
}

/** Tells a decorator's container from where it is declared. */
export interface Recogniser {
  /** The container whose decorator an import of `name` from `specifier` is. */
  offering(specifier: string, name: string): Container | undefined;
  containerOf(origin: Origin): Container | undefined;
  /** Whether the user said, with `--decorator-source`, which container this decorator belongs to. */
  isNamedByUser(origin: Origin): boolean;
  /** For a property's decorator that no container claims: the container to list it under, if it seems to inject. */
  suspectedContainerOf(decorator: ResolvedDecorator, file: FileFacts, symbols: Symbols): Container | undefined;
  /** Whether a module is one of a container's. */
  isSource(specifier: string): boolean;
}

/** The classes, injection points and providers of one state of the project. */
export interface Model extends Symbols {
  readonly recogniser: Recogniser;
  readonly keys: Keys;
  readonly hierarchy: Hierarchy;
  readonly callSites: CallSites;
  readonly loadOrder: LoadOrder;
  /** What a container can hand out under a key. */
  providersUnder(container: Container, key: Key): readonly Provider[];
  /** The decorators of a class, or of one of its members or parameters. */
  decoratorsOf(owner: ProjectClass, part?: Pick<Variable, 'decorators'>): ResolvedDecorator[];
  beanOf(owner: ProjectClass): Bean | undefined;
  /** The points that a class declares itself. */
  pointsOf(owner: ProjectClass): readonly InjectionPoint[];
  membersOf(owner: ProjectClass): MemberPoint[];
  pointsIn(container: Container): InjectionPoint[];
  answer(point: InjectionPoint): Answer;
  /** Whether a point or a call asks the container for this name. */
  isRequested(container: Container, name: string): boolean;
  /** Whether the compiler records the declared type for the container to read. */
  seesTypeAtRunTime(point: InjectionPoint): boolean;
}
