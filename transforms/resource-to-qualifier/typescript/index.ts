import type { Codemod } from '../../../src/typescript/edit/proposal';
import { convertMembers } from '../../../src/typescript/edit/redecorate';

/** Looks up by type what a name chooses, with a qualifier where the type does not suffice. */
export const resourceToQualifier: Codemod = (model, request) =>
  convertMembers(model, request, (naming) => naming.nameToType);
