import { posix } from 'node:path';
import { cached, compareText, unique } from '../../support/collections';
import type { Problem } from '../../workspace/workspace';
import { withoutEnding } from '../packages/layout';
import { readFile } from '../readers/parse';
import type { Declaration, FileFacts } from '../syntax/facts';
import { isJavaScript, isTemplate } from '../syntax/file-kinds';
import { hasDecorator, isMinified, wordsIn } from '../syntax/script-text';

export function isModule({ imports, exports }: FileFacts): boolean {
  return imports.size + exports.size > 0;
}

/** A file that may use a class in ways that cannot be seen. */
export interface OpaqueFile {
  readonly path: string;
  readonly text: string;
}

/** The texts of the project's scripts and their facts, each file parsed once. */
export class Sources {
  /** The files that can declare, extend or create an injected class. */
  readonly files: FileFacts[] = [];
  readonly problems: Problem[] = [];
  readonly opaque: OpaqueFile[] = [];
  /** What the declaration files that are no modules make known everywhere. */
  readonly ambient: ReadonlyMap<string, Declaration>;

  private constructor(
    private readonly texts: ReadonlyMap<string, string>,
    private readonly parsed: Map<string, FileFacts | Problem>,
    private readonly relevant: readonly string[],
  ) {
    for (const path of relevant) {
      const result = isTemplate(path) ? undefined : this.read(path);
      if (result && 'path' in result) this.files.push(result);
      else this.opaque.push({ path, text: this.textOf(path) });
      if (result && !('path' in result)) this.problems.push(result);
    }
    const scripts = this.files.filter((file) => file.path.endsWith('.d.ts') && !isModule(file));
    this.ambient = new Map(scripts.flatMap(({ declarations }) => [...declarations]));
  }

  static of(texts: ReadonlyMap<string, string>): Sources {
    const paths = [...texts.keys()];
    const isCertain = (path: string): boolean =>
      !isTemplate(path) &&
      (!isJavaScript(path) || (hasDecorator(texts.get(path)!) && !isMinified(path, texts.get(path)!)));
    const certain = new Sources(texts, new Map(), paths.filter(isCertain));
    // Plain JavaScript is often vendored or generated, so it counts only where it names a decorated class or its file.
    const names = certain.files.flatMap(({ path, classes }) =>
      classes
        .filter(({ decorators, members }) => decorators.length > 0 || members.some((one) => one.decorators.length > 0))
        .map(({ name }) => ({ name, module: `/${withoutEnding(posix.basename(path))}` })),
    );
    const mentionsOne = (path: string): boolean => {
      const text = texts.get(path)!;
      // A bundle has its own copy of whatever it does not import.
      const words = wordsIn(isMinified(path, text) ? '' : text);
      const specifiers = text.match(/(?<=(?:from|require|import)[ (]*['"])\.[^'"\n]*/g)?.map(withoutEnding) ?? [];
      return names.some(({ name, module }) => words.has(name) || specifiers.some((one) => one.endsWith(module)));
    };
    const relevant = paths.filter((path) => isCertain(path) || mentionsOne(path));
    return new Sources(texts, certain.parsed, relevant);
  }

  get paths(): string[] {
    return [...this.texts.keys()].filter((path) => !isTemplate(path)).sort(compareText);
  }

  textOf(path: string): string {
    return this.texts.get(path)!;
  }

  /** Any script's facts, for following an import. */
  factsOf(path: string): FileFacts | undefined {
    const result = this.texts.has(path) ? this.read(path) : undefined;
    return result && 'path' in result ? result : undefined;
  }

  with(changed: ReadonlyMap<string, string>): Sources {
    const parsed = new Map(this.parsed);
    for (const path of changed.keys()) parsed.delete(path);
    return new Sources(new Map([...this.texts, ...changed]), parsed, unique([...this.relevant, ...changed.keys()]));
  }

  private read(path: string): FileFacts | Problem {
    return cached(this.parsed, path, () => readFile(path, this.textOf(path)));
  }
}
