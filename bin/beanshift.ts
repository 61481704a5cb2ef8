#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { UserError } from '../src/support/user-error';
import type { Command } from './invocation';
import { parseCommandLine } from './parse';
import { Terminal } from './terminal';

const FAILURE = 2;

// V8 would optimise the Java parser after a file or two, which costs a small project a quarter of its run.
setFlagsFromString('--wasm-tiering-budget=500000000');
// A run is too short for inlining to pay back the compiler's time, a third of the total on a large project.
setFlagsFromString('--no-turbo-inlining');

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

// process.exit() would cut off output that is still on its way into a pipe.
void main(new Terminal(() => (process.exitCode = FAILURE))).then((code) => (process.exitCode ??= code));
