import { cached, firstOf } from '../../support/collections';
import type { ClassPath } from '../class-path/class-path';
import type { ClassFile } from '../jars/class-file';
import { BinaryType } from './binary-type';

/** The classes in a build's jars, as symbols. They are the same in every state of the project. */
export class LibraryClasses {
  private readonly symbols = new Map<ClassFile, BinaryType>();
  private readonly byName = new Map<string, BinaryType | undefined>();

  constructor(private readonly classPaths: () => Iterable<ClassPath>) {}

  /** The class from the first class path that has it. `name` may have dots before a nested class. */
  find(name: string): BinaryType | undefined {
    return cached(this.byName, name, () => {
      if (name.startsWith('java.') || name.startsWith('?')) return undefined;
      const spellings = spellingsOf(name);
      for (const classPath of this.classPaths()) {
        const found = this.firstOn(classPath, spellings);
        if (found) return found;
      }
      return undefined;
    });
  }

  findOn(classPath: ClassPath, name: string): BinaryType | undefined {
    return this.firstOn(classPath, spellingsOf(name));
  }

  private firstOn(classPath: ClassPath, names: readonly string[]): BinaryType | undefined {
    const data = firstOf(names, (name) => classPath.findClass(name));
    return data && cached(this.symbols, data, () => new BinaryType(data, (other) => this.findOn(classPath, other)));
  }
}

function spellingsOf(name: string): string[] {
  return /\.[A-Z][\w$]*\./.test(name) ? [name, binaryNameOf(name)] : [name];
}

/** Packages are in lower case, so what follows the first capitalized word is nested in it. */
export function binaryNameOf(name: string): string {
  return name.replace(/(?<=(?:^|\.)[A-Z].*)\./g, '$$');
}
