import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf } from '../workspace/system-error';

export interface Command {
  readonly program: string;
  /** Without them, `program` is a line for the shell. */
  readonly args?: readonly string[];
  readonly input?: string;
  readonly folder: string;
}

const GRACE_MS = 2000;
const DRAIN_MS = 200;

/** Runs a command with its output on stderr, and says how it failed if it did. An abort ends it and throws. */
export async function runCommand(command: Command, signal: AbortSignal): Promise<string | undefined> {
  signal.throwIfAborted();
  const { program, args, input, folder } = command;
  // A shell line gets a process group, so that all it starts can be ended. Git keeps the terminal, to sign commits.
  const detached = args === undefined && process.platform !== 'win32';
  const child = spawn(program, args ?? [], { cwd: folder, shell: args === undefined, detached });
  const outputs = [child.stdout, child.stderr];
  for (const output of outputs) output.on('data', (chunk: Buffer) => process.stderr.write(chunk));
  // A command may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);

  const kill = (name: NodeJS.Signals): void => {
    try {
      if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, name);
    } catch {
      // It has ended already.
    }
  };
  let deadline: NodeJS.Timeout | undefined;
  const stop = (): void => {
    kill('SIGTERM');
    deadline = setTimeout(kill, GRACE_MS, 'SIGKILL');
  };
  signal.addEventListener('abort', stop);
  const closed = new Promise((resolve) => child.once('close', resolve));
  let failure: string | undefined;
  try {
    const [status, fatalSignal] = (await once(child, 'exit')) as [number | null, string | null];
    if (status !== 0) failure = status === null ? `was ended by ${fatalSignal}` : `failed with exit code ${status}`;
  } catch (error) {
    failure = `could not be started: ${causeOf(error)}`;
  }
  // A daemon that the command left behind, such as Gradle's, may hold the pipes open.
  await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
  for (const output of outputs) output.destroy();
  signal.removeEventListener('abort', stop);
  clearTimeout(deadline);
  if (signal.aborted && detached) kill('SIGKILL');
  signal.throwIfAborted();
  return failure;
}
