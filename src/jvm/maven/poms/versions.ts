import { compareText } from '../../../support/collections';

/** Maven's order of versions, and its ranges. */

type Part = number | string;

/** In rising order. '' is a release, and any other word comes after these. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SPELLINGS = new Map(Object.entries({ cr: 'rc', ga: '', final: '', release: '' }));
const INITIALS = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));

export function compareVersions(left: string, right: string): number {
  const [lefts, rights] = [partsOf(left), partsOf(right)];
  for (let index = 0; index < Math.max(lefts.length, rights.length); index++) {
    const order = compareParts(lefts[index], rights[index]);
    if (order !== 0) return order;
  }
  return 0;
}

export function highestVersion(versions: readonly string[]): string | undefined {
  return versions.toSorted(compareVersions).at(-1);
}

export function isRange(version: string): boolean {
  return /^[[(]/.test(version);
}

/** `range` is such as `[1.2]`, `[1.0,2.0)` or `(,1.0],[1.2,)`. */
export function isInRange(version: string, range: string): boolean {
  return [...range.replace(/\s/g, '').matchAll(/([[(])([^,\])]*)(?:,([^\])]*))?([\])]|$)/g)].some(
    ([, opening, lower = '', upper = lower, closing]) =>
      (lower === '' || compareVersions(version, lower) >= (opening === '[' ? 0 : 1)) &&
      (upper === '' || compareVersions(version, upper) <= (closing === ']' ? 0 : -1)),
  );
}

function partsOf(version: string): Part[] {
  const parts: Part[] = [];
  for (const [, digits, word = '', digitAfter] of version.toLowerCase().matchAll(/(\d+)|([^\d._-]+)(?=(\d)?)/g)) {
    // Zeros before a word say nothing: 1.0-rc is 1-rc.
    while (!digits && parts.at(-1) === 0) parts.pop();
    parts.push(digits ? Number(digits) : ((digitAfter && INITIALS.get(word)) ?? SPELLINGS.get(word) ?? word));
  }
  return parts;
}

function compareParts(left: Part | undefined, right: Part | undefined): number {
  if (typeof left !== 'string' && typeof right !== 'string') return Math.sign((left ?? 0) - (right ?? 0));
  if (typeof left === 'number') return 1;
  if (typeof right === 'number') return -1;
  const rank = (word = ''): string => (QUALIFIERS.includes(word) ? String(QUALIFIERS.indexOf(word)) : `~${word}`);
  return compareText(rank(left), rank(right));
}
