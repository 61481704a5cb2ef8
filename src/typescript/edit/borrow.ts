import type { Model } from '../model/model';
import { isForEffect } from '../symbols/load-order';
import { identityOf } from '../symbols/origins';
import type { FileFacts } from '../syntax/facts';
import { isTest } from '../syntax/file-kinds';
import { declares, type NewImport, relativeSpecifier } from './imports';

/** A name as one file understands it. */
export interface Borrowed {
  readonly name: string;
  readonly home: FileFacts;
  /** It is only ever written in a type that nothing reads at run time. */
  readonly typeOnly: boolean;
}

/** The imports with which a name means in `file` what it means at home, or undefined if it cannot. */
export function borrow({ name, home, typeOnly }: Borrowed, file: FileFacts, model: Model): NewImport[] | undefined {
  const { origins, layout } = model;
  if (home === file) return [];
  const origin = origins.of(home, [name]);
  // A container's decorator is the same one through any of the container's modules.
  const container =
    origin.kind === 'package' ? model.recogniser.offering(origin.module, origin.name.join()) : undefined;
  const isSame = (other: typeof origin): boolean =>
    identityOf(other) === identityOf(origin) ||
    (!!container && other.name.join() === origin.name.join() && model.recogniser.containerOf(other) === container);
  const link = home.imports.get(name);
  const { marksTypeImports, emitsMetadata } = layout.settingsOf(file.path);
  const isErased = origins.declarationOf(origin)?.isValue === false;
  // A library's name may be a mere type, unless the same rule would have made its other importer say so.
  const mayBeErased =
    typeOnly && origin.kind !== 'project' && (link?.typeOnly || !layout.settingsOf(home.path).marksTypeImports);
  if (declares(file, name)) {
    const present = file.imports.get(name);
    if (!isSame(origins.of(file, [name])) || (!typeOnly && present?.typeOnly)) return undefined;
    // In a decorated signature, a type must be imported as one.
    if (!present || present.typeOnly || !marksTypeImports || emitsMetadata === false) return [];
    if (!isErased) return mayBeErased && !file.values.has(name) ? undefined : [];
    return present.imported === 'default' ? undefined : [{ ...present, local: name, typeOnly: true }];
  }
  if (origin.kind === 'global') return [];
  if (file.importStatements.length === 0) return undefined;

  const imported = link?.imported ?? name;
  const needsMark = !!link?.typeOnly || (marksTypeImports && (isErased || mayBeErased));
  const target = link ? layout.locate(home.path, link.source) : home.path;
  const isOwnPackage = (path: string): boolean => layout.packages.owning(path) === layout.packages.owning(file.path);

  // A barrel of the file's own package may still be loading, so only other packages are reached through one.
  const present = file.importStatements
    .map(({ source }) => source)
    .filter((source) => {
      const located = layout.locate(file.path, source);
      return located ? located === target || !isOwnPackage(located) : !source.startsWith('.');
    });
  const isBare = link && !link.source.startsWith('.');
  const fresh = [
    ...(isBare && (isOwnPackage(home.path) || layout.packages.isDependency(file.path, link.source))
      ? [link.source]
      : []),
    ...(target && isOwnPackage(target) ? [relativeSpecifier(file, target)] : []),
    ...(target && !isOwnPackage(target) ? specifiersInUse(target, file, model) : []),
  ];
  const source = [...present, ...fresh].find((one) =>
    isSame(origins.imported(file, one, imported === '*' ? [] : [imported])),
  );
  const followsEffects = home.importStatements.some(isForEffect);
  return source === undefined ? undefined : [{ local: name, imported, source, typeOnly: needsMark, followsEffects }];
}

/** How the other files of `file`'s package import a file of another package. */
function specifiersInUse(target: string, file: FileFacts, { sources, layout }: Model): string[] {
  const own = layout.packages.owning(file.path);
  return sources.files
    .filter(({ path }) => layout.packages.owning(path) === own && !isTest(path))
    .flatMap(({ path, importStatements }) =>
      importStatements
        .map(({ source }) => source)
        .filter((source) => !source.startsWith('.') && layout.locate(path, source) === target),
    );
}
