import { readFileSync } from 'node:fs';
import { UserError } from '../support/user-error';
import { decode, Unreadable } from '../workspace/encoding';
import { lineAt } from '../workspace/lines';
import { causeOf } from '../workspace/system-error';

/** Parses a file that a person may have saved: in any encoding that sources may have. */
export function readJsonFile(path: string): unknown {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const line = offset === undefined ? '' : `:${lineAt(text, Number(offset))}`;
    const cause = message.replace(/(?: in JSON)? at position [^]*|, (?:\.\.\.)?"[^]*/, '');
    throw new UserError(`${path}${line}: not valid JSON (${cause}).`);
  }
}

function readText(path: string): string {
  try {
    return decode(readFileSync(path)).text;
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${error instanceof Unreadable ? error.message : `${causeOf(error)}.`}`);
  }
}
