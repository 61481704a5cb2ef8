import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../support/user-error';
import { count } from '../../support/words';
import { causeOf } from '../../workspace/system-error';
import { ProcessTree } from './process-tree';

export interface Command {
  readonly program: string;
  /** Without them, `program` is a line for the shell. */
  readonly args?: readonly string[];
  readonly input?: string;
  readonly folder: string;
  /** Variables beside those of this process. */
  readonly env?: Readonly<Record<string, string>>;
  /** Takes the output, which otherwise goes to stderr. */
  readonly onOutput?: (chunk: Buffer) => void;
  /** In seconds. */
  readonly timeout?: number;
  /** Asked while the command runs. Once it says yes, the command is ended and counts as passed. */
  readonly isDone?: () => boolean;
  /** Also end what the command leaves running, such as a build daemon. */
  readonly endsLeftovers?: boolean;
  /** A folder to remove if this process is killed while the command runs. */
  readonly scratch?: string;
}

const DRAIN_MS = 200;
const POLL_MS = 100;

/** Runs a command, and says how it failed if it did. An abort ends it and throws. */
export async function runCommand(command: Command, signal: AbortSignal): Promise<string | undefined> {
  signal.throwIfAborted();
  const { program, args, input, folder, onOutput = (chunk) => process.stderr.write(chunk) } = command;
  // A shell line gets a session, so that all it starts can be ended. Git keeps the terminal, to sign commits.
  const detached = args === undefined && process.platform !== 'win32';
  const env = { ...process.env, ...command.env };
  const child = spawn(program, args ?? [], { cwd: folder, env, shell: args === undefined, detached });
  const outputs = [child.stdout, child.stderr];
  for (const output of outputs) output.on('data', onOutput);
  // A command may end without reading its input.
  child.stdin.on('error', () => undefined).end(input);
  const closed = new Promise((resolve) => child.once('close', resolve));
  const exited = once(child, 'exit').then(failureOf, (error) => `could not be started: ${causeOf(error)}`);

  const tree = new ProcessTree(child, detached, command.scratch);
  const watch = watchOver(command, signal);
  try {
    const failure = await Promise.race([exited, watch.stopped]);
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (isRunning || command.endsLeftovers || signal.aborted) await tree.end();
    // A daemon that the command left behind, such as Gradle's, may hold the pipes open.
    await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
    signal.throwIfAborted();
    return failure;
  } finally {
    watch.cancel();
    tree.release();
    for (const output of outputs) output.destroy();
  }
}

function failureOf([status, fatalSignal]: unknown[]): string | undefined {
  if (status === 0) return undefined;
  return status === null ? `was ended by ${fatalSignal}` : `failed with exit code ${status}`;
}

/** `stopped` resolves when the command has to be ended, with the failure if that is one. */
function watchOver(
  { timeout, isDone }: Command,
  signal: AbortSignal,
): { stopped: Promise<string | undefined>; cancel(): void } {
  const start = performance.now();
  let poll: NodeJS.Timeout | undefined;
  const stopped = new Promise<string | undefined>((resolve) => {
    poll = setInterval(() => {
      if (signal.aborted || isDone?.()) resolve(undefined);
      else if (timeout !== undefined && performance.now() - start > timeout * 1000) {
        resolve(`did not end within ${count(timeout, 'second')}`);
      }
    }, POLL_MS);
  });
  return { stopped, cancel: () => clearInterval(poll) };
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** While `work` runs, Ctrl-C aborts it and does not end the process, so that it can clean up. */
export async function withStopSignal<Result>(
  title: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stop = (name: string): void => controller.abort(new UserError(`${title} was interrupted by ${name}.`));
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}
