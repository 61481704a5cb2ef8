import { dirname, posix, relative, resolve, sep } from 'node:path';
import { unique } from '../support/collections';
import { lazily } from '../support/lazily';
import { UserError } from '../support/user-error';

export interface Glob {
  /** As the user wrote it. */
  readonly text: string;
  /** Takes a path relative to the root of the workspace. */
  readonly matches: (path: string) => boolean;
}

/** Compiles a glob written relative to `base`. It matches a file, a folder above it or, without a slash, its name. */
export function compileGlob(text: string, base: string, root: string): Glob {
  if (text.startsWith('!') && !text.startsWith('!(')) {
    throw new UserError(`The glob "${text}" is negated: use exclude for the files to leave alone.`);
  }
  const picomatch = lazily.picomatch();
  const anchored = resolve(text.startsWith('**') ? commonFolder(base, root) : base, text);
  const top = commonFolder(root, anchored);
  const pattern = withSlashes(relative(top, anchored)) || '**';
  const prefix = withSlashes(relative(top, root));
  const matchesPath = picomatch([pattern, `${pattern}/**`], { dot: true });
  const matchesName = withSlashes(text).includes('/') ? undefined : picomatch(text, { dot: true });
  return {
    text,
    matches: (path) => {
      const fromTop = prefix ? `${prefix}/${path}` : path;
      // A real folder may have brackets or parentheses in its name.
      const isLiteral = `${fromTop}/`.startsWith(`${pattern}/`);
      return isLiteral || matchesPath(fromTop) || Boolean(matchesName?.(posix.basename(path)));
    },
  };
}

function commonFolder(folder: string, path: string): string {
  const isOutside = relative(folder, path).split(sep)[0] === '..';
  return isOutside ? commonFolder(dirname(folder), path) : folder;
}

function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** Whether a path is included, as every path is when there is no list, and not excluded. */
export function filterOf(include?: readonly Glob[], exclude?: readonly Glob[]): (path: string) => boolean {
  return (path) =>
    (include?.some((glob) => glob.matches(path)) ?? true) && !exclude?.some((glob) => glob.matches(path));
}

/** A warning for each glob that matches none of the sources. */
export function idleGlobs(globs: readonly Glob[], sources: readonly string[]): string[] {
  const idle = unique(globs).filter((glob) => !sources.some(glob.matches));
  return unique(idle.map(({ text }) => text)).map((text) => {
    const isDeeper = sources.some((path) => path.includes(`/${text.replace(/\/\**$/, '')}/`));
    return `The glob "${text}" matches no source file.${isDeeper ? ` Did you mean "**/${text}"?` : ''}`;
  });
}
