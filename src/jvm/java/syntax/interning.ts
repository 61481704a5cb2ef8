/**
 * One string for each name. A piece cut from a source is slow to hash and to compare, and keeps the whole source
 * alive; a project has millions of them, and few that differ.
 */

const SLOTS = 1 << 17;
const LONGEST = 200;

/** A newer name takes the slot of an older one, so that a long-lived process does not collect them. */
const slots = new Array<string>(SLOTS).fill('');

/** The text from `start` to `end`. Equal texts should come with equal hashes. */
export function interned(text: string, start: number, end: number, hash: number): string {
  const slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
  const known = slots[slot]!;
  const length = end - start;
  if (known.length === length) {
    let at = 0;
    while (at < length && known.charCodeAt(at) === text.charCodeAt(start + at)) at++;
    if (at === length) return known;
  }
  return length > LONGEST ? text.slice(start, end) : (slots[slot] = compact(text, start, end));
}

/** The engine keeps one copy of each property key, and compares those by address. */
function compact(text: string, start: number, end: number): string {
  const codes = new Array<number>(end - start);
  for (let at = start; at < end; at++) codes[at - start] = text.charCodeAt(at);
  const holder = Object.create(null) as Record<string, true>;
  holder[String.fromCharCode(...codes)] = true;
  return Object.keys(holder)[0]!;
}
