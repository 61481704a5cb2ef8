import type { LanguageName } from '../languages';
import type { PhaseName } from '../plan/options';
import type { Place, Skip } from '../plan/outcome';
import type { Difference, Resolution, Survey } from '../plan/project';
import type { Problem } from '../workspace/workspace';

/** What every command returns, and prints under --json. Fields are public: add to them, never rename one. */
export interface Result {
  readonly version: 1;
  /** Files that could not be used, or only in part. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly string[];
}

export interface FileStat {
  readonly file: string;
  /** Lines added and removed. */
  readonly added: number;
  readonly removed: number;
}

export interface PhaseResult {
  readonly name: PhaseName;
  readonly changed: readonly Place[];
  readonly skipped: readonly Skip[];
  readonly notes: readonly string[];
  readonly files: readonly FileStat[];
  /** A unified diff against the output of the phase before, with the files in the order of `files`. */
  readonly diff: string;
}

export interface PlanResult extends Result {
  readonly phases: readonly PhaseResult[];
  /** Changes and skips are summed over the phases; a file counts once. */
  readonly summary: { readonly changed: number; readonly skipped: number; readonly files: number };
}

/** `phases` holds only those that were written and kept. */
export interface ApplyResult extends PlanResult {
  readonly commits: readonly { readonly phase: PhaseName; readonly id: string }[];
  /** The phase that was taken back because `run` or its commit failed. Later phases did not run. */
  readonly failed?: { readonly phase: PhaseName; readonly message: string };
}

export interface LanguageSurvey extends Survey {
  readonly language: LanguageName;
}

export interface ScanResult extends Result {
  /** The languages that have beans or injection points. */
  readonly languages: readonly LanguageSurvey[];
}

export interface UndoResult extends Result {
  readonly files: readonly string[];
  /** The commits of `apply --commit` that were taken off the branch, and those that had to stay. */
  readonly commits: { readonly removed: readonly string[]; readonly kept: readonly string[] };
}

/** A member that a phase would change. */
export interface CheckFinding extends Place {
  readonly phase: PhaseName;
}

export interface CheckResult extends Result {
  /** Those that fail the check. */
  readonly findings: readonly CheckFinding[];
  /** How many findings the baseline covers, and how many of its entries are no longer found. */
  readonly baseline?: { readonly known: number; readonly gone: number; readonly updated: boolean };
}

export interface VerifyResult extends Result {
  readonly against: string;
  readonly differences: readonly Difference[];
  /** Files that were sound in the revision and now cannot be used, so that their wiring is unknown. */
  readonly unverified: readonly string[];
}

/** What one codemod, run alone, would do with a point. */
export type Verdict = { readonly phase: PhaseName } & (
  | { readonly action: 'change'; readonly files: readonly string[]; readonly diff: string }
  | ({ readonly action: 'skip' } & Omit<Skip, keyof Place>)
  | { readonly action: 'none'; readonly message: string }
);

export interface Explanation extends Place {
  /** One for each application, subclass or parameter that has an answer of its own. */
  readonly resolutions: readonly Omit<Resolution, keyof Place>[];
  readonly codemods: readonly Verdict[];
}

export interface ExplainResult extends Result {
  readonly points: readonly Explanation[];
}
