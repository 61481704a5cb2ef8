import { isIgnored } from '../../../src/jvm/java/edit/ignore-comments';
import type { Span, TypeSymbol } from '../../../src/jvm/symbols/symbols';
import type { Location } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type InjectedMember, placesOf } from '../../../src/spring/points/members';
import type { Codebase } from '../../../src/spring/project/codebase';
import { memberObstacle } from '../../../src/spring/safety/eligibility';
import { pointReaderObstacle } from '../../../src/spring/creators/point-readers';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { suppressionOf } from './suppressions';

/** Set if the user has said to leave the member or the class alone. `what` names it in the message. */
export function ignoredObstacle(
  type: TypeSymbol,
  member: Span | undefined,
  what = 'it',
  culprit?: Location,
): Obstacle | undefined {
  return isIgnored(type, member)
    ? obstacle('ignored', `A beanshift-ignore comment covers ${what}.`, culprit)
    : undefined;
}

/** What keeps every codemod away from an injected member. */
export function commonObstacle(
  codebase: Codebase,
  member: InjectedMember,
  { withheld }: PhaseRequest,
): Obstacle | undefined {
  const suppression = suppressionOf(member);
  if (suppression) return obstacle('ignored', `${suppression} silences the warning about field injection here.`);
  return (
    ignoredObstacle(member.owner, member.symbol) ??
    (withheld && placesOf(member).map(withheld).find(Boolean)) ??
    memberObstacle(codebase, member) ??
    pointReaderObstacle(codebase, member)
  );
}
