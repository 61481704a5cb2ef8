import type { PhaseSpec } from './options';
import type { Outcome } from './outcome';
import type { Extent, LanguageName, PhaseRequest, Project, ProjectView } from './project';
import { REASONS } from './reasons';
import type { Reason } from './reasons/reason';

/** What reports, SARIF rules and commits call a codemod. */
export interface CodemodWords {
  /** Its name in `--phases`, in lower case with hyphens. */
  readonly name: string;
  /** What it does, as an order: "Inject through the constructor". */
  readonly title: string;
  /** What `check` says after the name of a member: "can be a constructor parameter". */
  readonly demand: string;
  /** The subject of its commit, if not the title. */
  readonly commitSubject?: string;
  /** What `explain` says of a point that it neither changes nor skips: "It changes @Resource members only." */
  readonly scope?: string;
  /** The skip codes that are its own. It may give the common ones too. */
  readonly reasons?: Readonly<Record<string, Reason>>;
}

/** Proposes changes and skips, and has no other effect. */
export type Rewrite = (
  project: ProjectView,
  phase: PhaseRequest,
) => Partial<Outcome<string>> | Promise<Partial<Outcome<string>>>;

export interface Codemod extends CodemodWords {
  readonly java?: Rewrite;
  readonly typescript?: Rewrite;
}

/** A codemod as the planner and the commands know it. */
export interface RegisteredCodemod extends Codemod {
  /** It runs when no phases are named. */
  readonly byDefault?: boolean;
  /** When a codemod that the user loaded follows the other phases, if they do not name it. */
  readonly appended?: 'always' | 'unless-phases-given';
  /** What it is known to leave alone need not be worked out again after it. */
  readonly extent?: Extent;
  /** Another name for it in `--phases`. */
  readonly alias?: string;
  /** The skip codes of other codemods whose cause it takes away. */
  readonly lifts?: readonly string[];
  /** How many members it has to look at, for `scan`, which proposes the codemod of the lowest rank first. */
  readonly pending?: { readonly rank: number } & Partial<Record<LanguageName, (project: Project) => number>>;
}

export interface Phase extends PhaseSpec {
  readonly codemod: RegisteredCodemod;
}

/**
 * Gives a function its language's model. `load` is called only when there is one, so that a run pays for no code of
 * a codemod or language that it does not use.
 */
export function onModel<Model>(load: () => (model: Model, phase: PhaseRequest) => Outcome): Rewrite {
  return (project, phase) => {
    const { semanticModel: model } = project as Project;
    return model ? load()(model as Model, phase) : {};
  };
}

/** As `onModel`, for `pending`. */
export function countOnModel<Model>(load: () => (model: Model) => number): (project: Project) => number {
  return ({ semanticModel: model }) => (model ? load()(model as Model) : 0);
}

/** The common skip codes, and those of these codemods. */
export function reasonsOf(codemods: readonly CodemodWords[]): Readonly<Record<string, Reason>> {
  return Object.assign({}, REASONS, ...codemods.map(({ reasons }) => reasons));
}

export function wordsOf({ name, title, demand, commitSubject, scope, reasons }: CodemodWords): CodemodWords {
  return { name, title, demand, commitSubject, scope, reasons };
}
