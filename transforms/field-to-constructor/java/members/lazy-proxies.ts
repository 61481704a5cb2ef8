import { readsOf } from '../../../../src/jvm/bodies/usages';
import { hasModifier, instanceFields, methodsNamedIn } from '../../../../src/jvm/symbols/declared';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { declarationOf } from '../../../../src/jvm/symbols/types';
import { LAZY } from '../../../../src/libraries/spring/framework';
import { DATA, GETTER, LOMBOK_VALUE } from '../../../../src/libraries/third-party/lombok';
import { isNeededAtStartUp } from '../../../../src/spring/order/delays';
import { accessOf, constructorsOf } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { possibleChoices } from '../../../../src/spring/resolution/possible-choices';
import { isWrapped } from '../../../../src/spring/resolution/shape';
import { injectionsOf, wiringOf } from '../../../../src/spring/wiring/injections';
import { canImport } from '../../../../src/spring/safety/class-path';
import { startUpUsers } from '../../../../src/spring/wiring/started-by-code';
import type { Move } from './moves';

/** Whether a `@Lazy` proxy in place of the bean would behave as the bean does. */
export function canBeLazy(codebase: Codebase, move: Move): boolean {
  const { request } = move.point;
  if (!request.isRequired || request.mode === 'value') return false;
  const heirs = [...codebase.hierarchy.descendants(move.member.owner)];
  if (!heirs.every(({ file }) => canImport(codebase, LAZY, file))) return false;
  return injectionsOf(codebase, move.point).every((injection) => {
    const { lookup } = injection;
    const type = declarationOf(lookup.shape.element);
    return (
      !!type &&
      !isWrapped(lookup.shape) &&
      canBeProxied(codebase, type) &&
      // The proxy would fetch a new prototype for every call.
      !possibleChoices(lookup).beans.some(({ isPrototype }) => isPrototype) &&
      startUpUsers(wiringOf(injection), injection).length === 0 &&
      isOnlyCalled(codebase, move, type) &&
      !isNeededAtStartUp(codebase, injection)
    );
  });
}

/** A class's proxy is a subclass with empty fields, which cannot redirect a final method. */
function canBeProxied(codebase: Codebase, type: TypeSymbol): boolean {
  if (hasModifier(type, 'sealed')) return false;
  if (type.kind === 'interface') return true;
  const lineage = [...codebase.hierarchy.lineage(type)];
  const isOpen =
    type.kind === 'class' && !hasModifier(type, 'final') && !new LombokClass(codebase, type).has(LOMBOK_VALUE);
  const cannotOverride = (owner: TypeSymbol): boolean =>
    owner.methods.some((method) => {
      if (hasModifier(method, 'static') || hasModifier(method, 'private')) return false;
      const isOutOfReach =
        owner.packageName !== type.packageName && !hasModifier(method, 'public') && !hasModifier(method, 'protected');
      return hasModifier(method, 'final') || isOutOfReach;
    });
  return (
    isOpen &&
    !lineage.at(-1)!.superclass &&
    !lineage.some(cannotOverride) &&
    constructorsOf(codebase, type).some((constructor) => accessOf(type, constructor) !== 'private')
  );
}

/** Whether the code that holds the dependency does nothing by which it could tell a proxy from the bean. */
function isOnlyCalled(codebase: Codebase, { member, field }: Move, type: TypeSymbol): boolean {
  const lineage = [...codebase.hierarchy.lineage(type)];
  const exposesFields = lineage
    .flatMap(instanceFields)
    .some((own) => !hasModifier(own, 'private') || type.file === member.owner.file);
  const lombok = new LombokClass(codebase, member.owner);
  if (exposesFields && (lombok.has(GETTER, DATA) ?? lombok.onField(field, GETTER))) return false;
  return readsOf(codebase.program, field).every(({ node }) => {
    const user = node?.parent;
    if (!node) return false;
    if (user && 'receiver' in user && user.receiver === node) {
      const isPrivate = methodsNamedIn(lineage, user.name).some((method) => hasModifier(method, 'private'));
      return user.kind !== 'variable' && !isPrivate && !/^(?:getClass|equals|hashCode|wait|notify\w*)$/.test(user.name);
    }
    if (user?.kind === 'operator' && user.operator !== '+') {
      return user.parts.some((part) => part.kind === 'literal' && part.value === null);
    }
    return !exposesFields && user?.kind !== 'cast' && user?.kind !== 'control';
  });
}
