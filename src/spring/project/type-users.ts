import type { SourceFile } from '../../jvm/symbols/program';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { append, cached, unique } from '../../support/collections';
import type { Codebase } from './codebase';

type FilesByName = Map<string, SourceFile[]>;

/** The files that may name a class. For many classes this is far cheaper than to search all files for each. */
export function filesNaming(codebase: Codebase, type: TypeSymbol): readonly SourceFile[] {
  if (type.outer) return codebase.program.filesMentioning(type.name);
  const { packageName, name } = type;
  const neighbours = cached(codebase.once(wordsByPackage), packageName, () =>
    index(codebase.once(filesSeeing).get(packageName) ?? [], capitalizedWords),
  );
  const isIndexed = /^[A-Z]\w*$/.test(name);
  return isIndexed
    ? unique([
        ...(neighbours.get(name) ?? []),
        ...(codebase.once(qualifiedNames).get(name) ?? []),
        ...(codebase.once(filesSeeing).get(ANY_PACKAGE) ?? []),
      ])
    : codebase.program.filesMentioning(name);
}

/** What `import module` brings in is not known. */
const ANY_PACKAGE = '*';

const wordsByPackage = (): Map<string, FilesByName> => new Map();
const filesSeeing = ({ files }: Codebase): FilesByName => index(files, packagesSeenBy);
const qualifiedNames = ({ files }: Codebase): FilesByName => index(files, wordsAfterDots);

function index(files: readonly SourceFile[], keysOf: (file: SourceFile) => readonly string[]): FilesByName {
  const byKey: FilesByName = new Map();
  for (const file of files) for (const key of keysOf(file)) append(byKey, key, file);
  return byKey;
}

function packagesSeenBy({ outline }: SourceFile): string[] {
  const wildcards = outline.imports.filter(({ isWildcard, isStatic }) => isWildcard && !isStatic);
  return [outline.packageName, ...wildcards.map(({ name }) => (name.startsWith('module ') ? ANY_PACKAGE : name))];
}

/** A file that a phase leaves alone is the same object afterwards. */
const [capitalized, dotted] = [new WeakMap<SourceFile, string[]>(), new WeakMap<SourceFile, string[]>()];

function capitalizedWords(file: SourceFile): string[] {
  return cached(capitalized, file, () => unique(file.text.match(/\b[A-Z]\w*/g) ?? []));
}

function wordsAfterDots(file: SourceFile): string[] {
  return cached(dotted, file, () => unique(file.text.match(/\.[A-Z]\w*/g) ?? []).map((word) => word.slice(1)));
}
