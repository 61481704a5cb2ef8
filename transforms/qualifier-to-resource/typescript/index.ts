import type { Codemod } from '../../../src/typescript/edit/proposal';
import { convertMembers } from '../../../src/typescript/edit/redecorate';

/** Looks up by name what a qualifier chooses, or in Midway and Malagu what the class chooses. */
export const qualifierToResource: Codemod = (model, request) =>
  convertMembers(model, request, (naming) => naming.qualifiedToName);
