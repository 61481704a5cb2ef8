import { fieldSetBy } from '../../jvm/bodies/accessors';
import { named } from '../../jvm/symbols/annotations';
import { hasModifier } from '../../jvm/symbols/declared';
import type { Body, FieldSymbol, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf } from '../../jvm/symbols/types';
import { UTILITY_CLASS } from '../../libraries/third-party/lombok';
import { cached, groupBy } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import type { Bean } from '../beans/bean';
import { membersOf } from '../points/members';
import type { Codebase } from '../project/codebase';

/** Who fills a field, who can get at it, and whether it can change. */

export function isStatic(field: FieldSymbol): boolean {
  const { kind, annotations } = field.owner;
  return hasModifier(field, 'static') || kind === 'interface' || !!named(annotations, UTILITY_CLASS);
}

export function canChange(codebase: Codebase, field: FieldSymbol): boolean {
  if (!hasModifier(field, 'final')) return !isInjectedField(codebase, field);
  // What changes in an object of the project is a field of its own.
  return (
    field.constant === undefined &&
    field.type.kind !== 'primitive' &&
    !declarationOf(field.type) &&
    !isUnchanging(codebase, field.type)
  );
}

export function isUnchanging({ libraries }: Codebase, type: JvmType | undefined): boolean {
  return type?.kind === 'class' && libraries.that('unchanging').mayHave(type);
}

const beansByClass = (codebase: Codebase): Map<TypeSymbol | undefined, Bean[]> =>
  groupBy(codebase.once(allBeans), ({ classes }) => classes[0]);

const instanceCounts = (): Map<TypeSymbol, number> => new Map();

/** How many objects of the class any code can get at: as beans, or as the one that the class keeps. */
export function knownInstances(codebase: Codebase, type: TypeSymbol): number {
  const isInstance = (field: FieldSymbol): boolean =>
    hasModifier(field, 'static') && declarationOf(field.type) === type;
  if (type.kind === 'enum' || [type, ...type.nested].some(({ fields }) => fields.some(isInstance))) return 1;
  return cached(
    codebase.once(instanceCounts),
    type,
    () =>
      [...codebase.hierarchy.descendants(type)].flatMap((heir) => codebase.once(beansByClass).get(heir) ?? []).length,
  );
}

/** What a class does to its static fields while it is initialized is done before anyone can look. */
export function isInitializedBy(body: Body, { owner }: FieldSymbol): boolean {
  if (body.method || body.owner !== owner) return false;
  const isStaticValue = (field: FieldSymbol): boolean => field.initializer === body && hasModifier(field, 'static');
  return owner.staticInitializers.includes(body) || owner.fields.some(isStaticValue);
}

export function isInjectedField(codebase: Codebase, field: FieldSymbol): boolean {
  const isStored = membersOf(codebase, field.owner).some(({ points }) =>
    points.some(({ storedIn }) => storedIn === field.name),
  );
  return isStored && !hasModifier(field, 'static');
}

export function isFilledByConstructor({ program }: Codebase, field: FieldSymbol): boolean {
  if (!hasModifier(field, 'final') || hasModifier(field, 'static') || field.initializer) return false;
  return !field.owner.constructors
    .flatMap(({ body }) => body?.nodes ?? [])
    .some(
      (node) => node.kind === 'assignment' && node.value?.kind !== 'variable' && fieldSetBy(program, node) === field,
    );
}
