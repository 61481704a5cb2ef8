import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { cached } from '../../support/collections';
import { foldersAbove, type JsonFiles, objectIn, stringsIn } from './json';

export interface Package {
  readonly folder: string;
  readonly name?: string;
  /** The files that its manifest offers as its main module. */
  readonly entries: readonly string[];
  readonly dependencies: Readonly<Record<string, unknown>>;
  readonly scripts: readonly string[];
}

/** Major, minor and patch. */
export type Version = readonly [number, number, number];

export function isBefore(version: Version, ...other: Version): boolean {
  return (version[0] - other[0] || version[1] - other[1] || version[2] - other[2]) < 0;
}

/** The lowest version that a range allows, if it names one. */
function lowestIn(range: string): Version | undefined {
  const match = /^(?:npm:.+@)?(?:>= ?|[~^=v]*)(\d+)(?:\.(\d+))?(?:\.(\d+))?[\w.*+-]*(?: <[\w.]+)?$/.exec(range.trim());
  return match ? [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)] : undefined;
}

/** In a monorepo, a package's libraries are often installed above it. */
const OUTER_FOLDERS = ['..', '../..', '../../..'];

/** `@scope/name` or `name`, out of a specifier that may go on with a path. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The packages of the repository, from its package.json files. */
export class Packages {
  private readonly byManifest = new Map<string, Package>();
  private readonly byName = new Map<string | undefined, Package>();
  private readonly enclosing = new Map<string, Package[]>();
  private readonly versions = new Map<string, Version | undefined>();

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
        scripts: stringsIn(Object.values(objectIn(manifest.scripts))),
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

  /** Two files are apart only if they lie in packages side by side, with none above them and none that depends on them. */
  mayRunTogether(left: string, right: string): boolean {
    const [one, other] = [this.around(left), this.around(right)];
    if (!one[0] || !other[0] || one.includes(other[0]) || other.includes(one[0])) return true;
    // Packages below a common one may import each other through its aliases.
    if (one.some((outer) => other.includes(outer))) return true;
    const names = [one[0].name, other[0].name].filter((name) => name !== undefined);
    return [...this.byManifest.values()].some(({ dependencies }) => names.some((name) => name in dependencies));
  }

  /** The folder in node_modules from which a file would load a library. */
  installed(path: string, library: string): string | undefined {
    const isHoisted = this.isDependency(path, library) || path.endsWith('.json');
    return [...foldersAbove(path), ...(isHoisted ? OUTER_FOLDERS : [])]
      .map((folder) => posix.join(folder, 'node_modules', library))
      .find((folder) => this.files.read(`${folder}/package.json`));
  }

  /** The version that a file is built with: the installed one, or else the lowest that the manifests allow. */
  versionOf(path: string, libraries: readonly string[]): Version | undefined {
    return cached(this.versions, `${this.owning(path)?.folder} ${libraries.join()}`, () => {
      const lowest = this.rangesOf(path, libraries).map(lowestIn);
      const agrees = lowest.every((one) => one && one[0] === lowest[0]![0]);
      const declared = agrees
        ? lowest.reduce((least, one) => (isBefore(one!, ...least!) ? one : least), lowest[0])
        : undefined;
      const folder = libraries.map((library) => this.installed(path, library)).find((one) => one);
      const installed = folder ? lowestIn(String(this.files.read(`${folder}/package.json`)!.version)) : undefined;
      // What lies above the project may have been installed for another one.
      const isStranger = folder?.startsWith('..') && declared && declared[0] !== installed?.[0];
      return isStranger ? declared : (installed ?? declared);
    });
  }

  /** What the nearest manifest that names a library asks for, or else what all of them do. */
  rangesOf(path: string, libraries: readonly string[]): string[] {
    const rangesIn = ({ dependencies }: Package): string[] => stringsIn(libraries.map((name) => dependencies[name]));
    const near = this.around(path)
      .map(rangesIn)
      .find((ranges) => ranges.length > 0);
    return near?.slice(0, 1) ?? [...this.byManifest.values()].flatMap(rangesIn);
  }

  /** The packages that hold a file, nearest first. */
  around(path: string): Package[] {
    return cached(this.enclosing, posix.dirname(path), () =>
      this.files.above(path, ['package.json']).flatMap((manifest) => this.byManifest.get(manifest) ?? []),
    );
  }
}
