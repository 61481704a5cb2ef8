import { setFlagsFromString } from 'node:v8';

/** Settings of V8 that suit a command's one short run. The API leaves its host's settings alone. */

const MANY_FILES = 10_000;
const VERY_MANY_FILES = 20_000;

export function tuneForShortRun(): void {
  // V8 would optimise the Java parser after a file or two, which costs a small project a quarter of its run.
  setFlagsFromString('--wasm-tiering-budget=500000000');
  // Inlining more than the smallest functions does not pay back the compiler's time, a third of a large run.
  setFlagsFromString('--max-inlined-bytecode-size=40');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}

/** V8 lets the heap grow severalfold between collections. At these sizes the memory matters more than their time. */
export function tuneForSize(files: number): void {
  if (files > MANY_FILES) setFlagsFromString(`--heap-growing-percent=${files > VERY_MANY_FILES ? 10 : 30}`);
}
