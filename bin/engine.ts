import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Settings of V8 that suit a command's one short run. The API leaves its host's settings alone. */

const HELPER_THREADS = 4;
const MANY_FILES = 10_000;
/** The newest Node that is known to have these flags. V8 drops flags, and prints an error for one that it lacks. */
const NEWEST_TRIED = 26;

export function tuneForShortRun(): void {
  // V8 would optimise the Java parser after a file or two, which costs a small project a quarter of its run.
  setFlags('--wasm-tiering-budget=500000000');
  // These optimisations do not pay back the compiler's time, a third of a large run.
  setFlags('--max-inlined-bytecode-size=40 --max-inlined-bytecode-size-cumulative=150');
  setFlags('--no-turbo-inline-array-builtins --no-turbo-loop-peeling --no-turbo-move-optimization');
  // Most code runs long enough for the quick compiler to pay, and too briefly for the optimising one.
  setFlags('--baseline-batch-compilation-threshold=512');
  setFlags('--interrupt-budget=200000', 20);
  // Each decision to allocate straight into the old heap discards optimised code.
  setFlags('--no-allocation-site-pretenuring');
  if (availableParallelism() <= HELPER_THREADS) favourMainThread();
}

/** V8 lets the heap grow severalfold between collections. At these sizes the memory matters more than their time. */
export function tuneForSize(files: number): void {
  if (files > MANY_FILES) setFlags('--heap-growing-percent=30');
}

function setFlags(flags: string, lastNode = NEWEST_TRIED): void {
  if (Number.parseInt(process.versions.node) <= lastNode) setFlagsFromString(flags);
}

/** V8 compiles and collects on its helper threads. With fewer cores than those, they keep the main thread waiting. */
function favourMainThread(): void {
  try {
    const helpers = readdirSync('/proc/self/task')
      .map(Number)
      .filter((thread) => thread !== process.pid);
    for (const thread of helpers) setPriority(thread, Math.min(getPriority() + 8, 19));
  } catch {
    // Only Linux lists a process's threads, and gives each a priority.
  }
}
