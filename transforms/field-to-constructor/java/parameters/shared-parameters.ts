import type { JvmType, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import type { Constructor } from '../../../../src/spring/points/constructors';
import type { Point } from '../../../../src/spring/points/members';
import { signatureOf } from '../../../../src/spring/points/request';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { divergence } from '../../../../src/spring/resolution/divergence';
import { asking } from '../../../../src/spring/resolution/lookup';
import { possibleChoices } from '../../../../src/spring/resolution/possible-choices';
import { constructorPoints, type Injection, injectionsOf } from '../../../../src/spring/wiring/injections';
import { isBuiltByHand } from '../classes/class-obstacles';
import type { Move } from '../members/moves';

/** Whether `type` declares an inherited dependency again, so that one parameter can serve both fields. */
export function asksAlike(
  codebase: Codebase,
  type: TypeSymbol,
  own: Point,
  inherited: Move,
  inheritedType: JvmType,
): boolean {
  const isSame = signatureOf(own.request) === signatureOf({ ...inherited.point.request, type: inheritedType });
  return isSame && canShare(codebase, type, own, inherited);
}

/** The name of a parameter that the constructor has already, and that gets what the inherited member gets. */
export function existingParameterFor(
  codebase: Codebase,
  type: TypeSymbol,
  constructor: Constructor,
  inherited: Move,
  inheritedType: JvmType,
): string | undefined {
  const request = { ...inherited.point.request, type: inheritedType };
  const getsTheSame = ({ lookup }: Injection): boolean =>
    !divergence(asking(lookup, request), lookup, { assumeUnique: false });
  // A subclass would choose that argument itself.
  if (codebase.hierarchy.subclasses(type).length > 0) return undefined;
  return constructorPoints(codebase, type, constructor).find((point) => {
    const injections = injectionsOf(codebase, point);
    const hasSameType = signatureOf({ ...request, type: point.request.type }) === signatureOf(request);
    return (
      hasSameType &&
      injections.length > 0 &&
      injections.every(getsTheSame) &&
      canShare(codebase, type, point, inherited)
    );
  })?.member;
}

/** Each point gets its own prototype or collection, and a test may want the two to differ. */
function canShare(codebase: Codebase, type: TypeSymbol, own: Point, inherited: Move): boolean {
  const isShared = ({ lookup }: Injection): boolean =>
    !lookup.shape.gathers && possibleChoices(lookup).beans.every(({ isPrototype }) => !isPrototype);
  return (
    own.request.isLazy === inherited.point.request.isLazy &&
    injectionsOf(codebase, own).every(isShared) &&
    ![...codebase.hierarchy.descendants(type)].some((heir) => isBuiltByHand(codebase, heir))
  );
}
