import { BinaryType } from '../../jvm/binary/binary-type';
import type { MethodCode } from '../../jvm/jars/class-file';
import { simpleName } from '../../jvm/symbols/names';
import type { Annotation, CodeFile, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import { cached, firstOf, flatMap } from '../../support/collections';
import { stereotypesOf } from '../beans/stereotypes';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { isListed } from './listed';
import { findAbove } from './relatives';
import type { Location } from '../../plan/outcome';

/** A library may find a class by a supertype or an annotation of its own, and create it. */

/** The names that a library's methods have when they look for classes or create one. */
const REFLECTS = /[iI]nstantiat|[sS]can|^(?:newInstance|isAssignableFrom|forName|loadClass|getType|getSubTypesOf)$/;
const INSTANTIATES = /^(?:newInstance|instantiate\w*)$/;
/** A larger library is not searched, and stays unknown. */
const MAX_SEARCHED_CLASSES = 2500;

/** Set if the class has a supertype or an annotation of a library that is not known to leave it to Spring. */
export function unknownLibraryObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const sign = findAbove(codebase, type, unknownSign);
  if (sign) {
    return obstacle(
      'unknown-library',
      `Nothing shows whether the library of ${sign.name} creates ${type.name} itself.`,
      sign.at,
    );
  }
  const copier = codebase.hierarchy
    .libraryAncestors(ownType(type))
    .find((ancestor) => copiesItself(codebase, ancestor));
  return (
    copier &&
    obstacle('reflection', `${simpleName(copier.name)} makes another ${type.name} from the class of an instance.`)
  );
}

function unknownSign(codebase: Codebase, owner: TypeSymbol): { name: string; at: Location } | undefined {
  const isOpen = (sign: TypeName, file: CodeFile): boolean =>
    !sign.declaration && !isLeftToSpring(codebase, sign, file);
  const supertype = owner.supertypes.find((one) => isOpen(one, owner.file));
  if (supertype) return { name: simpleName(supertype.name), at: owner.location };
  const stereotypes = stereotypesOf(codebase, owner).filter(({ declaration }) => !declaration);
  const written = flatMap([owner, ...owner.methods], ({ annotations }) => annotations);
  const annotation = firstOf(written, (one) =>
    stereotypes.includes(one) ? undefined : withOwnMeta(one).find(({ type, file }) => isOpen(type, file)),
  );
  return annotation && { name: `@${annotation.simpleName}`, at: annotation.location };
}

/** The annotation and, for one of the project's, those that it carries. */
function withOwnMeta(annotation: Annotation, seen: TypeSymbol[] = []): Annotation[] {
  const { declaration } = annotation;
  if (!declaration) return [annotation];
  if (seen.includes(declaration)) return [];
  seen.push(declaration);
  return flatMap(declaration.annotations, (meta) => withOwnMeta(meta, seen));
}

const searched = new WeakMap<TypeSymbol, boolean>();

function isLeftToSpring(codebase: Codebase, sign: TypeName, file: CodeFile): boolean {
  const { libraries, program } = codebase;
  if (libraries.that('instantiates').mayHave(sign)) return false;
  if (isListed(codebase, 'leavesToSpring', sign, file)) return true;
  const symbol = program.classOf(sign);
  return !!symbol && cached(searched, symbol, () => jarsLeaveToSpring(codebase, symbol, file));
}

/** Whether the library's own code is there to read, and none that looks for the sign goes on to reflection. */
function jarsLeaveToSpring(codebase: Codebase, sign: TypeSymbol, file: CodeFile): boolean {
  const { build } = codebase.setup;
  // The code behind a standard's interfaces is in a server that the build need not name.
  if (/^(?:javax|jakarta)\./.test(sign.fullName)) return false;
  const classPath = build.classPathOf(build.moduleOf(file.path), false);
  const names = classPath.classNamesIn(sign.packageName.split('.').slice(0, 3).join('.'), { subpackages: true });
  if (names.length === 0 || names.length > MAX_SEARCHED_CLASSES) return false;
  const ancestors = codebase.hierarchy
    .libraryAncestors({ name: sign.fullName })
    .flatMap((one) => codebase.program.classOf(one) ?? []);
  const signs = ancestors
    .filter((one) => !codebase.libraries.that('leavesToSpring').has({ name: one.fullName }))
    .map(({ binaryName }) => binaryName);
  const looksForSign = ({ classConstants, strings }: MethodCode): boolean =>
    signs.some((name) => classConstants.includes(name) || strings.includes(name));
  const seekers = classPath
    .classesMentioning(names, signs)
    .map(({ methods }) => methods.flatMap((method) => method.code() ?? []))
    .filter((code) => code.some(looksForSign));
  if (sign.kind === 'annotation' && seekers.length === 0) return false;
  return !seekers.flat().some(({ calls }) => calls.some(({ name }) => REFLECTS.test(name)));
}

const copiers = new WeakMap<TypeSymbol, boolean>();

function copiesItself({ program }: Codebase, ancestor: TypeName): boolean {
  const symbol = program.classOf(ancestor);
  const copies = ({ calls }: MethodCode): boolean =>
    calls.some(
      ({ name }, at) => name === 'getClass' && calls.slice(at + 1, at + 3).some((next) => INSTANTIATES.test(next.name)),
    );
  return symbol instanceof BinaryType && cached(copiers, symbol, () => symbol.bytecode().some(copies));
}
