import { type Schema, text } from '../../config/schema';

export type PartKind = 'module' | 'package';

/** How `apply` shapes what it writes. */
export interface ShapingOptions {
  /** With `commit`: one commit for each module or package, in place of one for each phase. */
  readonly by?: PartKind;
  /** With `commit`: a template for the subject, such as `SHOP-7 {summary} in {module}`. */
  readonly message?: string;
  /** A shell command that formats the changed files, whose paths are put at its end or in place of `{files}`. */
  readonly formatter?: string;
}

export const SHAPING_OPTIONS: Readonly<Record<keyof ShapingOptions, Schema>> = {
  by: { type: 'string', enum: ['module', 'package'], description: 'With --commit, make one commit for each' },
  message: text('The subject of each commit. It may hold {summary}, {phase}, {module}, {package}, {files}, {changes}'),
  formatter: text('Run this shell command on the changed files, as part of the change'),
};
