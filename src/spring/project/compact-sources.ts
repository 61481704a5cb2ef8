import type { SourceFile } from '../../jvm/symbols/program';
import type { Codebase } from './codebase';

/** Since Java 25 a file's `main` and its helpers may stand outside any class, where no question about bodies finds them. */
function compactSources({ program }: Codebase): SourceFile[] {
  return program.filesMentioning('main').filter((file) => {
    const mains = file.outline.packageName ? [] : [...file.text.matchAll(/\bvoid\s+main\s*\(/g)];
    return mains.some(({ index }) => !program.source(file).typeAt(index));
  });
}

/** Whether such a file may use a member of this name. */
export function isNamedInCompactSource(codebase: Codebase, name: string): boolean {
  return codebase.once(compactSources).some((file) => file.mentions(name));
}
