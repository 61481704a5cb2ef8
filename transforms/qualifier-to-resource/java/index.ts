import { sourceOf } from '../../../src/jvm/java/symbols/source-of';
import { QUALIFIER } from '../../../src/libraries/spring/framework';
import { NAMED } from '../../../src/libraries/standard/injection';
import type { Outcome } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type InjectedMember, liveMembers } from '../../../src/spring/points/members';
import { isNameQualifier } from '../../../src/spring/points/qualifiers';
import type { Codebase } from '../../../src/spring/project/codebase';
import { isWrapped, shapeOf } from '../../../src/spring/resolution/shape';
import { divergenceObstacle, obstacle } from '../../../src/spring/safety/obstacle';
import { divergenceOf, restyle, type Restyling } from '../../shared/java/restyle';
import { isByType, resourceObstacle, resourceRequest, writeResource } from '../../shared/java/to-resource';

export function pending(codebase: Codebase): number {
  return liveMembers(codebase).filter(isQualified).length;
}

function isQualified(member: InjectedMember): boolean {
  return (
    isByType(member) &&
    member.points.some(({ annotations, request }) => request.qualifiers.length > 0 || annotations.some(isNameQualifier))
  );
}

/** `@Autowired @Qualifier("card")` becomes `@Resource(name = "card")`. */
export function qualifierToResource(codebase: Codebase, phase: PhaseRequest): Outcome {
  const decide: Restyling['decide'] = (member) =>
    resourceObstacle(codebase, member) ?? convert(codebase, member, phase);
  const outcome = restyle(codebase, phase, { markers: [], isAbout: isQualified, decide });
  return { ...outcome, notes: parameterNote(codebase, phase) };
}

function convert(
  codebase: Codebase,
  member: InjectedMember,
  { options }: PhaseRequest,
): ReturnType<Restyling['decide']> {
  const { request, annotations } = member.points[0]!;
  const annotation = annotations.find(isNameQualifier);
  if (!annotation || request.qualifiers.length > 1) {
    return obstacle('no-equivalent', 'Its qualifiers say more than one name can.');
  }
  const [qualifier] = request.qualifiers;
  if (!qualifier?.isKnown) return obstacle('unknown-name', `The value of ${annotation.text} is not in the source.`);
  const { name } = qualifier;
  if (name === undefined) return obstacle('no-equivalent', `${annotation.text} names no bean.`);
  if (/[$#]\{|^java:/.test(name)) {
    return obstacle('placeholder', `@Qualifier takes "${name}" literally, and @Resource would resolve it.`);
  }

  const found = divergenceOf(codebase, member, (point) => resourceRequest(point, name, 'explicit'), options);
  if (found && isWrapped(shapeOf(request.type))) {
    return obstacle(
      'no-equivalent',
      'A qualifier filters the beans that it gathers or wraps, while a name asks for one bean of the declared type.',
    );
  }
  if (found) return divergenceObstacle(found, `@Resource(name = "${name}")`);
  return writeResource(codebase, member, sourceOf(member.owner).file.slice(annotation.attributes.get('value')!.span));
}

function parameterNote(codebase: Codebase, { canEdit }: PhaseRequest): string[] {
  const count = codebase
    .typesUsing([QUALIFIER, ...NAMED])
    .filter(({ file }) => canEdit(file.path))
    .flatMap((type) =>
      type.constructors
        .flatMap(({ parameters }) => parameters)
        .filter((parameter) => parameter.annotations.some(isNameQualifier)),
    ).length;
  return count > 0 ? ['Constructor parameters keep their qualifiers: @Resource cannot be put on a parameter.'] : [];
}
