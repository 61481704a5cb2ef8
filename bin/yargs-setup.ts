import type { Argv, Options as YargsOption } from 'yargs';
import yargs from 'yargs/yargs';
import { flagName, type Schema } from '../src/config/schema';
import { UserError } from '../src/support/user-error';
import { COMMAND_NAMES, COMMANDS, type CommandSpec, outputFlags } from './commands';
import type { CommandName } from './invocation';
import { VERSION } from './version';

/** Sets yargs up to split `args` and to write the help. */
export function parser(args: readonly string[]): Argv {
  // yargs lays the help out on every run, and wrapping is the slow part.
  const wantsHelp = args.some((arg) => /^(?:-h|--help|help)$/.test(arg));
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
    .alias('version', 'v')
    .wrap(wantsHelp ? Math.min(110, process.stdout.columns || 100) : null)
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
