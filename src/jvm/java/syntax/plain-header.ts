import { extendHash, hashOf } from '../../symbols/word-filter';
import type { ImportFacts } from './facts';
import { interned } from './interning';

/**
 * Half of a project's tokens are in its imports, and most files import what others do. So the package and the imports
 * are taken line by line as far as they are written in the usual way. The lexer goes on from there.
 */
export interface PlainHeader {
  packageName: string;
  packageEnd: number;
  readonly imports: ImportFacts[];
  /** For each of its lines, the hashes of the words. */
  readonly hashes: (readonly number[])[];
  end: number;
}

interface Line {
  readonly keyword: string;
  readonly name: string;
  readonly simpleName: string;
  readonly length: number;
  readonly hashes: readonly number[];
}

const LINE = /^(package|import static|import) ([A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*)(\.\*)?;$/;
const LONGEST_LINE = 200;
const SLOTS = 1 << 15;

/** A newer line takes the slot of an older one. */
const known = new Array<Line | undefined>(SLOTS).fill(undefined);

export function readPlainHeader(text: string): PlainHeader {
  const header: PlainHeader = { packageName: '', packageEnd: 0, imports: [], hashes: [], end: 0 };
  for (;;) {
    const start = afterSpace(text, header.end);
    const end = text[start] === 'i' || text[start] === 'p' ? text.indexOf(';', start) + 1 : 0;
    const line = end > 0 && end - start <= LONGEST_LINE && lineAt(text, start, end);
    if (!line) return header;
    const { keyword, name, simpleName } = line;
    if (keyword !== 'package') {
      header.imports.push({
        name,
        simpleName,
        isStatic: keyword !== 'import',
        isWildcard: simpleName === '*',
        start,
        end,
      });
    } else if (header.end === 0 && simpleName !== '*') [header.packageName, header.packageEnd] = [name, end];
    else return header;
    header.hashes.push(line.hashes);
    header.end = end;
  }
}

/** Passes over block comments too, such as a licence. */
function afterSpace(text: string, from: number): number {
  for (let at = from; ;) {
    while (at < text.length && text.charCodeAt(at) <= 32) at++;
    const close = text[at] === '/' && text[at + 1] === '*' ? text.indexOf('*/', at + 2) : -1;
    if (close === -1) return at;
    at = close + 2;
  }
}

function lineAt(text: string, start: number, end: number): Line | undefined {
  // Such lines differ most near their ends.
  let hash = end - start;
  for (let at = end - 2; at > start; at -= at > end - 20 ? 1 : 4) hash = extendHash(hash, text.charCodeAt(at));
  const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
  const line = known[slot];
  return line?.length === end - start && standsAt(line, text, start)
    ? line
    : (known[slot] = parseLine(text.slice(start, end)));
}

function standsAt({ keyword, name, simpleName }: Line, text: string, start: number): boolean {
  const afterKeyword = start + keyword.length;
  return (
    text.startsWith(keyword, start) &&
    text[afterKeyword] === ' ' &&
    text.startsWith(name, afterKeyword + 1) &&
    (simpleName !== '*' || text.startsWith('.*', afterKeyword + 1 + name.length))
  );
}

function parseLine(written: string): Line | undefined {
  const [, keyword, name, star] = LINE.exec(written) ?? [];
  if (!keyword || !name || /^static\b/.test(name)) return undefined;
  const words = written.match(/[\w$]+/g)!;
  const own = (word: string): string => interned(word, 0, word.length, hashOf(word));
  const simpleName = star ? '*' : own(words.at(-1)!);
  return { keyword: own(keyword), name: own(name), simpleName, length: written.length, hashes: words.map(hashOf) };
}
