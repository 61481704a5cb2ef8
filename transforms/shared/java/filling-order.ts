import { injectionOrder, isResource, passingObstacle } from '../../../src/spring/order/creation-order';
import { outOfTurnObstacle } from '../../../src/spring/order/out-of-turn';
import { type InjectedMember, isLive, relativesOf } from '../../../src/spring/points/members';
import type { Codebase } from '../../../src/spring/project/codebase';
import type { Obstacle } from '../../../src/spring/safety/obstacle';

/**
 * Spring fills all `@Resource` members before any other. Of the members that are to gain or lose that annotation,
 * these must not, since the beans would be created in another order.
 */
export function heldForOrder(codebase: Codebase, converted: readonly InjectedMember[]): Map<InjectedMember, Obstacle> {
  const held = new Map<InjectedMember, Obstacle>();
  const changing = new Set(converted);
  const willBeResource = (member: InjectedMember): boolean => isResource(member) !== changing.has(member);
  const passedBy = (member: InjectedMember): InjectedMember[] =>
    relativesOf(codebase, member).filter(
      (other) =>
        !changing.has(other) &&
        isLive(codebase, other) &&
        injectionOrder(codebase, member, other) * injectionOrder(codebase, member, other, willBeResource) < 0,
    );
  // A member that stays may be in the way of others.
  const pending = new Set(converted);
  for (const member of pending) {
    pending.delete(member);
    const reason =
      outOfTurnObstacle(codebase, member.points[0]!, 'member') ?? passingObstacle(codebase, member, passedBy(member));
    if (!reason) continue;
    held.set(member, reason);
    changing.delete(member);
    for (const other of relativesOf(codebase, member)) if (changing.has(other)) pending.add(other);
  }
  return held;
}
