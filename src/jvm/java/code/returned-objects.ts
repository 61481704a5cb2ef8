import type { Token } from '../syntax/tokens';
import { isAssignedAt, timings } from './mentions';
import { type Creation, creationAt } from './statements';

export interface ReturnedObject {
  readonly creation: Creation;
  /** The local variable that holds it until the `return`. */
  readonly variable?: string;
}

export interface Returned {
  readonly objects: readonly ReturnedObject[];
  /** Whether the method can return nothing else. */
  readonly isComplete: boolean;
}

/** The objects that a method body makes with `new` and returns, at once or through a local variable. */
export function returnedObjects(tokens: readonly Token[]): Returned {
  const timing = timings(tokens);
  const objects = new Map<number, ReturnedObject>();
  let isComplete = true;
  const accept = (index: number, variable?: string): void => {
    const creation = creationAt(tokens, index);
    if (creation && tokens[creation.to]?.text === ';') objects.set(index, { creation, variable });
    else isComplete = false;
  };

  tokens.forEach((token, index) => {
    if (token.text !== 'return' || timing[index] !== 'now') return;
    const value = tokens[index + 1]!;
    if (value.kind !== 'word' || tokens[index + 2]?.text !== ';') return accept(index + 1);
    const writes = tokens.flatMap(({ text }, at) =>
      text === value.text && tokens[at - 1]!.text !== '.' && isAssignedAt(tokens, at) ? [at] : [],
    );
    // Anything but a local variable may be reached from elsewhere.
    if (!writes.some((at) => /^[\w$>\]]+$/.test(tokens[at - 1]!.text))) isComplete = false;
    else for (const at of writes) accept(at + 2, value.text);
  });
  return { objects: [...objects.values()], isComplete: isComplete && objects.size > 0 };
}
