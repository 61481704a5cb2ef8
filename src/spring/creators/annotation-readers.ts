import { simpleName } from '../../jvm/symbols/names';
import type { TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, ownType } from '../../jvm/symbols/types';
import { RESOURCE } from '../../libraries/standard/injection';
import { NAMED_LIKE_COMPONENT } from '../../libraries/standard/servlet';
import type { InjectedMember } from '../points/members';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { partialInjectorObstacle } from './other-injectors';
import { creatorThatMayFill } from './outside-creator';
import { findAbove, findBelow } from './relatives';

/** Set if something besides Spring's container may fill the member, and tell the injection annotations apart. */
export function annotationReaderObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { owner, marker, points } = member;
  // No server has one of the project's own types to offer.
  const mayMeetJndi = !RESOURCE.includes(marker.name) || !declarationOf(points[0]!.request.type);
  return (
    (mayMeetJndi ? findBelow(codebase, owner, jndiObstacle) : undefined) ??
    partialInjectorObstacle(codebase, member) ??
    findBelow(codebase, owner, creatorThatMayFill)
  );
}

/** A server acts on `@Resource` in its servlets, filters and endpoints, even in those that Spring gives it. */
function jndiObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const { hierarchy, libraries } = codebase;
  const sign =
    findAbove(codebase, type, serversAnnotation) ??
    hierarchy
      .libraryAncestors(ownType(type))
      .find((ancestor) => libraries.that('injectsResources').mayHave(ancestor)) ??
    hierarchy.unreadAncestors(ownType(type)).find(({ name }) => NAMED_LIKE_COMPONENT.test(name));
  return (
    sign &&
    obstacle(
      'jndi',
      `Because of ${simpleName(sign.name)}, a server may look up each @Resource of ${type.name} in JNDI.`,
      type.location,
    )
  );
}

function serversAnnotation(codebase: Codebase, owner: TypeSymbol): TypeName | undefined {
  return codebase.annotationsOf(owner).find(({ type }) => codebase.libraries.that('injectsResources').mayHave(type))
    ?.type;
}
