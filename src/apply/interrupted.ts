import { runningWriter } from './store/lock';
import { hasJournal, PENDING } from './store/state-folder';

export const INTERRUPTED =
  'An earlier apply or undo was interrupted, and may have changed only some files. Run `beanshift undo` to restore them.';

/** What every command says first while the tree is half written. */
export function interruptedApply(root: string): string | undefined {
  return runningWriter(root) ?? (hasJournal(root, PENDING) ? INTERRUPTED : undefined);
}
