import { simpleName } from '../../jvm/symbols/names';
import type { CodeFile, TypeName } from '../../jvm/symbols/symbols';
import type { Listing } from '../../libraries/libraries';
import type { Codebase } from '../project/codebase';

const ownPackages = ({ files }: Codebase): ReadonlySet<string> =>
  new Set(
    files.flatMap(({ outline: { packageName, typeNames } }) => [
      packageName,
      ...typeNames.map((name) => `${packageName}.${name}`),
    ]),
  );

/** Whether a fact holds of a library's type. Where wildcard imports hide its package, it must hold for each of them. */
export function isListed(codebase: Codebase, fact: Listing, type: TypeName, file: CodeFile): boolean {
  const names = codebase.libraries.that(fact);
  if (!type.name.startsWith('?')) return names.has(type);
  const packages = file.outline.imports.filter(
    ({ isWildcard, isStatic, name }) => isWildcard && !isStatic && !codebase.once(ownPackages).has(name),
  );
  return packages.length > 0 && packages.every(({ name }) => names.has({ name: `${name}.${simpleName(type.name)}` }));
}
