import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { constructionObstacle } from '../../../../src/spring/order/construction-order';
import { injectionOrder, passingObstacle } from '../../../../src/spring/order/creation-order';
import { outOfTurnObstacle } from '../../../../src/spring/order/out-of-turn';
import { probeObstacle } from '../../../../src/spring/order/probed-factories';
import { type InjectedMember, isLive, relativesOf } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import type { Obstacle } from '../../../../src/spring/safety/obstacle';
import { groupBy } from '../../../../src/support/collections';
import type { Candidates } from './candidates';
import type { Move } from './moves';

/** What speaks against creating the move's dependency before a bean of class `type` is constructed. */
export function timingObstacle(codebase: Codebase, type: TypeSymbol, { point }: Move): Obstacle | undefined {
  return (
    probeObstacle(codebase, type, point) ??
    constructionObstacle(codebase, type, point) ??
    outOfTurnObstacle(codebase, point, 'parameter')
  );
}

/** Parameters are resolved before any member is filled. This holds back the members that must not go ahead of one that stays. */
export function keepCreationOrder(
  codebase: Codebase,
  candidates: Candidates,
  moves: (member: InjectedMember) => boolean,
): void {
  for (const members of groupBy(candidates.movable.filter(moves), ({ owner }) => owner).values()) {
    const staying = relativesOf(codebase, members[0]!).filter((other) => !moves(other) && isLive(codebase, other));
    for (const member of members.toSorted((left, right) => injectionOrder(codebase, left, right))) {
      const reason = passingObstacle(
        codebase,
        member,
        staying.filter((other) => injectionOrder(codebase, other, member) < 0),
      );
      if (!reason) continue;
      candidates.hold(member, reason);
      staying.push(member);
    }
  }
}
