import { readFileSync } from 'node:fs';
import type * as Jsonc from 'jsonc-parser';
import { lazily } from '../support/lazily';
import { UserError } from '../support/user-error';
import { decode, Unreadable } from '../workspace/encoding';
import { lineAt } from '../workspace/lines';
import { causeOf } from '../workspace/system-error';

/** Parses a file that a person may have saved: in any encoding of sources, with comments and trailing commas. */
export function readJsonFile(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(path, text);
  }
}

function parseLeniently(path: string, text: string): unknown {
  const { parse, printParseErrorCode } = lazily.jsonc();
  const errors: Jsonc.ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return value;
  const cause = text.trim()
    ? printParseErrorCode(first.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
    : 'it is empty';
  throw new UserError(`${path}:${lineAt(text, first.offset)}: not valid JSON (${cause}).`);
}

function readText(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${error instanceof Unreadable ? error.message : `${causeOf(error)}.`}`);
  }
}
