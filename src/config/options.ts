import type { CodemodOptions, PhaseName, ProjectOptions } from '../plan/options';

/** Globs that limit which files are changed. Every file is read regardless. */
export interface Scope {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** A phase with options and globs of its own. */
export interface PhaseOptions extends Partial<CodemodOptions>, Scope {
  readonly name: PhaseName;
  /** The options may be grouped here. One that also stands beside `name` has that value. */
  readonly options?: Partial<CodemodOptions>;
}

/** What a config file, the flags and a script can all say. */
export interface Choices extends Partial<CodemodOptions>, ProjectOptions, Scope {
  readonly phases?: readonly (PhaseName | PhaseOptions)[];
}

export interface Options extends Choices {
  /** The path of a config file, or false for none. By default the nearest beanshift.config.json is used. */
  readonly config?: string | false;
}

/** @deprecated Import it from src/commands/options/apply. */
export interface WriteOptions {
  /** Write although the git working tree has uncommitted changes. */
  readonly allowDirty?: boolean;
  /** Make one git commit for each phase that changes something. */
  readonly commit?: boolean;
  /** A shell command to run after each phase. If it fails, that phase is taken back and the apply stops. */
  readonly run?: string;
}
