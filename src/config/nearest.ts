import { lazily } from '../support/lazily';

/** The valid name that a mistyped one most likely stands for, if any is close. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  const { distance } = lazily.levenshtein();
  const typed = word.toLowerCase();
  let best: { name: string; gap: number } | undefined;
  for (const name of names) {
    const known = name.toLowerCase();
    const gap = distance(typed, known);
    const close = gap <= Math.max(2, 0.4 * known.length) || (typed.length > 2 && known.includes(typed));
    if (close && (!best || gap < best.gap)) best = { name, gap };
  }
  return best?.name;
}

/** The end of a complaint about `word`: the nearest valid name, and all of them. */
export function alternatives(word: string, names: readonly string[]): string {
  const guess = nearest(word, names);
  return `${guess ? `Did you mean "${guess}"? ` : ''}Valid: ${names.join(', ')}.`;
}
