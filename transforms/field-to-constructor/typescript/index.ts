import { unique } from '../../../src/support/collections';
import { type Codemod, Proposal } from '../../../src/typescript/edit/proposal';
import { membersOutsideTests } from '../../../src/typescript/model/injected-members';
import type { Model } from '../../../src/typescript/model/model';
import { isObstacle } from '../../../src/typescript/symbols/obstacle';
import { placeOf } from '../../../src/typescript/symbols/project-class';
import { isJavaScript } from '../../../src/typescript/syntax/file-kinds';
import { crowdedNote } from '../notes';
import { Candidates } from './candidates';
import { ClassFamily } from './class-family';
import type { ConstructorPlan } from './planned-constructor';
import { Renderer } from './render';

const JAVASCRIPT_NOTE =
  'Decorators on parameters in JavaScript need tsc with experimentalDecorators, or a Babel plugin for them.';

/** Turns injected properties into constructor parameters. */
export const fieldToConstructor: Codemod = (model, request) => {
  const proposal = new Proposal(model);
  const candidates = new Candidates(model, request);
  const subjects = model.classes.filter(
    (owner) => request.canEdit(owner.file.path) && model.membersOf(owner).length > 0,
  );
  for (const point of subjects.flatMap((owner) => model.membersOf(owner))) {
    proposal.note(point.container.assumption ?? point.container.limitation?.(point, model));
  }
  for (const root of unique(subjects.map((owner) => model.hierarchy.rootOf(owner)))) {
    const { plans, skipped } = new ClassFamily(root, candidates, model, request).plan();
    for (const [point, obstacle] of skipped) {
      if (request.canEdit(point.owner.file.path)) proposal.skip(placeOf(point), obstacle);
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
  proposal.note(crowdedNote(owner.name, edit.parameters.length));
  if (isJavaScript(owner.file.path)) proposal.note(JAVASCRIPT_NOTE);
}

/** How many members `scan` should point to: those whose container injects constructors at all. */
export function pending(model: Model): number {
  return membersOutsideTests(model).filter((point) => {
    const spelling = point.container.asParameter(point, model);
    return !isObstacle(spelling) || !/container|wrapped/.test(spelling.code);
  }).length;
}
