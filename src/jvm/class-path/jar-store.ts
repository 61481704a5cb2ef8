import { statSync } from 'node:fs';
import { append, cached } from '../../support/collections';
import { ClassFolder, DamagedError, splitPath, type Archive } from '../jars/archive';
import type { ClassFile } from '../jars/class-file';
import { readClass } from '../jars/read-class';
import { Zip } from '../jars/zip';

/** A jar or class folder that records what is wrong with it, and throws nothing. */
export class Jar {
  /** The first thing that could not be read. */
  fault?: { readonly kind: 'missing' | 'damaged'; readonly cause: string };
  private readonly archive?: Archive;
  private readonly classes = new Map<string, ClassFile | undefined>();

  constructor(path: string) {
    this.archive = this.attempt(() => {
      const stats = statSync(path);
      if (stats.isDirectory()) return new ClassFolder(path);
      if (stats.isFile()) return new Zip(path);
      throw new DamagedError('it is not a file');
    });
  }

  get isOpen(): boolean {
    return this.archive !== undefined;
  }

  get folders(): readonly string[] {
    return this.archive?.folders ?? [];
  }

  filesIn(folder: string): string[] {
    return this.attempt(() => this.archive?.filesIn(folder)) ?? [];
  }

  has(path: string): boolean {
    return this.attempt(() => this.archive?.has(path)) ?? false;
  }

  read(path: string): Buffer | undefined {
    return this.attempt(() => this.archive?.read(path));
  }

  classAt(path: string): ClassFile | undefined {
    return cached(this.classes, path, () => {
      const bytes = this.read(path);
      const onDamage = (error: DamagedError): void => this.record(error, `${path}: `);
      return bytes && this.attempt(() => readClass(bytes, onDamage), `${path}: `);
    });
  }

  private attempt<Result>(action: () => Result, prefix = ''): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.record(error, prefix);
      return undefined;
    }
  }

  private record(error: unknown, prefix: string): void {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof DamagedError) && syscall === undefined) throw error;
    const kind = code === 'ENOENT' || code === 'ENOTDIR' ? 'missing' : 'damaged';
    this.fault ??= { kind, cause: syscall === undefined ? prefix + message : `it cannot be read (${code})` };
  }
}

interface ClassLocation {
  readonly name: string;
  readonly path: string;
  readonly jars: readonly Jar[];
}

/** Opens each jar once for all the class paths of a project, and knows which of them hold a folder. */
export class JarStore {
  private readonly jars = new Map<string, Jar>();
  private readonly holders = new Map<string, Jar[]>();
  private lastClass?: ClassLocation;

  open(path: string): Jar {
    return cached(this.jars, path, () => {
      const jar = new Jar(path);
      for (const folder of jar.folders) append(this.holders, folder, jar);
      this.lastClass = undefined;
      return jar;
    });
  }

  /** Among the jars opened so far. */
  holdersOf(folder: string): readonly Jar[] {
    return this.holders.get(folder) ?? [];
  }

  /** Among the jars opened so far. A class that none has is asked of every class path in turn, so the last is kept. */
  locateClass(name: string): ClassLocation {
    if (this.lastClass?.name !== name) {
      const path = `${name.replaceAll('.', '/')}.class`;
      this.lastClass = { name, path, jars: this.holdersOf(splitPath(path)[0]).filter((jar) => jar.has(path)) };
    }
    return this.lastClass;
  }

  /** The folder and those below it, as far as they hold files in the jars opened so far. */
  foldersFrom(top: string): string[] {
    const prefix = top === '' ? '' : `${top}/`;
    return [...this.holders.keys()].filter((folder) => folder === top || folder.startsWith(prefix));
  }
}
