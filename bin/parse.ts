import { existsSync } from 'node:fs';
import { alternatives } from '../src/config/nearest';
import { PHASE_NAMES } from '../src/languages/codemods';
import { UserError } from '../src/support/user-error';
import { COMMAND_NAMES, type CommandName, COMMANDS } from './commands';
import { flagsOf, type Parsed, refuseValuesOnToggles } from './flags';
import type { Invocation } from './invocation';
import { parser } from './yargs-setup';

/** Returns nothing when the command line only asked for help or the version. */
export function parseCommandLine(typed: readonly string[], print: (text: string) => void): Invocation | undefined {
  const args = typed[0] === 'help' ? [...typed.slice(1), '--help'] : typed;
  let answer = '';
  const parsed: Parsed = parser(args).parseSync(args, {}, (_error, _parsed, output) => void (answer = output));
  if (answer) return void print(`${answer}\n`);

  const [word, ...extra] = parsed._.map(String);
  const command = commandOf(word, args);
  // After "--", yargs fills no positional.
  const dir = (parsed.dir as string | undefined) ?? extra.shift() ?? '.';
  const spec = COMMANDS[command];
  const subject = spec.subject && (parsed[spec.subject.name] as string);
  const files = spec.files ? [...((parsed.files as string[] | undefined) ?? []), ...extra.splice(0)] : [];
  const invocation = { command, dir, subject, files, ...flagsOf(command, parsed) };
  refuseValuesOnToggles(args, parsed);
  const stray = looksLikeFlagValue(dir) ? dir : extra[0];
  if (stray !== undefined) {
    throw new UserError(
      `Unexpected argument "${stray}". Give one folder, put commas between the items of a list, and quote each glob.`,
    );
  }
  return invocation;
}

function commandOf(word: string | undefined, args: readonly string[]): CommandName {
  const command = COMMAND_NAMES.find((name) => name === word);
  if (command) return command;
  const later = COMMAND_NAMES.find((name) => args.includes(name));
  if (later) throw new UserError(`Put the command first: beanshift ${later} [dir] [options]`);
  if (word === undefined) throw new UserError(`Give a command: ${COMMAND_NAMES.join(', ')}. See beanshift --help.`);
  throw new UserError(`Unknown command "${word}". ${alternatives(word, COMMAND_NAMES)}`);
}

/** In `--phases a b`, the second item lands in the place of the folder. */
function looksLikeFlagValue(dir: string): boolean {
  return (dir.includes('*') || PHASE_NAMES.some((name) => name === dir)) && !existsSync(dir);
}
