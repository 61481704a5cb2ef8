import { posix } from 'node:path';
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { cached } from '../../support/collections';
import { lineAt } from '../../workspace/lines';
import type { Problem, Workspace } from '../../workspace/workspace';

export type Json = Readonly<Record<string, unknown>>;

export function objectIn(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((one) => typeof one === 'string');
}

/** The folders that hold a file, nearest first. */
export function foldersAbove(path: string): string[] {
  const folders = [posix.dirname(path)];
  for (let last = folders[0]!; !/(?:^|\/)\.\.?$|^\/$/.test(last);) folders.push((last = posix.dirname(last)));
  return folders;
}

/** The package.json and tsconfig files of the project and of its installed libraries, each read once. */
export class JsonFiles {
  readonly paths: ReadonlySet<string>;
  readonly problems: Problem[] = [];
  private readonly contents = new Map<string, Json | undefined>();

  constructor(readonly workspace: Workspace) {
    this.paths = new Set(workspace.paths);
  }

  /** Undefined for a file that is missing or damaged. */
  read(path: string): Json | undefined {
    return cached(this.contents, path, () => {
      const text = this.textOf(path);
      if (text === undefined) return undefined;
      const errors: ParseError[] = [];
      const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      const [fault] = errors;
      if (!fault) return objectIn(value);
      const message = `Not valid JSON: ${printParseErrorCode(fault.error)}.`;
      if (this.paths.has(path)) this.problems.push({ file: path, line: lineAt(text, fault.offset), message });
      return undefined;
    });
  }

  /** The files with one of these names in the folders above `path`, nearest first. */
  above(path: string, names: readonly string[]): string[] {
    return foldersAbove(path)
      .flatMap((folder) => names.map((name) => posix.join(folder, name)))
      .filter((file) => this.paths.has(file));
  }

  private textOf(path: string): string | undefined {
    if (this.paths.has(path)) return this.workspace.read(path);
    const isOutside = /^\.\.\/|(?:^|\/)node_modules\//.test(path);
    return isOutside ? this.workspace.read(path, undefined, { quiet: true }) : undefined;
  }
}
