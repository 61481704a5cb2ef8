import type { Problem, Workspace } from '../workspace/workspace';
import type { CodemodOptions, PhaseName, PhaseSpec, ProjectOptions } from './options';
import type { Location, Place } from './outcome';

export interface PhaseRequest extends PhaseSpec {
  /** The skip codes whose cause another codemod of the plan takes away. */
  readonly lifted: readonly string[];
}

/** One way in which two states of a project are wired differently. */
export type Difference =
  | (Place & { readonly kind: 'bean'; readonly before: string; readonly after: string })
  | (Place & { readonly kind: 'cycle'; readonly cycle: readonly string[] });

/**
 * How far a phase's edits go, if not just anywhere. `names` leaves each bean its name and its dependencies. `points`
 * moves or restyles injection points, and neither declares a bean nor writes code that could reach one.
 */
export type Extent = 'names' | 'points';

/** One bean needs another, which in the end needs the first. */
export interface CycleEdge {
  readonly from: string;
  readonly to: string;
  /** The field, setter or parameter that asks. Absent for `@DependsOn`, a lookup in code and the like. */
  readonly at?: Place;
  /** In how many places its class uses that member, if known. */
  readonly uses?: number;
}

export interface Finding extends Place {
  readonly message: string;
}

/** What `scan` reports. Counts leave out test code. */
export interface Survey {
  readonly files: number;
  readonly beans: number;
  /** Injection points by annotation, such as `@Autowired`. */
  readonly byAnnotation: Readonly<Record<string, number>>;
  readonly byStyle: { readonly field: number; readonly setter: number; readonly constructor: number };
  /** How many beans get their dependencies from a constructor that Lombok generates, and from a written one. */
  readonly constructors?: { readonly lombok: number; readonly written: number };
  /** One path for each group of beans that depend on each other, the first bean repeated at the end. */
  readonly cycles: readonly (readonly string[])[];
  readonly ambiguous: readonly Finding[];
  /** Injections that cannot work. */
  readonly broken: readonly Finding[];
  /** Classes with more than `MANY_DEPENDENCIES` dependencies. */
  readonly crowded: readonly (Place & { readonly dependencies: number })[];
  /** @deprecated `scan` asks the codemods. */
  readonly next?: readonly { readonly phase: PhaseName; readonly members: number }[];
  /** What was detected, such as the container and its version. */
  readonly notes: readonly string[];
}

export const MANY_DEPENDENCIES = 10;

export interface Candidate {
  readonly name: string;
  readonly type: string;
  readonly at?: Location;
  readonly chosen: boolean;
  /** Such as `primary` or `profile live`. */
  readonly traits: readonly string[];
}

/** How one injection point is resolved. */
export interface Resolution extends Place {
  /** The point in short, such as `@Autowired Payment payment`. */
  readonly declaration: string;
  /** The application or subclass that this answer is for, when there are several. */
  readonly context?: string;
  readonly candidates: readonly Candidate[];
  /** The rule that chose, or why none could, in one sentence. */
  readonly rule: string;
}

export type LanguageName = 'java' | 'typescript';

/** One language's sources as a codemod sees them, after the phases before it. */
export interface ProjectView {
  /** The source files, by their paths from the root of the build. */
  readonly paths: readonly string[];
  /** The present text of one of `paths`. */
  textOf(path: string): string;
  /** Every injected field, setter and constructor parameter. */
  points(): readonly Place[];
  /** The points called `member` in the classes whose simple or full name is `className`. */
  resolve(className: string, member: string): Resolution[];
}

/** Something that a class path lacks, so that what is not found on it may exist all the same. */
export interface Gap {
  /** `unknown` is what the build leaves open, and what was not looked for. */
  readonly kind: 'missing' | 'damaged' | 'unknown';
  /** The coordinates or the path of the jar or POM, or the build file. */
  readonly subject: string;
  /** A sentence without its full stop, which names the subject. */
  readonly message: string;
  /** A sentence with the command that mends it. */
  readonly nextStep: string;
}

/** One language's sources at one moment. It never changes: `revise` gives the next state. */
export interface Project extends ProjectView {
  readonly language: LanguageName;
  /** What the language's own codemods work on. Undefined if the sources hold no injection and were not parsed. */
  readonly semanticModel?: unknown;
  /** Only where the sources were not parsed: the project with them parsed after all. */
  parseAll?(): Project;
  /** Files that do not parse, and damaged build or configuration files. */
  readonly problems: readonly Problem[];
  /** What the plan had to go on, such as how many jars were read, in one sentence each. Ask after planning. */
  readonly evidence?: readonly string[];
  /** All that `evidence` lacks, of which it names only the first. */
  readonly gaps?: readonly Gap[];
  /** The folder of the build module or package that holds a file: '' for the root. */
  moduleOf?(path: string): string | undefined;
  /** The project with these files replaced. Only they are read again. */
  revise(texts: ReadonlyMap<string, string>): Project;
  /**
   * How `after`, a project of the same language, is wired differently. A point is followed from field to
   * constructor parameter. One that exists on one side only is no difference, unless its field is still there.
   */
  compare(after: Project, options: CodemodOptions, extent?: Extent): Difference[];
  /** Frees whatever it can work out again. The planner calls this once it has moved on and replaced these files. */
  release?(replaced: Iterable<string>): void;
  survey(): Survey;
  /** For each group of beans that all depend on each other, the edges among them. */
  cycleEdges?(): CycleEdge[][];
}

/** The files that could not be used, or only in part. */
export function problemsOf(workspace: Workspace, projects: Iterable<Project>): Problem[] {
  return [workspace, ...projects].flatMap((source) => source.problems);
}

/** What each module in src/languages exports. */
export type LoadProject = (workspace: Workspace, options: ProjectOptions) => Promise<Project>;
