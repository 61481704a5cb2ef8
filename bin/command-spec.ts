import type { Schema } from '../src/config/schema';

/** Flags by their camel-case key. */
export type Flags = Readonly<Record<string, Schema>>;

/** What the command line knows of a command before it loads bin/run/<name>.ts. `Own` has the values of its own flags. */
export interface CommandSpec<Own = object> {
  readonly summary: string;
  /** The first is the default. */
  readonly formats: readonly string[];
  /** A required argument before the folder. */
  readonly subject?: { readonly name: string; readonly description: string; readonly whenMissing: string };
  /** The help for further arguments after the folder. Without it they are refused. */
  readonly files?: string;
  readonly own: Readonly<Record<keyof Own, Schema>>;
  /** The flags that become `Options`, under their headings in the help. */
  readonly shared: Readonly<Record<string, Flags>>;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
}
