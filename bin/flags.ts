import { nearest } from '../src/config/nearest';
import { flagName, OPTION_SCHEMAS, type Schema } from '../src/config/schema';
import { validate } from '../src/config/validate';
import { UserError } from '../src/support/user-error';
import type { Flags } from './command-spec';
import { COMMAND_NAMES, type CommandName, COMMANDS } from './commands';
import type { Invocation } from './invocation';
import { outputFlags } from './shared-flags';

/** What yargs makes of a command line. */
export type Parsed = { _: (string | number)[] } & Record<string, unknown>;

const NOT_FLAGS = ['_', '$0', 'dir', 'help', 'h', 'version', 'v'];

export function flagsOf(command: CommandName, parsed: Parsed): Pick<Invocation, 'format' | 'color' | 'options'> {
  const spec = COMMANDS[command];
  const known = [...flagNames(command), ...NOT_FLAGS, spec.subject?.name, spec.files && 'files'];
  const unknown = Object.keys(parsed).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UserError(
      `${command} has no flag ${unknown.length > 1 ? '--' : '-'}${unknown}. ${hintFor(command, unknown)}`,
    );
  }
  const { json, format = json ? 'json' : spec.formats[0]!, ...output } = valuesOf(outputFlags(spec), parsed);
  if (json && format !== 'json') throw new UserError(`--json and --format ${format} contradict each other.`);
  const options = valuesOf(sharedFlags(command), parsed);
  return { ...valuesOf(spec.own, parsed), ...output, format: format as string, options };
}

/** yargs would read --commit=yes as false. */
export function refuseValuesOnToggles(args: readonly string[], parsed: Parsed): void {
  for (const [, name, value] of args.map((arg) => /^--([\w-]+)=(.*)/.exec(arg) ?? [])) {
    if (name && parsed[name] === false && value !== 'false') {
      throw new UserError(`--${name} takes no value. Its opposite is --no-${name}.`);
    }
  }
}

function sharedFlags(command: CommandName): Flags {
  return Object.assign({}, ...Object.values(COMMANDS[command].shared));
}

function flagNames(command: CommandName): string[] {
  const spec = COMMANDS[command];
  return Object.keys({ ...spec.own, ...outputFlags(spec), ...sharedFlags(command) }).map(flagName);
}

function hintFor(command: CommandName, unknown: string): string {
  if (/^dry(?:-run)?$/.test(unknown)) return '"beanshift plan" is the dry run.';
  const owners = COMMAND_NAMES.filter((name) => flagNames(name).includes(unknown));
  if (owners.length > 0) return `It belongs to ${owners.join(', ')}.`;
  const guess = unknown.length > 1 && nearest(unknown, flagNames(command));
  return guess ? `Did you mean --${guess}?` : `See beanshift ${command} --help.`;
}

function valuesOf(flags: Flags, parsed: Parsed): Record<string, unknown> {
  const given = Object.entries(flags).filter(([key]) => parsed[flagName(key)] !== undefined);
  return Object.fromEntries(given.map(([key, schema]) => [key, valueOf(key, schema, [parsed[flagName(key)]].flat())]));
}

/** `mentions` has a value for each time that the flag was given. Unless it takes a list, the last one wins. */
function valueOf(key: string, schema: Schema, mentions: unknown[]): unknown {
  const last = mentions.at(-1);
  if (last === false && schema.anyOf?.some(({ type }) => type === 'boolean')) return false;
  if (mentions.includes('') || (schema.type !== 'boolean' && mentions.includes(false))) {
    throw new UserError(`--${flagName(key)} needs a value.`);
  }
  if (schema.type === 'object') return Object.fromEntries(mentions.map((pair) => entryOf(String(pair))));
  // The path of a file to load may hold a comma.
  if (key in OPTION_SCHEMAS && schema.type === 'array') return mentions;
  const isNumber = schema.type === 'integer' && /^-?\d+$/.test(String(last));
  // PowerShell hands a,b over as "a b". A glob may hold a space, and a phase cannot.
  const lists = mentions.map((list) => (key === 'phases' ? String(list).replace(/\s/g, ',') : String(list)));
  const value = schema.type === 'array' ? lists.flatMap(itemsOf) : isNumber ? Number(last) : last;
  validate(value, schema, `--${flagName(key)}`);
  return value;
}

/** As jscodeshift reads its options: a name alone means true, and a value is JSON if it can be. */
function entryOf(pair: string): [string, unknown] {
  const [, name, value = 'true'] = /^([^=]*)(?:=([^]*))?$/.exec(pair)!;
  try {
    return [name!, JSON.parse(value)];
  } catch {
    return [name!, value];
  }
}

/** Splits at commas, but for those in a glob's braces or brackets and those after a backslash. */
function itemsOf(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [piece] of list.matchAll(/\\,|[^]/g)) {
    if ('{[('.includes(piece)) depth++;
    if ('}])'.includes(piece)) depth--;
    if (piece === ',' && depth === 0) items.push('');
    else items[items.length - 1] += piece === '\\,' ? ',' : piece;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
