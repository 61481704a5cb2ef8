import type { NewImport } from '../../../src/typescript/edit/imports';
import type { Obstacle } from '../../../src/typescript/symbols/obstacle';
import type { ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { Candidate } from './candidates';
import type { Parameter } from './parameters';

/** A class's constructor after the rewrite. */
export interface ConstructorPlan {
  readonly owner: ProjectClass;
  /** What `new` takes, whether the class declares or inherits it. An obstacle if that cannot be known or repeated. */
  readonly signature: readonly Parameter[] | Obstacle;
  /** The positions at which this class or a base has a decorated parameter. */
  readonly decoratedAt: { readonly before: ReadonlySet<number>; readonly after: ReadonlySet<number> };
  /** The most parameters that the container fills in this class's constructor or a base's. */
  readonly injected: number;
  /** Undefined when the class's text stays as it is. */
  readonly edit?: ConstructorEdit;
}

export interface ConstructorEdit {
  /** Undefined when the class has no constructor yet. */
  readonly existing?: readonly Parameter[];
  readonly parameters: readonly Parameter[];
  readonly moved: ReadonlyMap<Parameter, Candidate>;
  /** The base class's signature. */
  readonly inherited: readonly Parameter[];
  /** Those of its parameters that this class now takes only to pass them on. */
  readonly forwarded: readonly Parameter[];
  readonly imports: readonly NewImport[];
}
