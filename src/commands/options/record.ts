import type { RunLimits } from '../../apply/proof/public-types';
import { type Schema, text, toggle } from '../../config/schema';

export interface RecordOptions extends RunLimits {
  /** A shell command that starts Spring. */
  readonly run: string;
  /** The file to save the record in. */
  readonly out: string;
}

export const RUN_LIMITS: Readonly<Record<keyof RunLimits, Schema>> = {
  untilStarted: toggle('Stop the command once Spring has started, for a server that does not end by itself'),
  timeout: { type: 'integer', minimum: 1, description: 'The seconds that one run of the command may take (3600)' },
};

export const RECORD_OPTIONS: Readonly<Record<keyof RecordOptions, Schema>> = {
  run: text('A shell command that starts Spring, such as "mvn test" (required)'),
  out: text('The file to save the record in (required)'),
  ...RUN_LIMITS,
};
