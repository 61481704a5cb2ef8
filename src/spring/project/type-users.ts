import type { SourceFile } from '../../jvm/symbols/program';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { append, cached, unique } from '../../support/collections';
import type { Codebase } from './codebase';

/** What `import module` brings in is not known. */
const ANY_PACKAGE = '*';

interface Index {
  /** The files that see all classes of a package. */
  readonly byPackage: Map<string, SourceFile[]>;
  /** The files that import a class or write it with its package, by its simple name. */
  readonly byName: Map<string, SourceFile[]>;
}

const usersByType = (): Map<TypeSymbol, readonly SourceFile[]> => new Map();

/** The files that may name a class. For many classes this is far cheaper than to search all files for each. */
export function filesNaming(codebase: Codebase, type: TypeSymbol): readonly SourceFile[] {
  const { packageName, name, fullName, outer } = type;
  const { program } = codebase;
  if (outer || !/^[A-Z]/.test(name)) return program.filesMentioning(name);
  const { byPackage, byName } = codebase.once(index);
  // Several modules may each have a class of this full name.
  const meansIt = ({ path }: SourceFile): boolean => program.find(fullName, path) === type;
  return cached(codebase.once(usersByType), type, () =>
    unique([
      ...(byPackage.get(packageName) ?? []).filter((file) => file.mentions(name) && meansIt(file)),
      ...(byName.get(name) ?? []).filter(meansIt),
      ...(byPackage.get(ANY_PACKAGE) ?? []),
    ]),
  );
}

function index({ files }: Codebase): Index {
  const { byPackage, byName }: Index = { byPackage: new Map(), byName: new Map() };
  for (const file of files) {
    const { packageName, imports, qualifiedNames } = file.outline;
    append(byPackage, packageName, file);
    for (const name of qualifiedNames) append(byName, name, file);
    for (const { name, simpleName, isWildcard, isStatic } of imports) {
      if (!isWildcard) append(byName, simpleName, file);
      else if (!isStatic) append(byPackage, name.startsWith('module ') ? ANY_PACKAGE : name, file);
    }
  }
  return { byPackage, byName };
}
