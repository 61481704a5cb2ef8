import { cached } from '../../support/collections';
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
      for (const classPath of this.classPaths()) {
        const found = this.findOn(classPath, name);
        if (found) return found;
      }
      return undefined;
    });
  }

  findOn(classPath: ClassPath, name: string): BinaryType | undefined {
    const data =
      classPath.findClass(name) ?? (/\.[A-Z][\w$]*\./.test(name) ? classPath.findClass(binaryNameOf(name)) : undefined);
    return data && cached(this.symbols, data, () => new BinaryType(data, (other) => this.findOn(classPath, other)));
  }
}

/** Packages are in lower case, so what follows the first capitalized word is nested in it. */
export function binaryNameOf(name: string): string {
  return name.replace(/(?<=(?:^|\.)[A-Z].*)\./g, '$$');
}
