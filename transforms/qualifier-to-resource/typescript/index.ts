import type { Codemod } from '../../../src/typescript/edit/proposal';
import { convertMembers } from '../../../src/typescript/edit/redecorate';
import { decoratorNamed } from '../../../src/typescript/model/decorators';
import { membersOutsideTests } from '../../../src/typescript/model/injected-members';
import type { Model } from '../../../src/typescript/model/model';

/** Looks up by name what a qualifier chooses, or in Midway and Malagu what the class chooses. */
export const qualifierToResource: Codemod = (model, request) =>
  convertMembers(model, request, (naming) => naming.qualifiedToName);

/** How many members `scan` should point to. A lookup by class is safer than one by name, so those do not count. */
export function pending(model: Model): number {
  return membersOutsideTests(model).filter(
    (point) => decoratorNamed(point, 'Qualifier') && point.container.naming?.qualifiedToName(point, model),
  ).length;
}
