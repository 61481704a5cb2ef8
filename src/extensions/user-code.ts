import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import type { Place } from '../plan/outcome';

/** What a user's code threw, in one line, with the line of `path` that it came through. */
export function describeThrown(thrown: unknown, path?: string): string {
  const { message, stack } = Object(thrown) as { message?: unknown; stack?: unknown };
  const [cause] = (typeof message === 'string' ? message : typeof thrown === 'string' ? thrown : inspect(thrown)).split(
    '\n',
  );
  if (path === undefined || typeof stack !== 'string') return cause!;
  const afterPath = stack.split(`${pathToFileURL(path).href}:`)[1] ?? stack.split(`${path}:`)[1];
  const line = /^\d+/.exec(afterPath ?? '')?.[0];
  return line ? `${cause} (${basename(path)}:${line})` : cause!;
}

/** Stands for a change that belongs to no member. Reports show the class, so it is named after the file. */
export function placeOfFile(file: string, line: number): Place {
  return { file, line, class: basename(file), member: '' };
}
