import type { Options } from '../src/config/options';
import type { CommandName } from './commands';
import type { Terminal } from './terminal';

/** A command line that has been checked. The values of the command's own flags stand beside these. */
export interface Invocation {
  readonly command: CommandName;
  readonly dir: string;
  /** The argument before the folder, for a command that takes one. */
  readonly subject?: string;
  /** The arguments after the folder, for a command that takes them. */
  readonly files: readonly string[];
  readonly format: string;
  readonly color?: boolean;
  readonly options: Options;
}

/** What each module in bin/run exports as `run`. It resolves to the exit code. */
export type Command<Own = object> = (invocation: Invocation & Own, terminal: Terminal) => Promise<number>;
