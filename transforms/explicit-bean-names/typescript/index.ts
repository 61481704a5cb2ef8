import { type Codemod, Proposal } from '../../../src/typescript/edit/proposal';
import { keptByUser, redecorate } from '../../../src/typescript/edit/redecorate';
import type { Bean, Model } from '../../../src/typescript/model/model';
import { placeOf } from '../../../src/typescript/symbols/project-class';
import { isTest } from '../../../src/typescript/syntax/file-kinds';

/** Writes each bean's default name into the decorator that registers it. */
export const explicitBeanNames: Codemod = (model, request) => {
  const { canEdit, options } = request;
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
    redecorate(
      { ...bean, decorators: [main] },
      placeOf({ owner }),
      keptByUser({ owner }, request) ?? spelling,
      proposal,
      model,
    );
  }
  return proposal.outcome();
};

function isLookedUpByName(bean: Bean, model: Model): boolean {
  const { keys } = bean.container.register!(bean, model);
  return keys.some(({ string }) => string !== undefined && model.isRequested(bean.container, string));
}

/** How many beans `scan` should point to. */
export function pending(model: Model): number {
  return model.classes.filter((owner) => {
    const bean = isTest(owner.file.path) ? undefined : model.beanOf(owner);
    return bean?.main.role === 'bean' && bean.container.naming?.nameFor(bean, model);
  }).length;
}
