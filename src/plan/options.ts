import type { Place, Skip } from './outcome';

export const PHASE_NAMES = [
  'explicit-bean-names',
  'field-to-constructor',
  'qualifier-to-resource',
  'autowired-to-resource',
  'resource-to-qualifier',
  'mocks-to-constructor',
] as const;

export type PhaseName = (typeof PHASE_NAMES)[number];

export const DEFAULT_PHASES: readonly PhaseName[] = [
  'explicit-bean-names',
  'field-to-constructor',
  'qualifier-to-resource',
];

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

export interface PhaseSpec {
  readonly name: PhaseName;
  readonly options: CodemodOptions;
  /** Whether this phase may change a file. Every file is read regardless. */
  readonly canEdit: (path: string) => boolean;
  /** Why a member must stay as it is, if it must. Codemods treat it like an ignore comment. */
  readonly withheld?: (place: Place) => Pick<Skip, 'code' | 'message'> | undefined;
}
