import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Settings of V8 that suit a command's one short run. The API leaves its host's settings alone. */

const HELPER_THREADS = 4;
const MANY_FILES = 10_000;

export function tuneForShortRun(): void {
  // V8 would optimise the Java parser after a file or two, which costs a small project a quarter of its run.
  setFlagsFromString('--wasm-tiering-budget=500000000');
  // Inlining more than the smallest functions does not pay back the compiler's time, a third of a large run.
  setFlagsFromString('--max-inlined-bytecode-size=40');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // Most code runs long enough for the quick compiler to pay, and too briefly for the optimising one.
  setFlagsFromString('--baseline-batch-compilation-threshold=512');
  setFlagsFromString('--interrupt-budget=200000');
  if (availableParallelism() <= HELPER_THREADS) favourMainThread();
}

/** V8 lets the heap grow severalfold between collections. At these sizes the memory matters more than their time. */
export function tuneForSize(files: number): void {
  if (files > MANY_FILES) setFlagsFromString('--heap-growing-percent=30');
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
