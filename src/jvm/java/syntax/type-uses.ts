import { trimmed, unique } from '../../../support/collections';
import type { TypeUse } from '../../symbols/symbols';
import { AT, COLON, type Cursor, DOT, GREATER, LESS, OPEN_BRACKET } from './cursor';
import { code, STRING, WORD } from './lexer';

/** A full class name that stands alone, or among settings. `T(a.B)` and `a.B.method(..)` only name its members. */
const CLASS_NAME = /(?<![\w$./]|\bT\()[a-z]\w*(?:\.[a-z]\w*)*(?:[.$][A-Z]\w*)+(?![\w$]|\.[\w*])/g;
/** What follows a package's name, as in `BASE + ".Nightly"`. */
const LAST_PART = /^"\.[A-Z]\w*"$/;
const DOT_AND_CAPITAL = /\.[A-Z]/;
const LONGEST_STRING = 4000;
const [CAPITAL_A, CAPITAL_Z] = [code('A'), code('Z')];

/** Finds every `new X`, `X::new`, `X.class` and full class name in a string. */
export function findTypeUses(tokens: Cursor): TypeUse[] {
  const uses: TypeUse[] = [];
  const { count, kinds, starts, ends } = tokens.lexed;
  const add = (kind: TypeUse['kind'], first: number, last: number): void => {
    if (kinds[last] === WORD) uses.push({ kind, name: tokens.name(first, last), offset: starts[first]! });
  };

  for (let index = 0; index < count; index++) {
    const kind = kinds[index];
    const length = ends[index]! - starts[index]!;
    if (kind === STRING && length < LONGEST_STRING) {
      const literal = tokens.text.slice(starts[index], ends[index]);
      if (!DOT_AND_CAPITAL.test(literal)) continue;
      if (LAST_PART.test(literal)) uses.push({ kind: 'string', name: literal.slice(1, -1), offset: starts[index]! });
      for (const [name] of literal.matchAll(CLASS_NAME)) {
        uses.push({ kind: 'string', name: name.replaceAll('$', '.'), offset: starts[index]! });
      }
    } else if (length === 5 && kinds[index - 1] === DOT && tokens.is(index, 'class')) {
      add('class-literal', tokens.firstOfName(index - 2), index - 2);
    } else if (length === 3 && tokens.is(index, 'new')) {
      if (kinds[index - 1] === COLON && kinds[index - 2] === COLON) {
        const last = beforeTypeArguments(tokens, index - 3);
        add('constructor-reference', tokens.firstOfName(last), last);
      } else {
        let first = index + 1;
        while (kinds[first] === AT) first = tokens.afterAnnotation(first);
        const last = tokens.lastOfName(first);
        if (kinds[last + 1] !== OPEN_BRACKET) add('new', first, last);
      }
    }
  }
  return uses;
}

/** The last word of each dotted name, from the token `from` on, that may be a class's with its package. */
export function findQualifiedNames(tokens: Cursor, from: number): readonly string[] {
  const { count, kinds, starts } = tokens.lexed;
  const names: string[] = [];
  for (let index = from + 2; index < count; index++) {
    if (kinds[index - 1] !== DOT || kinds[index] !== WORD) continue;
    const initial = tokens.text.charCodeAt(starts[index]!);
    if (initial >= CAPITAL_A && initial <= CAPITAL_Z) names.push(tokens.word(index));
  }
  return trimmed(names.length > 1 ? unique(names) : names);
}

function beforeTypeArguments(tokens: Cursor, last: number): number {
  let index = last;
  for (let depth = 0; index > 0 && (depth > 0 || tokens.kind(index) === GREATER); index--) {
    if (tokens.kind(index) === GREATER) depth++;
    else if (tokens.kind(index) === LESS) depth--;
  }
  return index;
}
