import { append, cached } from '../../../support/collections';
import { contains, qualifierOf, simpleName, type TypeUse } from '../facts';
import type { JavaFile } from '../java-file';
import { Declaration, type Scope } from './declaration';

export interface UseSite extends TypeUse {
  readonly file: JavaFile;
}

/** Whether the types of file `to` are on the class path of file `from`. */
export type Visibility = (from: string, to: string) => boolean;

const declarationsByFile = new WeakMap<JavaFile, readonly Declaration[]>();

/** Every type that a file declares, nested ones included. */
export function declarationsIn(file: JavaFile): readonly Declaration[] {
  return cached(declarationsByFile, file, () => {
    const byName = new Map<string, Declaration>();
    for (const name of file.outline.typeNames) {
      byName.set(name, new Declaration(file, simpleName(name), byName.get(qualifierOf(name))));
    }
    return [...byName.values()];
  });
}

export function forgetDeclarations(file: JavaFile): void {
  declarationsByFile.delete(file);
  file.forget();
}

export function scopeAt(file: JavaFile, offset: number): Scope {
  return declarationsIn(file).findLast(({ facts }) => contains(facts.body, offset)) ?? { file };
}

/** Finds files by the names in their outlines, so that only the files found need parsing. */
export class SourceIndex {
  readonly nestedNames = new Set<string>();
  private readonly byType = new Map<string, JavaFile[]>();
  private readonly bySupertype = new Map<string, JavaFile[]>();
  private uses?: Map<string, { use: TypeUse; file: JavaFile }[]>;

  constructor(
    readonly files: readonly JavaFile[],
    private readonly canSee: Visibility,
  ) {
    for (const file of files) {
      const { packageName, typeNames, supertypeNames } = file.outline;

      for (const name of typeNames) {
        append(this.byType, packageName ? `${packageName}.${name}` : name, file);
        if (name.includes('.')) this.nestedNames.add(simpleName(name));
      }
      for (const name of supertypeNames) {
        if (this.bySupertype.get(name)?.at(-1) !== file) append(this.bySupertype, name, file);
      }
    }
  }

  /** The type that `from` means by a full name. Several modules may each declare one. */
  find(fullName: string, from: string, mustBeVisible = false): Declaration | undefined {
    let files = this.byType.get(fullName);
    if (!files) return undefined;
    if (mustBeVisible || files.length > 1) {
      const visible = files.filter((file) => this.canSee(from, file.path));
      files = visible.length > 0 || mustBeVisible ? visible : files;
      files.sort((left, right) => sharedPrefix(right.path, from) - sharedPrefix(left.path, from));
    }
    return files[0] && declarationsIn(files[0]).find((declaration) => declaration.fullName === fullName);
  }

  filesExtending(name: string): readonly JavaFile[] {
    return this.bySupertype.get(name) ?? [];
  }

  /** The uses of any type with this simple name. */
  usesOf(name: string): UseSite[] {
    if (!this.uses) {
      this.uses = new Map();
      for (const file of this.files) {
        for (const use of file.outline.uses) append(this.uses, simpleName(use.name), { use, file });
      }
    }
    return this.uses.get(name)?.map(({ use, file }) => ({ ...use, file })) ?? [];
  }
}

function sharedPrefix(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length++;
  return length;
}
