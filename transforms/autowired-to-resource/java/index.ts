import { stringLiteral } from '../../../src/jvm/java/syntax/tokens';
import { AUTOWIRED } from '../../../src/libraries/spring/framework';
import { INJECT } from '../../../src/libraries/standard/injection';
import type { Outcome } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type InjectedMember, type Point, resourceName } from '../../../src/spring/points/members';
import { isNameQualifier } from '../../../src/spring/points/qualifiers';
import type { Codebase } from '../../../src/spring/project/codebase';
import { namesOfSoleBean } from '../../../src/spring/resolution/possible-choices';
import { divergenceObstacle } from '../../../src/spring/safety/obstacle';
import { injectionsOf } from '../../../src/spring/wiring/injections';
import { divergenceOf, restyle, type Restyling } from '../../shared/java/restyle';
import { isByType, resourceObstacle, resourceRequest, writeResource } from '../../shared/java/to-resource';

function isUnqualified(member: InjectedMember): boolean {
  return (
    isByType(member) &&
    member.points.every(
      ({ annotations, request }) => request.qualifiers.length === 0 && !annotations.some(isNameQualifier),
    )
  );
}

/** `@Autowired` becomes `@Resource`, with the name of today's bean where the bare form would choose another. */
export function autowiredToResource(codebase: Codebase, phase: PhaseRequest): Outcome {
  const decide: Restyling['decide'] = (member) =>
    resourceObstacle(codebase, member) ?? convert(codebase, member, phase);
  return restyle(codebase, phase, { markers: [AUTOWIRED, ...INJECT], isAbout: isUnqualified, decide });
}

function convert(
  codebase: Codebase,
  member: InjectedMember,
  { options }: PhaseRequest,
): ReturnType<Restyling['decide']> {
  const ownName = (point: Point): string => (member.kind === 'method' ? resourceName(point.member) : point.member);
  const bare = divergenceOf(codebase, member, (point) => resourceRequest(point, ownName(point), 'field'), options);
  if (!bare) return writeResource(codebase, member);
  const lookups = member.points.flatMap((point) => injectionsOf(codebase, point)).map(({ lookup }) => lookup);
  const name = namesOfSoleBean(lookups).find(
    (one) => !divergenceOf(codebase, member, (point) => resourceRequest(point, one, 'explicit'), options),
  );
  if (name === undefined) return divergenceObstacle(bare, '@Resource');
  return writeResource(codebase, member, stringLiteral(name));
}
