import type { Declaration } from '../../../src/jvm/java/model/declaration';
import type { JavaType } from '../../../src/jvm/java/model/types';
import type { Codebase } from '../../../src/spring/codebase';
import { subjectsOf } from '../../../src/spring/mockito/subjects';
import type { Constructor } from '../../../src/spring/points/constructors';
import type { Point } from '../../../src/spring/points/members';
import { signatureOf } from '../../../src/spring/points/request';
import { divergence } from '../../../src/spring/resolution/divergence';
import { asking } from '../../../src/spring/resolution/lookup';
import { prospectsOf } from '../../../src/spring/resolution/prospects';
import { constructorPoints, type Injection, injectionsOf } from '../../../src/spring/wiring/injections';
import type { Move } from './moves';

/** Whether `type` declares an inherited dependency again, so that one parameter can serve both fields. */
export function areTwins(
  codebase: Codebase,
  type: Declaration,
  own: Point,
  inherited: Move,
  inheritedType: JavaType,
): boolean {
  const isSame = signatureOf(own.request) === signatureOf({ ...inherited.point.request, type: inheritedType });
  return isSame && canShare(codebase, type, own, inherited);
}

/** The name of a parameter that the constructor has already, and that gets what the inherited member gets. */
export function existingTwin(
  codebase: Codebase,
  type: Declaration,
  constructor: Constructor,
  inherited: Move,
  inheritedType: JavaType,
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
function canShare(codebase: Codebase, type: Declaration, own: Point, inherited: Move): boolean {
  const isBuiltByHand = (heir: Declaration): boolean =>
    subjectsOf(codebase, heir).length > 0 ||
    codebase.program.index.usesOf(heir.name).some(({ kind }) => kind === 'new');
  const isShared = ({ lookup }: Injection): boolean =>
    !lookup.shape.gathers && prospectsOf(lookup).beans.every(({ isPrototype }) => !isPrototype);
  return (
    own.request.isLazy === inherited.point.request.isLazy &&
    injectionsOf(codebase, own).every(isShared) &&
    ![...codebase.hierarchy.descendants(type)].some(isBuiltByHand)
  );
}
