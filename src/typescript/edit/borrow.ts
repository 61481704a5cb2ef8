import type { Model } from '../model/model';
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
  if (declares(file, name)) {
    return isSame(origins.of(file, [name])) && (typeOnly || !file.imports.get(name)?.typeOnly) ? [] : undefined;
  }
  if (origin.kind === 'global') return [];
  if (file.importStatements.length === 0) return undefined;

  const link = home.imports.get(name);
  const imported = link?.imported ?? name;
  const isErased = origins.declarationOf(origin)?.isValue === false;
  const needsMark = !!link?.typeOnly || (isErased && layout.settingsOf(file.path).marksTypeImports);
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
  return source === undefined ? undefined : [{ local: name, imported, source, typeOnly: needsMark }];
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
