import { unique } from '../../../src/support/collections';
import { type Codemod, Proposal } from '../../../src/typescript/edit/proposal';
import { isJavaScript } from '../../../src/typescript/file-kinds';
import type { Model } from '../../../src/typescript/wiring/model';
import { placeOf } from '../../../src/typescript/wiring/types';
import { Candidates } from './candidates';
import type { ConstructorPlan } from './constructor-plan';
import { Family } from './family';
import { Renderer } from './render';

const JAVASCRIPT_NOTE =
  'Decorators on parameters in JavaScript need tsc with experimentalDecorators, or a Babel plugin for them.';

/** Turns injected properties into constructor parameters. */
export const fieldToConstructor: Codemod = (model, request) => {
  const proposal = new Proposal(model);
  const candidates = new Candidates(model);
  const subjects = model.classes.filter(
    (owner) => request.canEdit(owner.file.path) && model.membersOf(owner).length > 0,
  );
  for (const { container } of subjects.flatMap((owner) => model.membersOf(owner))) proposal.note(container.assumption);
  for (const root of unique(subjects.map((owner) => model.hierarchy.rootOf(owner)))) {
    const { plans, refused } = new Family(root, candidates, model, request).plan();
    for (const [point, refusal] of refused) {
      if (request.canEdit(point.owner.file.path)) proposal.skip(placeOf(point), refusal);
    }
    for (const plan of plans) propose(plan, proposal, model);
  }
  return proposal.outcome();
};

function propose({ owner, edit }: ConstructorPlan, proposal: Proposal, model: Model): void {
  if (!edit) return;
  proposal.add(new Renderer(owner, edit, model).rewrite());
  for (const { isNew, declaredIn } of edit.inherited) if (isNew) proposal.tie(owner.file, declaredIn.file);
  for (const { point } of edit.moved.values()) proposal.note(point.container.afterMoving?.(point, model));
  if (isJavaScript(owner.file.path)) proposal.note(JAVASCRIPT_NOTE);
}
