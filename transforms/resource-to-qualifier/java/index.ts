import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import { returnsVoid } from '../../../src/jvm/symbols/declared';
import { AUTOWIRED, QUALIFIER } from '../../../src/libraries/spring/framework';
import { RESOURCE } from '../../../src/libraries/standard/injection';
import type { Outcome } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { type InjectedMember, parameterNaming, type Point, relativesOf } from '../../../src/spring/points/members';
import { isQualifier } from '../../../src/spring/points/qualifiers';
import { isNullable, type Request } from '../../../src/spring/points/request';
import type { Codebase } from '../../../src/spring/project/codebase';
import { importObstacle } from '../../../src/spring/safety/class-path';
import { divergenceObstacle, obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { membersReadBy } from '../../../src/spring/safety/setters';
import { injectionsOf } from '../../../src/spring/wiring/injections';
import { chooseQualifiers, type QualifierChoice, withChoice } from '../../shared/java/qualifier-choice';
import { divergenceOf, restyle, type Restyling } from '../../shared/java/restyle';

export function isResource({ marker }: InjectedMember): boolean {
  return RESOURCE.includes(marker.name);
}

/** `@Resource` becomes `@Autowired`, with `@Qualifier` when it was named or the name decides. */
export function resourceToQualifier(codebase: Codebase, phase: PhaseRequest): Outcome {
  const decide: Restyling['decide'] = (member) =>
    laterInjectionObstacle(codebase, member) ?? convert(codebase, member, phase);
  return restyle(codebase, phase, { markers: RESOURCE, isAbout: isResource, decide });
}

/** The member will be filled later than it is today. */
function laterInjectionObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const runsSooner = (other: InjectedMember): boolean =>
    isResource(other) || other.owner !== member.owner || member.kind === 'method';
  const reader = relativesOf(codebase, member).find(
    (other) => runsSooner(other) && membersReadBy(codebase, other).includes(member),
  );
  return (
    reader && obstacle('injection-order', `${reader.points[0]!.member} may rely on it having been injected first.`)
  );
}

function convert(
  codebase: Codebase,
  member: InjectedMember,
  { options }: PhaseRequest,
): ReturnType<Restyling['decide']> {
  const { owner, points } = member;
  if (member.kind === 'method' && !returnsVoid(member.symbol)) {
    return obstacle('no-equivalent', 'Spring reads qualifiers only on setters that return nothing.');
  }
  const byType = (point: Point, choice: QualifierChoice): Request => ({
    ...withChoice(point.request, choice),
    type: point.variable.type,
    name: point.variable.name,
    naming: member.kind === 'method' ? parameterNaming(codebase, owner) : 'field',
    isRequired: !point.annotations.some(isNullable),
  });
  const lookups = points.flatMap((point) => injectionsOf(codebase, point)).map(({ lookup }) => lookup);
  const choice = chooseQualifiers(points[0]!, lookups, (tried) =>
    divergenceOf(codebase, member, (point) => byType(point, tried), { ...options, distrustNames: true }),
  );
  if ('before' in choice) return divergenceObstacle(choice, '@Autowired');
  return importObstacle(codebase, AUTOWIRED, owner) ?? ((editor) => write(codebase, editor, member, choice));
}

function write(
  codebase: Codebase,
  editor: FileEditor,
  member: InjectedMember,
  { keepsOwn, added }: QualifierChoice,
): void {
  const { owner, marker, points } = member;
  const annotations = [`@${editor.spell(AUTOWIRED, owner)}`];
  const qualifier = added && `@${editor.spell(QUALIFIER, owner)}(${added.source})`;
  if (qualifier && member.kind === 'method') editor.insert(member.symbol.parameters[0]!.start, `${qualifier} `);
  else if (qualifier) annotations.push(qualifier);
  editor.replaceAnnotation(marker, annotations);
  for (const own of keepsOwn ? [] : points[0]!.annotations) {
    if (isQualifier(codebase, own)) editor.removeAnnotation(own);
  }
}
