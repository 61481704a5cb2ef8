import type { FileStat } from '../../commands/results/plan';
import { count, digits } from '../../support/words';
import { type Markup, markup } from './markup';

export type Quantity = 'changed' | 'skipped' | 'files' | 'added' | 'removed' | 'cycles';

/**
 * A number that the page's script keeps true during a search. It adds up the files, skips and cycles that are
 * shown and name `scope` in their `data-in`; all of them if the scope is empty.
 */
export function counter(quantity: Quantity, scope: string, amount: number, noun?: string): Markup {
  const text = noun ? count(amount, noun) : digits(amount);
  return markup`<span data-count="${quantity}" data-of="${scope}"${noun && markup` data-noun="${noun}"`}>${text}</span>`;
}

export function lineCounters(scope: string, { added, removed }: Omit<FileStat, 'file'>): Markup {
  return markup`<span class="added">+${counter('added', scope, added)}</span> <span class="removed">−${counter('removed', scope, removed)}</span>`;
}

export function phaseScope(index: number): string {
  return `phase-${index + 1}`;
}
