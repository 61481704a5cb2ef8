import { CODEMODS } from '../../languages/codemods';
import { type CodemodWords, reasonsOf } from '../../plan/codemod';
import type { Reason } from '../../plan/reasons/reason';
import type { Result } from './result';

type Added = Pick<Result, 'addedCodemods'>;

/** Every codemod that the result may name. */
export function codemodsIn({ addedCodemods = [] }: Added): readonly CodemodWords[] {
  return [...CODEMODS, ...addedCodemods];
}

/** Every skip code that the result may have. */
export function reasonsIn(result: Added): Readonly<Record<string, Reason>> {
  return reasonsOf(codemodsIn(result));
}
