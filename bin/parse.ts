import type { Argv, Options as YargsOption } from 'yargs';
import yargs from 'yargs/yargs';
import { alternatives, nearest } from '../src/config/nearest';
import type { Schema } from '../src/config/schema';
import { validate } from '../src/config/validate';
import { UserError } from '../src/support/user-error';
import { COMMANDS, type CommandSpec, flagName, type Flags, outputFlags } from './commands';
import type { CommandName, Invocation } from './invocation';
import { VERSION } from './version';

type Parsed = { _: (string | number)[] } & Record<string, unknown>;

const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];
const NOT_FLAGS = ['_', '$0', 'dir', 'point', 'help', 'h', 'version'];

/** Returns nothing when the command line only asked for help or the version. */
export function parseCommandLine(args: readonly string[], print: (text: string) => void): Invocation | undefined {
  let answer = '';
  const parsed = parser().parseSync(args, {}, (_error, _parsed, output) => void (answer = output));
  if (answer) return void print(`${answer}\n`);

  const [word, ...extra] = parsed._.map(String);
  if (word === undefined) throw new UserError(`Give a command: ${COMMAND_NAMES.join(', ')}. See beanshift --help.`);
  const command = COMMAND_NAMES.find((name) => name === word);
  if (!command) throw new UserError(`Unknown command "${word}". ${alternatives(word, COMMAND_NAMES)}`);
  // After "--", yargs fills no positional.
  const dir = (parsed.dir as string | undefined) ?? extra.shift() ?? '.';
  const invocation = { command, dir, point: parsed.point as string | undefined, ...flagsOf(command, parsed) };
  refuseValuesOnToggles(args, parsed);
  if (extra.length > 0) {
    throw new UserError(`Unexpected argument "${extra[0]}". Give one folder, and quote each glob.`);
  }
  return invocation;
}

/** yargs would read --commit=yes as false. */
function refuseValuesOnToggles(args: readonly string[], parsed: Parsed): void {
  for (const [, name, value] of args.map((arg) => /^--([\w-]+)=(.*)/.exec(arg) ?? [])) {
    if (name && parsed[name] === false && value !== 'false') {
      throw new UserError(`--${name} takes no value. Its opposite is --no-${name}.`);
    }
  }
}

function parser(): Argv {
  // @types/yargs lacks this method.
  const program = (yargs() as Argv & { usageConfiguration(settings: object): Argv })
    .usageConfiguration({ 'hide-types': true })
    .scriptName('beanshift')
    .usage('Usage: $0 <command> [dir] [options]\n\nWhole-project codemods for dependency injection.')
    .epilogue(
      '"beanshift <command> --help" lists its options.\nExit 0: success. 1: a finding of check or verify. 2: an error.',
    )
    .detectLocale(false)
    .version(VERSION)
    .alias('help', 'h')
    .wrap(Math.min(110, process.stdout.columns || 100))
    .parserConfiguration({
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    })
    .fail((message, error) => {
      const lacksPoint = message?.startsWith('Not enough non-option arguments');
      throw new UserError(
        lacksPoint ? 'Name a point, as in: beanshift explain Orders.payment' : (message ?? error.message),
      );
    });
  for (const name of COMMAND_NAMES) {
    const spec = COMMANDS[name];
    const positionals = name === 'explain' ? '<point> [dir]' : '[dir]';
    program.command(`${name} ${positionals}`, spec.summary, (builder) => describe(builder, name, spec));
    program.example(`$0 ${spec.examples[0]![0]}`, spec.examples[0]![1]);
  }
  return program;
}

function describe(builder: Argv, name: CommandName, spec: CommandSpec): void {
  if (name === 'explain') {
    builder.positional('point', { type: 'string', describe: 'Class.member, with the simple or the full class name' });
  }
  builder.positional('dir', { type: 'string', describe: "The project's folder. Default: the current one" });
  for (const [group, flags] of Object.entries({ 'Options:': { ...spec.own, ...outputFlags(spec) }, ...spec.shared })) {
    for (const [key, schema] of Object.entries(flags)) builder.option(flagName(key), { ...optionFor(schema), group });
  }
  for (const [command, purpose] of spec.examples) builder.example(`$0 ${command}`, purpose);
}

/** Defaults are only described: a flag that was not given must not override the config file. */
function optionFor({ type, description, enum: values, default: fallback }: Schema): YargsOption {
  const hint = type === 'array' ? ' (repeatable)' : values ? `: ${values.join(', ')}` : '';
  const describe = `${description}${hint}${fallback ? `. Default: ${fallback}` : ''}`;
  return { type: type === 'boolean' ? 'boolean' : 'string', describe };
}

function flagsOf(command: CommandName, parsed: Parsed): Omit<Invocation, 'command' | 'dir'> {
  const spec = COMMANDS[command];
  const shared: Flags = Object.assign({}, ...Object.values(spec.shared));
  const known = Object.keys({ ...spec.own, ...outputFlags(spec), ...shared }).map(flagName);
  const unknown = Object.keys(parsed).find((name) => !known.includes(name) && !NOT_FLAGS.includes(name));
  if (unknown !== undefined) {
    const guess = unknown.length > 1 && nearest(unknown, known);
    const hint = guess ? `Did you mean --${guess}?` : `See beanshift ${command} --help.`;
    throw new UserError(`${command} has no flag ${unknown.length > 1 ? '--' : '-'}${unknown}. ${hint}`);
  }
  const { json, format = json ? 'json' : spec.formats[0]! } = valuesOf(outputFlags(spec), parsed);
  if (json && format !== 'json') throw new UserError(`--json and --format ${format} contradict each other.`);
  return { ...valuesOf(spec.own, parsed), format: format as string, options: valuesOf(shared, parsed) };
}

function valuesOf(flags: Flags, parsed: Parsed): Record<string, unknown> {
  const given = Object.entries(flags).filter(([key]) => parsed[flagName(key)] !== undefined);
  return Object.fromEntries(given.map(([key, schema]) => [key, valueOf(key, schema, [parsed[flagName(key)]].flat())]));
}

/** `mentions` has a value for each time that the flag was given. Unless it takes a list, the last one wins. */
function valueOf(key: string, schema: Schema, mentions: unknown[]): unknown {
  const last = mentions.at(-1);
  if (key === 'config' && last === false) return false;
  if (mentions.includes('')) throw new UserError(`--${flagName(key)} needs a value.`);
  const items =
    key === 'phases'
      ? mentions.flatMap((list) =>
          String(list)
            .split(/[\s,]+/)
            .filter(Boolean),
        )
      : mentions;
  const isNumber = schema.type === 'integer' && /^-?\d+$/.test(String(last));
  const value = schema.type === 'array' ? items : isNumber ? Number(last) : last;
  validate(value, schema, `--${flagName(key)}`);
  return value;
}
