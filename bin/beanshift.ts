#!/usr/bin/env node
import { Console } from 'node:console';
import { UserError } from '../src/support/user-error';
import { explainRefusedMemory } from '../src/workspace/address-space';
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
    // What a transform or plug-in logs must not end up in the JSON.
    globalThis.console = new Console(process.stderr);
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run loads only its own command
    const { run } = require(`./run/${invocation.command}`) as { run: Command };
    return await run(invocation, terminal);
  } catch (caught) {
    const error = explainRefusedMemory(caught);
    if (error instanceof UserError) terminal.error(error.message);
    else terminal.error(`This is a bug in beanshift; please report it.\n${(error as Error).stack ?? String(error)}`);
    return FAILURE;
  }
}

tuneForShortRun();
const terminal = new Terminal(() => (process.exitCode = FAILURE));
// Node would leave quietly, with exit 0, once nothing can settle the promise any more.
const onStall = (): void => {
  terminal.error('The run stopped halfway: a transform or plug-in returned a promise that never settles.');
  process.exitCode = FAILURE;
};
process.once('beforeExit', onStall);
void main(terminal).then((code) => {
  process.off('beforeExit', onStall);
  // process.exit() would cut off output that is still on its way into a pipe.
  process.exitCode ??= code;
  // Once all is written it is safe, and spares taking a large heap apart.
  process.once('beforeExit', () => process.exit());
});
