import type { Argv, Options as YargsOption } from 'yargs';
import yargs from 'yargs/yargs';
import { flagName, type Schema } from '../src/config/schema';
import { UserError } from '../src/support/user-error';
import type { CommandSpec } from './command-spec';
import { COMMANDS } from './commands';
import { outputFlags } from './shared-flags';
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
      const lacksSubject = message?.startsWith('Not enough non-option arguments');
      const subject = Object.entries(COMMANDS).find(([name]) => args.includes(name))?.[1].subject;
      throw new UserError(lacksSubject && subject ? subject.whenMissing : (message ?? error.message));
    });
  for (const [name, spec] of Object.entries(COMMANDS)) {
    const usage = [name, spec.subject && `<${spec.subject.name}>`, '[dir]', spec.files && '[files..]'];
    program.command(usage.filter(Boolean).join(' '), spec.summary, (builder) => describe(builder, spec));
    program.example(`$0 ${spec.examples[0]![0]}`, spec.examples[0]![1]);
  }
  return program;
}

function describe(builder: Argv, spec: CommandSpec): void {
  if (spec.subject) builder.positional(spec.subject.name, { type: 'string', describe: spec.subject.description });
  builder.positional('dir', { type: 'string', describe: "The project's folder. Default: the current one" });
  if (spec.files) builder.positional('files', { type: 'string', describe: spec.files });
  for (const [group, flags] of Object.entries({ 'Options:': { ...spec.own, ...outputFlags(spec) }, ...spec.shared })) {
    for (const [key, schema] of Object.entries<Schema>(flags)) {
      builder.option(flagName(key), { ...optionFor(schema), group });
    }
  }
  for (const [command, purpose] of spec.examples) builder.example(`$0 ${command}`, purpose);
}

/** Defaults are only described: a flag that was not given must not override the config file. */
function optionFor({ type, description, enum: values, default: fallback }: Schema): YargsOption {
  const hint = type === 'array' || type === 'object' ? ' (repeatable)' : values ? `: ${values.join(', ')}` : '';
  const describe = `${description}${hint}${fallback ? `. Default: ${fallback}` : ''}`;
  return { type: type === 'boolean' ? 'boolean' : 'string', describe };
}
