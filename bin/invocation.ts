import type { Options } from '../src/config/options';
import type { Terminal } from './terminal';

export type CommandName = 'scan' | 'plan' | 'apply' | 'undo' | 'check' | 'verify' | 'explain';

/** The values of the flags and arguments that are not also keys of the config file. */
export interface OwnFlags {
  readonly stat?: boolean;
  readonly out?: string;
  readonly html?: string;
  readonly allowDirty?: boolean;
  readonly commit?: boolean;
  readonly run?: string;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly against?: string;
  readonly point?: string;
}

/** A command line that has been checked. */
export interface Invocation extends OwnFlags {
  readonly command: CommandName;
  readonly dir: string;
  readonly format: string;
  readonly color?: boolean;
  readonly options: Options;
}

/** What each module in bin/run exports as `run`. It resolves to the exit code. */
export type Command = (invocation: Invocation, terminal: Terminal) => Promise<number>;
