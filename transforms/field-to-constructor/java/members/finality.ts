import { stringOf } from '../../../../src/jvm/bodies/resolve';
import { callsNamed, callsOf, nodesIn, type Usage, writesOf } from '../../../../src/jvm/bodies/usages';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import { hasModifier, methodsNamedIn } from '../../../../src/jvm/symbols/declared';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { ownType } from '../../../../src/jvm/symbols/types';
import { isBoundFromProperties } from '../../../../src/spring/creators/data-binding';
import { objectsIn } from '../../../../src/spring/creators/passed-objects';
import { callsThat } from '../../../../src/spring/project/library-calls';
import { SETTER } from '../../../../src/libraries/third-party/lombok';
import { constructorsOf } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import type { InjectedMember } from '../../../../src/spring/points/members';
import { isNamedInCompactSource } from '../../../../src/spring/project/compact-sources';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { isReadInInitializerLambda } from './construction-reads';
import { hasDefault, type Move } from './moves';

/** Whether a reference goes away with the rewrite, as a test's setter call does. */
export type IsDropped = (usage: Usage) => boolean;

/** The strings that reflective calls are given, in lower case and without a leading `set`. */
function reflectedNames({ program, libraries }: Codebase): Set<string> {
  // A project's own method of such a name counts too: a setter that stays does no harm.
  const given = callsNamed(program, libraries.that('callsByName').methodNames).flatMap(({ body, node }) =>
    node
      ? nodesIn(node).map((part) => stringOf(program, part))
      : sourceOf(body.owner)
          .file.slice(body)
          .match(/(?<=")[\w$]+(?=")/g),
  );
  return new Set(given.flatMap((name) => name?.replace(/^set(?=[A-Z])/, '').toLowerCase() ?? []));
}

/** The classes whose instances are handed to a library that calls their setters. */
function populatedClasses(codebase: Codebase): ReadonlySet<TypeSymbol> {
  const files = codebase.files.filter(
    ({ outline }) =>
      outline.annotationNames.includes('Value') ||
      outline.imports.some(({ name }) => /\.(?:Bindable|PropertyAccessorFactory)$/.test(name)),
  );
  return objectsIn(
    codebase.program,
    callsThat(codebase, 'setsProperties', files).flatMap(({ node }) => node?.arguments ?? []),
  ).classes;
}

/** Whether anything calls, implements or binds a setter of this name. */
function isSetterNeeded(codebase: Codebase, owner: TypeSymbol, name: string, isDropped: IsDropped): boolean {
  const { hierarchy } = codebase;
  const relatives = new Set(
    [...hierarchy.descendants(owner)].flatMap((type) =>
      type === owner
        ? [...hierarchy.ancestry(type)]
        : [type, ...type.supertypes.flatMap(({ declaration }) => declaration ?? [])],
    ),
  );
  relatives.delete(owner);
  const isBound = (type: TypeSymbol): boolean =>
    isBoundFromProperties(codebase, type) || codebase.once(populatedClasses).has(type);
  return (
    [...hierarchy.descendants(owner)].some(isBound) ||
    codebase.once(reflectedNames).has(name.replace(/^set/, '').toLowerCase()) ||
    methodsNamedIn(relatives, name).length > 0 ||
    isNamedInCompactSource(codebase, name) ||
    hierarchy
      .libraryAncestors(ownType(owner))
      .some((ancestor) => !codebase.libraries.that('withoutSetters').has(ancestor)) ||
    !callsOf(codebase.program, owner, name).every(isDropped)
  );
}

/** Whether an injected setter stays, without its annotations. */
export function setterStays(codebase: Codebase, member: InjectedMember, isDropped: IsDropped): boolean {
  if (member.kind !== 'method') return false;
  const { owner, symbol, annotations } = member;
  const hasOtherRole = annotations.some(({ simpleName }) => simpleName === 'Override' || simpleName.startsWith('Json'));
  const isLinkedTo = sourceOf(owner).file.text.includes(`#${symbol.name}`);
  return hasOtherRole || isLinkedTo || isSetterNeeded(codebase, owner, symbol.name, isDropped);
}

export function canBeFinal(codebase: Codebase, move: Move, isDropped: IsDropped): boolean {
  const { member, field } = move;
  const { owner } = member;
  const lombok = new LombokClass(codebase, owner);
  if (
    hasModifier(field, 'volatile') ||
    (!hasModifier(field, 'private') && isNamedInCompactSource(codebase, field.name)) ||
    hasDefault(move) ||
    constructorsOf(codebase, owner).length > 1 ||
    lombok.onField(field, SETTER)
  ) {
    return false;
  }
  return (
    !setterStays(codebase, member, isDropped) &&
    !lombok.setterNames(field).some((name) => isSetterNeeded(codebase, owner, name, isDropped)) &&
    writesOf(codebase.program, field).every((write) => write.body.method === member.symbol || isDropped(write)) &&
    !isReadInInitializerLambda(codebase, move)
  );
}
