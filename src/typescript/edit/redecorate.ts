import type { Outcome, Place } from '../../plan/outcome';
import type { PhaseRequest } from '../../plan/project';
import type { Conversion, Naming, Spelling } from '../containers/container';
import type { Model } from '../wiring/model';
import { isRefusal, type MemberPoint, placeOf, type Refusal, refuse } from '../wiring/types';
import { isIgnored } from './comments';
import { type Decorated, respell } from './decorators';
import { Proposal } from './proposal';

export const IGNORED = refuse('ignored', 'A beanshift-ignore comment asks to leave it.');
export const STATIC = refuse('static-member', 'It is static.');

/** Replaces the decorators of a member or class where they stand, or reports why not. */
export function redecorate(
  target: Decorated,
  place: Place,
  spelling: Spelling | Refusal,
  proposal: Proposal,
  model: Model,
): void {
  proposal.note(target.container.assumption);
  const result = isRefusal(spelling) ? spelling : respell(target, spelling, model);
  if (isRefusal(result)) return proposal.skip(place, result);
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
      if (spelling) redecorate(point, placeOf(point), obstacleTo(point) ?? spelling, proposal, model);
    }
  }
  return proposal.outcome();
}

function obstacleTo({ owner, slot, style }: MemberPoint): Refusal | undefined {
  if (isIgnored(owner, slot)) return IGNORED;
  if (slot.modifiers.includes('static')) return STATIC;
  return style === 'setter'
    ? refuse('no-equivalent', 'Only properties are converted, and this is a method.')
    : undefined;
}
