import { type Schema, text, toggle } from '../../config/schema';

export interface CheckFlags {
  /** Also fail on field injection that cannot be moved, on files that cannot be read and on globs that match nothing. */
  readonly strict?: boolean;
  /** The path of a file with the findings that do not count. */
  readonly baseline?: string;
  /** Accept today's findings by writing them to that file. */
  readonly updateBaseline?: boolean;
}

/** Each is a flag of the command and an option of the API. */
export const CHECK_FLAGS: Readonly<Record<keyof CheckFlags, Schema>> = {
  strict: toggle('Also fail on field injection that cannot be moved, unreadable files and globs that match nothing'),
  baseline: text('Fail only on findings that this file does not list'),
  updateBaseline: toggle("Accept today's findings by writing them to the --baseline file"),
};
