import type { RunLimits } from '../../apply/proof/public-types';
import { type Schema, text, toggle } from '../../config/schema';
import { RUN_LIMITS } from './record';
import { SHAPING_OPTIONS, type ShapingOptions } from './write-plan';

export interface WriteOptions extends RunLimits, ShapingOptions {
  /** Write although the git working tree has uncommitted changes. */
  readonly allowDirty?: boolean;
  /** Make one git commit for each phase that changes something. */
  readonly commit?: boolean;
  /** A shell command to run after each phase. If it fails, that phase is taken back and the apply stops. */
  readonly run?: string;
  /** A shell command to run before and after the plan. Changes that alter its exit status or beans are withdrawn. */
  readonly prove?: string;
}

/** Each is a flag of the command and an option of the API. */
export const WRITE_OPTIONS: Readonly<Record<keyof WriteOptions, Schema>> = {
  prove: text('Run this shell command before and after; keep the changes with which it passes and gets the same beans'),
  ...RUN_LIMITS,
  commit: toggle('Make one git commit for each phase that changes something'),
  ...SHAPING_OPTIONS,
  run: text('Run this shell command after each phase; if it fails, take the phase back and stop'),
  allowDirty: toggle('Write although git has uncommitted changes'),
};
