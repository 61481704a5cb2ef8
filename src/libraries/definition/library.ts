/**
 * What is known of one JVM library. Classes and annotations go by their full names, and methods as `Class#method`.
 * In a name, `*` stands for any part of one word and `**` for anything.
 *
 * A fact that holds a rewrite back may be missing without harm, where the class path or the code shows the same.
 * A fact that calls something harmless lets more be rewritten, so it must be true.
 */
export interface Library {
  readonly name: string;
  /** Classes with some of their direct supertypes, which take the same type arguments. They count without the jar. */
  readonly types?: Readonly<Record<string, readonly string[]>>;
  /** Classes that extend nothing which a point would ask for, but what `types` gives them. */
  readonly withKnownSupertypes?: readonly string[];

  // Beans

  /** Annotations that make a class a component, each with the attribute that names the bean, or '' if it has none. */
  readonly stereotypes?: Readonly<Record<string, string>>;
  readonly qualifiers?: readonly string[];
  /** The names of its own beans that a field could have by chance. */
  readonly beanNames?: readonly string[];
  /** Its beans, with all the types of the project's beans that they are built from. Simple names will do. */
  readonly collects?: readonly { readonly into: readonly string[]; readonly from: readonly string[] }[];
  /** Supertypes that make no library hand a bean to one of its own beans. */
  readonly neverCollected?: readonly string[];
  /** Supertypes whose beans only Spring's own beans are built from. */
  readonly collectedBySpring?: readonly string[];
  /** Types into which a lookup by name converts a bean of another type. */
  readonly convertedTo?: readonly string[];
  /** Annotations on a class that never make it a bean. */
  readonly neverRegisters?: readonly string[];
  /** Beans of these types are created before Spring can inject anything. */
  readonly createdEarly?: readonly string[];
  /** A library's bean of one of these types is one object for all who ask, so that two points may share a parameter. */
  readonly singletons?: readonly string[];

  // Start-up

  /** Types that extend no factory bean and no post-processor which is created early, unless their names say so. */
  readonly createdInTurn?: readonly string[];
  /** Annotations and supertypes on which no post-processor acts. */
  readonly neverProcessed?: readonly string[];
  /** Further ones for which no post-processor wraps a bean too late for a cycle, as the one for `@Async` does. */
  readonly neverReplacedLate?: readonly string[];
  /** Types on whose objects no call leaves a trace that other code could depend on. */
  readonly unchanging?: readonly string[];
  /** Classes whose static methods and constructors neither read nor change global settings. */
  readonly withoutSettings?: readonly string[];
  /** Methods that keep the code which they are handed, for later or for another thread. */
  readonly runsLater?: readonly string[];

  // What it creates

  /** It calls the constructor of a class that extends one of these, or carries one on itself or on a method. */
  readonly instantiates?: readonly string[];
  /** Annotations that give a constructor's parameters another use. */
  readonly readsConstructor?: readonly string[];
  /** Methods and annotations that take a class, and create nothing or leave that to Spring. */
  readonly takesClassOnly?: readonly string[];
  /** Further methods and annotations that take a class's name, and create nothing. */
  readonly takesNameOnly?: readonly string[];
  /** Methods whose first argument is a mere key, even if it is a class's name. */
  readonly takesKey?: readonly string[];
  /** Methods that take a class and leave it to Spring if it has a stereotype. */
  readonly takesComponents?: readonly string[];
  /** Supertypes and annotations by which it never looks for a class to create. `instantiates` overrides this. */
  readonly leavesToSpring?: readonly string[];
  /** Annotations and generic classes for which it never creates a parameter's, a field's or an argument's type. */
  readonly bindsNoData?: readonly string[];
  /** Methods that call the constructor of a class which they are given. */
  readonly createsByReflection?: readonly string[];
  /** Methods that give a class which the code does not name. */
  readonly findsClasses?: readonly string[];
  /** Methods that get a bean, and may bring the arguments to create it with. */
  readonly passesArguments?: readonly string[];

  // What it reads and calls

  /** Annotations that have no bearing on which bean a member gets. */
  readonly harmlessAnnotations?: readonly string[];
  /** Supertypes that declare no setter. */
  readonly withoutSetters?: readonly string[];
  /** Methods that call a setter whose name, or whose property's, is an argument. */
  readonly callsByName?: readonly string[];
  /** Methods that get beans from the container by the names and classes in their arguments. */
  readonly looksUpBeans?: readonly string[];
  /** Methods that list beans which their arguments do not name. */
  readonly listsBeans?: readonly string[];
  readonly registersBeans?: readonly string[];
  /** Methods that have Spring fill the members of an object that exists already. */
  readonly fillsObjects?: readonly string[];
  /** Those of them that act on only some of the injection annotations. */
  readonly fillsSomeMembers?: readonly string[];
  /** Methods that do not inject into their arguments, unless `fillsObjects` has them. */
  readonly fillsNothing?: readonly string[];
  /** Methods that call the setters of an object which they are given. */
  readonly setsProperties?: readonly string[];
  /** Supertypes and annotations of the classes in which a server also acts on `@Resource`. */
  readonly injectsResources?: readonly string[];
  /** Its packages and its `group.artifact`, if it sets `@Value` members again when a property changes. */
  readonly updatesValues?: readonly string[];
  /** Further methods and annotations whose strings are bean names. */
  readonly takesBeanNames?: readonly string[];

  // Tests

  /** Annotations that put a mock or a spy into a test's field. */
  readonly mockAnnotations?: readonly string[];
  /** Annotations that put a stand-in into the test's container, in place of a bean. */
  readonly replacesBean?: readonly string[];
  /** Annotations that give a test a container, made of the classes or files that they name. */
  readonly startsContainer?: readonly string[];
  /** Annotations that give a test a container with only one layer of the application. */
  readonly startsSlice?: readonly string[];
  /** Methods that add a bean to a container which a test starts itself. */
  readonly registersTestBeans?: readonly string[];
}

/** `within('a.b', 'C D')` is `a.b.C` and `a.b.D`. */
export function within(packageName: string, names: string): string[] {
  return words(names).map((name) => `${packageName}.${name}`);
}

export function methodsOf(owner: string, names: string): string[] {
  return words(names).map((name) => `${owner}#${name}`);
}

/** The names as Java EE and as Jakarta EE spell them. */
export function inBothNamespaces(packageName: string, names: string): string[] {
  return [...within(`javax.${packageName}`, names), ...within(`jakarta.${packageName}`, names)];
}

export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

export function mapTo<Value>(names: readonly string[], value: Value): Record<string, Value> {
  return Object.fromEntries(names.map((name) => [name, value]));
}
