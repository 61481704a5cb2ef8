import { posix } from 'node:path';
import { cached } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { isJavaScript, isTypeScript } from '../syntax/file-kinds';
import { type CompilerSettings, compilerSettings } from './compiler-settings';
import { JsonFiles } from './json';
import { packageNameOf, Packages } from './packages';
import { Transpilers } from './transpilers';
import { TsConfigs } from './tsconfig';

const ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.js', '.jsx', '.mjs', '.cjs'];
const OUTPUT_FOLDER = /^(?:\.?\/)?(?:lib|dist|out|build)(?:\/(?:cjs|esm|types))?(?=\/|$)/;

export function withoutEnding(path: string): string {
  return path.replace(/(?:\.d)?\.(?:[cm]?[jt]s|[jt]sx)$/, '');
}

/** Where files lie and how they are compiled: all that no codemod changes. */
export class Layout {
  readonly packages: Packages;
  private readonly json: JsonFiles;
  private readonly configs: TsConfigs;
  private readonly transpilers: Transpilers;
  private readonly settings = new Map<string, CompilerSettings>();
  private readonly targets = new Map<string, Map<string, string | undefined>>();

  constructor(workspace: Workspace) {
    this.json = new JsonFiles(workspace);
    this.packages = new Packages(this.json);
    this.configs = new TsConfigs(this.json, this.packages);
    this.transpilers = new Transpilers(this.json, this.packages);
  }

  get problems(): readonly Problem[] {
    return this.json.problems;
  }

  settingsOf(path: string): CompilerSettings {
    return cached(this.settings, path, () =>
      compilerSettings(path, this.configs.covering(path), this.transpilers.of(path)),
    );
  }

  /** The project's file that an import means, if it means one. */
  locate(importer: string, specifier: string): string | undefined {
    const known = cached(this.targets, importer, () => new Map());
    return cached(known, specifier, () => {
      for (const place of this.placesFor(importer, specifier)) {
        const file = this.fileAt(place);
        if (file) return file;
      }
      return undefined;
    });
  }

  /** The source file at a path that may lack its ending, have the compiled ending, or be a folder. */
  fileAt(place: string): string | undefined {
    if (isTypeScript(place) && this.json.paths.has(place)) return place;
    const stems = [isJavaScript(place) || isTypeScript(place) ? withoutEnding(place) : place];
    stems.push(posix.join(place, 'index'));
    return stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find((path) => this.json.paths.has(path));
  }

  private *placesFor(importer: string, specifier: string): Iterable<string> {
    if (specifier.startsWith('.')) return yield posix.join(posix.dirname(importer), specifier);
    const { aliases, baseUrl } = this.settingsOf(importer);
    for (const [pattern, targets] of aliases.toSorted(([left], [right]) => right.length - left.length)) {
      const [prefix = '', suffix] = pattern.split('*');
      if (suffix === undefined ? specifier !== prefix : !specifier.startsWith(prefix) || !specifier.endsWith(suffix)) {
        continue;
      }
      const middle = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
      yield* targets.map((target) => target.replace('*', () => middle));
    }
    if (baseUrl) yield posix.join(baseUrl, specifier);
    const owner = this.packages.named(packageNameOf(specifier));
    if (!owner) return;
    // A sibling package is imported by its compiled files, whose sources lie in src.
    const inside = specifier.slice(owner.name!.length);
    for (const entry of inside ? [inside] : [...owner.entries, '']) {
      yield posix.join(owner.folder, 'src', entry.replace(OUTPUT_FOLDER, ''));
      yield posix.join(owner.folder, entry);
    }
  }
}
