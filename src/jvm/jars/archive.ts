import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The most that one entry may hold. The largest class files in use have a few megabytes. */
export const MAX_ENTRY_BYTES = 16 * 1024 * 1024;

/** A jar or a class file is not what its format says. The message is the cause alone, without the path. */
export class DamagedError extends Error {}

/** A jar or a folder of classes. Paths have forward slashes, and '' is the top folder. */
export interface Archive {
  /** Every folder that holds a file itself. */
  readonly folders: readonly string[];
  /** The names of the files directly in a folder. */
  filesIn(folder: string): string[];
  has(path: string): boolean;
  /** Undefined if there is no such file. Throws if it cannot be read. */
  read(path: string): Buffer | undefined;
}

export function splitPath(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

export function joinPath(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

export function checkEntrySize(path: string, size: number): void {
  if (size > MAX_ENTRY_BYTES) throw new DamagedError(`${path} is larger than ${MAX_ENTRY_BYTES / 1024 / 1024} MB`);
}

export class ClassFolder implements Archive {
  private readonly files = new Map<string, Set<string>>();

  constructor(private readonly root: string) {
    const pending = [''];
    for (const folder of pending) {
      const names = new Set<string>();
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        if (entry.isDirectory()) pending.push(joinPath(folder, entry.name));
        else names.add(entry.name);
      }
      if (names.size > 0) this.files.set(folder, names);
    }
  }

  get folders(): string[] {
    return [...this.files.keys()];
  }

  filesIn(folder: string): string[] {
    return [...(this.files.get(folder) ?? [])];
  }

  has(path: string): boolean {
    const [folder, name] = splitPath(path);
    return this.files.get(folder)?.has(name) ?? false;
  }

  read(path: string): Buffer | undefined {
    if (!this.has(path)) return undefined;
    const stats = statSync(join(this.root, path));
    if (!stats.isFile()) throw new DamagedError(`${path} is not a file`);
    checkEntrySize(path, stats.size);
    return readFileSync(join(this.root, path));
  }
}
