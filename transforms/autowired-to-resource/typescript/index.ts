import type { Codemod } from '../../../src/typescript/edit/proposal';
import { convertMembers } from '../../../src/typescript/edit/redecorate';

/** Looks up by name what the type alone chooses. */
export const autowiredToResource: Codemod = (model, request) =>
  convertMembers(model, request, (naming) => naming.unqualifiedToName);
