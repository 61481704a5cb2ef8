/** Choices that each phase makes for itself. */
export interface CodemodOptions {
  /** Name only the beans that something looks up by name. */
  readonly onlyReferenced: boolean;
  /** `lombok` prefers `@RequiredArgsConstructor` in modules that have Lombok. */
  readonly style: 'constructor' | 'lombok';
  /** `keep` leaves the members on a cycle; `lazy` breaks the cycle with `@Lazy` parameters. */
  readonly cycles: 'keep' | 'lazy';
  /** The most parameters that base classes may add to a subclass's constructor. */
  readonly maxInherited: number;
  /** Leave a class alone if its constructor would get more parameters. No limit by default. */
  readonly maxParameters?: number;
  /** Move `@Value` fields too. */
  readonly values: boolean;
  /** Move `required = false` members too. */
  readonly optional: boolean;
  /** Each type whose beans come from a library has exactly one. */
  readonly assumeUnique: boolean;
}

export const DEFAULT_CODEMOD_OPTIONS: CodemodOptions = {
  onlyReferenced: false,
  style: 'constructor',
  cycles: 'keep',
  maxInherited: 5,
  maxParameters: undefined,
  values: false,
  optional: false,
  assumeUnique: false,
};

/** Choices about how the project is read, the same for every phase. */
export interface ProjectOptions {
  /** The Spring Framework version, in place of what the build files say. */
  readonly springVersion?: string;
  /** The path of a file that lists the jars to read in place of those found, or false for none. */
  readonly classpath?: string | false;
  /** The path of a record, or of a saved response of Spring Boot Actuator's /actuator/beans. */
  readonly beans?: string;
  /** More modules that export a TypeScript container's decorators, each as `container=module`. */
  readonly decoratorSources?: readonly string[];
  /** How many threads read Java files; by default the size of the project decides. */
  readonly workers?: number;
}

/** Globs that limit which files are changed. Every file is read regardless. */
export interface Scope {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** A phase with options and globs of its own. */
export interface PhaseOptions<Name extends string = string> extends Partial<CodemodOptions>, Scope {
  readonly name: Name;
  /** The options may be grouped here. One that also stands beside `name` has that value. */
  readonly options?: Partial<CodemodOptions>;
}

/** What a config file, the flags and a script can all say. */
export interface Choices<Name extends string = string> extends Partial<CodemodOptions>, ProjectOptions, Scope {
  readonly phases?: readonly (Name | PhaseOptions<Name>)[];
}

export interface Options<Name extends string = string, Plugin = object> extends Choices<Name> {
  /** The path of a config file, or false for none. By default the nearest beanshift.config.json is used. */
  readonly config?: string | false;
  /** The paths of plug-ins, or the objects that they export. */
  readonly plugins?: readonly (string | Plugin)[];
  /** The paths of jscodeshift transforms. Each is a phase, after the others unless `phases` names it. */
  readonly transforms?: readonly string[];
  /** What each transform gets as its third argument. */
  readonly transformOptions?: Readonly<Record<string, unknown>>;
}
