import { isIgnored } from '../../../src/typescript/edit/comments';
import { type Codemod, Proposal } from '../../../src/typescript/edit/proposal';
import { IGNORED, redecorate } from '../../../src/typescript/edit/redecorate';
import type { Model } from '../../../src/typescript/wiring/model';
import { type Bean, placeOf } from '../../../src/typescript/wiring/types';

/** Writes each bean's default name into the decorator that registers it. */
export const explicitBeanNames: Codemod = (model, { canEdit, options }) => {
  const proposal = new Proposal(model);
  for (const owner of model.classes) {
    const bean = canEdit(owner.file.path) && !owner.isAbstract ? model.beanOf(owner) : undefined;
    if (!bean) continue;
    const { container, main } = bean;
    if (!container.naming) proposal.noteNoNames(container);
    const isNameable = main.role === 'bean' && /^[^(]/.test(owner.name) && owner.name !== 'default';
    const name = isNameable ? container.naming?.nameFor(bean, model) : undefined;
    if (name === undefined || (options.onlyReferenced && !isLookedUpByName(bean, model))) continue;
    const spelling = typeof name === 'string' ? [{ write: main.name, argument: { name } }] : name;
    redecorate({ ...bean, marks: [main] }, placeOf({ owner }), isIgnored(owner) ? IGNORED : spelling, proposal, model);
  }
  return proposal.outcome();
};

function isLookedUpByName(bean: Bean, model: Model): boolean {
  const { keys } = bean.container.register!(bean, model);
  return keys.some(({ string }) => string !== undefined && model.isRequested(bean.container, string));
}
