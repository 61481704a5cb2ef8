#!/usr/bin/env node
import { UserError } from '../src/support/user-error';
import { tuneForShortRun } from './engine';
import type { Command } from './invocation';
import { parseCommandLine } from './parse';
import { Terminal } from './terminal';

const FAILURE = 2;

async function main(terminal: Terminal): Promise<number> {
  try {
    const invocation = parseCommandLine(process.argv.slice(2), (text) => terminal.print(text));
    if (!invocation) return 0;
    if (invocation.color !== undefined) terminal.useColour(invocation.color);
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run loads only its own command
    const { run } = require(`./run/${invocation.command}`) as { run: Command };
    return await run(invocation, terminal);
  } catch (error) {
    if (error instanceof UserError) terminal.error(error.message);
    else terminal.error(`This is a bug in beanshift; please report it.\n${(error as Error).stack ?? String(error)}`);
    return FAILURE;
  }
}

tuneForShortRun();
// process.exit() would cut off output that is still on its way into a pipe.
void main(new Terminal(() => (process.exitCode = FAILURE))).then((code) => (process.exitCode ??= code));
