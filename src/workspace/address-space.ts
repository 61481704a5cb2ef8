import { UserError } from '../support/user-error';

const REFUSED_MEMORY = /WebAssembly\.\w+\(\): .*(?:could not allocate|out of memory)/i;

/** A `UserError` if the system refused WebAssembly its memory. Any other error is given back. */
export function explainRefusedMemory(error: unknown): unknown {
  if (!REFUSED_MEMORY.test(String((error as Error | undefined)?.message))) return error;
  return new UserError(
    'There is too little address space: Node reserves 10 GB for each WebAssembly parser, though it uses little of that. ' +
      'Raise the limit (ulimit -v), or set NODE_OPTIONS=--disable-wasm-trap-handler, which needs Node 20.15.',
  );
}
