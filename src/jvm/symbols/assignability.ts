import { capitalize } from '../../support/identifiers';
import { hasModifier } from './declared';
import type { Hierarchy } from './hierarchy';
import { simpleName } from './names';
import type { Answer, ClassType, JvmType, TypeName } from './symbols';
import { erase, isSameClass, OBJECT } from './types';

const BOXES: Readonly<Record<string, string>> = { int: 'Integer', char: 'Character' };

export function all(answers: readonly Answer[]): Answer {
  return answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';
}

/** Whether a value of type `from` fits `to`, type arguments included. An unresolved argument may. */
export function isAssignable(hierarchy: Hierarchy, from: JvmType, to: JvmType): Answer {
  if (to.kind === 'variable' || to.kind === 'wildcard') return isAssignable(hierarchy, from, erase(to));
  if (to.kind === 'class' && to.name === OBJECT.name) return 'yes';
  if (from.kind === 'variable' || from.kind === 'wildcard') return isAssignable(hierarchy, erase(from), to);
  if (from.kind === 'array' || to.kind === 'array') {
    return from.kind === 'array' && to.kind === 'array' ? isAssignable(hierarchy, from.element, to.element) : 'no';
  }
  const [source, target] = [boxed(from), boxed(to)];
  if (target.arguments.length === 0 && !target.declaration) {
    if (hierarchy.libraryAncestors(source).some((ancestor) => isSameClass(ancestor, target))) return 'yes';
  } else {
    const view = hierarchy.viewAs(source, target);
    if (view) return all(target.arguments.map((wanted, at) => argumentFits(hierarchy, view.arguments[at], wanted)));
  }
  return !target.declaration && looksLikeSubtype(hierarchy, source, target) ? 'maybe' : 'no';
}

/** Libraries name a subtype after its supertype, as in HikariDataSource or OncePerRequestFilter. */
function looksLikeSubtype(hierarchy: Hierarchy, type: TypeName, target: TypeName): boolean {
  const wanted = simpleName(target.name);
  return hierarchy.unreadAncestors(type).some(({ name }) => isNamedAfter(simpleName(name), wanted));
}

/**
 * Whether nothing rules out that `from` extends `to` through a library class that was not read. `isAssignable` says
 * "maybe" only where the names suggest it, so ask this too wherever a "no" would let a rewrite through.
 */
export function mayExtendUnseen(hierarchy: Hierarchy, from: JvmType, to: JvmType): boolean {
  if (from.kind !== 'class' || to.kind !== 'class' || to.declaration || hierarchy.viewAs(from, to)) return false;
  const target = hierarchy.classOf(to);
  if (target && hasModifier(target, 'final')) return false;
  // The JDK's classes extend no library's.
  return hierarchy.unreadAncestors(from).some(({ name }) => isJdk(to.name) || !isJdk(name));
}

export function isJdk(name: string): boolean {
  return /^(?:java|javax\.(?:sql|net|crypto|naming|management|script))\./.test(name);
}

export function isNamedAfter(name: string, supertype: string): boolean {
  return name !== supertype && name.replace(/(?:Impl|Adapter|Support|Base|Bean)$/, '').endsWith(supertype);
}

function boxed(type: ClassType | { kind: 'primitive'; name: string }): ClassType {
  if (type.kind === 'class') return type;
  return { ...OBJECT, name: `java.lang.${BOXES[type.name] ?? capitalize(type.name)}` };
}

function argumentFits(hierarchy: Hierarchy, actual: JvmType | undefined, wanted: JvmType): Answer {
  if ((wanted.kind === 'wildcard' || wanted.kind === 'variable') && !wanted.bound) return 'yes';
  if (!actual || actual.kind === 'variable' || actual.kind === 'wildcard') return 'maybe';
  if (wanted.kind === 'variable') return isAssignable(hierarchy, actual, wanted) === 'no' ? 'no' : 'maybe';
  if (wanted.kind === 'wildcard') {
    const [from, to] = wanted.isLowerBound ? [wanted.bound!, actual] : [actual, wanted.bound!];
    return isAssignable(hierarchy, from, to);
  }
  if (wanted.kind === 'array' && actual.kind === 'array') {
    return argumentFits(hierarchy, actual.element, wanted.element);
  }
  if (wanted.kind === 'array' || actual.kind === 'array') return 'no';
  const [source, target] = [boxed(actual), boxed(wanted)];
  if (!isSameClass(source, target)) return 'no';
  return all(
    target.arguments.map((inner, at) => {
      const fits = argumentFits(hierarchy, source.arguments[at], inner);
      // Below the first level a wildcard must be matched by a wildcard, which Spring is lax about.
      return inner.kind === 'wildcard' && source.arguments[at]?.kind !== 'wildcard' && fits === 'yes' ? 'maybe' : fits;
    }),
  );
}
