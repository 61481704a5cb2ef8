import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { cached, unique } from '../../support/collections';
import { type JsonFiles, objectIn, stringsIn } from './json';

export interface Package {
  readonly folder: string;
  readonly name?: string;
  /** The files that its manifest offers as its main module. */
  readonly entries: readonly string[];
  readonly dependencies: Readonly<Record<string, unknown>>;
}

/** `@scope/name` or `name`, out of a specifier that may go on with a path. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The packages of the repository, from its package.json files. */
export class Packages {
  private readonly byManifest = new Map<string, Package>();
  private readonly byName = new Map<string | undefined, Package>();
  private readonly enclosing = new Map<string, Package[]>();

  constructor(private readonly files: JsonFiles) {
    for (const path of files.paths) {
      const manifest = posix.basename(path) === 'package.json' ? files.read(path) : undefined;
      if (!manifest) continue;
      const { name, source, types, typings, module, main, peerDependencies, devDependencies, dependencies } = manifest;
      const found = {
        folder: posix.dirname(path),
        name: stringsIn(name)[0],
        entries: stringsIn([source, types, typings, module, main]),
        dependencies: { ...objectIn(peerDependencies), ...objectIn(devDependencies), ...objectIn(dependencies) },
      };
      this.byManifest.set(path, found);
      this.byName.set(found.name, found);
    }
  }

  named(name: string): Package | undefined {
    return this.byName.get(name);
  }

  owning(path: string): Package | undefined {
    return this.around(path)[0];
  }

  isDependency(path: string, specifier: string): boolean {
    return this.around(path).some(({ dependencies }) => packageNameOf(specifier) in dependencies);
  }

  /** The specifier is known to mean code outside the repository, and not a bundler's alias or a sibling package. */
  isLibrary(path: string, specifier: string): boolean {
    return isBuiltin(specifier) || (this.isDependency(path, specifier) && !this.named(packageNameOf(specifier)));
  }

  /** The lowest major version of a library that a file may be built with, if the manifests agree on one. */
  majorVersion(path: string, libraries: readonly string[]): number | undefined {
    const rangesIn = ({ dependencies }: Package): string[] => stringsIn(libraries.map((name) => dependencies[name]));
    const near = this.around(path)
      .map(rangesIn)
      .find((ranges) => ranges.length > 0);
    const ranges = near?.slice(0, 1) ?? [...this.byManifest.values()].flatMap(rangesIn);
    const majors = unique(
      ranges.map((range) => /^(?:npm:.+@)?(?:>= ?|[~^=v]*)(\d+)(?:\.[\w.*+-]+)?(?: <[\w.]+)?$/.exec(range.trim())?.[1]),
    );
    return majors.length === 1 && majors[0] ? Number(majors[0]) : undefined;
  }

  private around(path: string): Package[] {
    return cached(this.enclosing, posix.dirname(path), () =>
      this.files.above(path, ['package.json']).flatMap((manifest) => this.byManifest.get(manifest) ?? []),
    );
  }
}
