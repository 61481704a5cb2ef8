import type { Outcome, Place } from '../../plan/outcome';
import type { PhaseRequest } from '../../plan/project';
import type { Conversion, MemberPoint, Model, Naming, Spelling } from '../model/model';
import { isObstacle, newObstacle, type Obstacle } from '../symbols/obstacle';
import { placeOf, type ProjectClass } from '../symbols/project-class';
import type { Variable } from '../syntax/facts';
import { isIgnored } from './comments';
import { type Decorated, respell } from './decorators';
import { Proposal } from './proposal';

const IGNORED = newObstacle('ignored', 'A beanshift-ignore comment asks to leave it.');
export const STATIC = newObstacle('static-member', 'It is static.');

/** Why the user wants a member, or without one the class, left as it is. */
export function keptByUser(
  target: { owner: ProjectClass; variable?: Variable },
  { withheld }: PhaseRequest,
): Obstacle | undefined {
  return isIgnored(target.owner, target.variable) ? IGNORED : withheld?.(placeOf(target));
}

/** Replaces the decorators of a member or class where they stand, or reports why not. */
export function redecorate(
  target: Decorated,
  place: Place,
  spelling: Spelling | Obstacle,
  proposal: Proposal,
  model: Model,
): void {
  proposal.note(target.container.assumption);
  const result = isObstacle(spelling) ? spelling : respell(target, spelling, model);
  if (isObstacle(result)) return proposal.skip(place, result);
  const { file } = target.owner;
  const { start, end, text, imports, released, names } = result;
  const edits = [{ file: file.path, start, end, text }];
  proposal.add({ file, members: [place], edits, imports, released, mentioned: names });
}

/** A codemod that runs one of the containers' conversions over every injected member. */
export function convertMembers(model: Model, request: PhaseRequest, choose: (naming: Naming) => Conversion): Outcome {
  const proposal = new Proposal(model);
  for (const owner of model.classes.filter(({ file }) => request.canEdit(file.path))) {
    for (const point of model.membersOf(owner)) {
      const { naming } = point.container;
      if (!naming) proposal.noteNoNames(point.container);
      const spelling = naming && choose(naming)(point, model);
      if (spelling) {
        redecorate(point, placeOf(point), keptByUser(point, request) ?? obstacleTo(point) ?? spelling, proposal, model);
      }
    }
  }
  return proposal.outcome();
}

function obstacleTo({ variable, style }: MemberPoint): Obstacle | undefined {
  if (variable.modifiers.includes('static')) return STATIC;
  return style === 'setter'
    ? newObstacle('no-equivalent', 'Only properties are converted, and this is a method.')
    : undefined;
}
