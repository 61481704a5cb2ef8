import { type Schema, text, toggle } from '../../config/schema';

export interface WriteOptions {
  /** Write although the git working tree has uncommitted changes. */
  readonly allowDirty?: boolean;
  /** Make one git commit for each phase that changes something. */
  readonly commit?: boolean;
  /** A shell command to run after each phase. If it fails, that phase is taken back and the apply stops. */
  readonly run?: string;
}

/** Each is a flag of the command and an option of the API. */
export const WRITE_OPTIONS: Readonly<Record<keyof WriteOptions, Schema>> = {
  commit: toggle('Make one git commit for each phase that changes something'),
  run: text('Run this shell command after each phase; if it fails, take the phase back and stop'),
  allowDirty: toggle('Write although git has uncommitted changes'),
};
