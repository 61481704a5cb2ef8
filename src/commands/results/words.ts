import { CODEMODS } from '../../languages/codemods';
import type { CodemodWords } from '../../plan/codemod';
import { REASONS } from '../../plan/reasons';
import type { Reason } from '../../plan/reasons/reason';
import type { Result } from './result';

type Added = Pick<Result, 'addedCodemods'>;

/** Every codemod that the result may name. */
export function codemodsIn({ addedCodemods = [] }: Added): readonly CodemodWords[] {
  return [...CODEMODS, ...addedCodemods];
}

/** Every skip code that the result may have. */
export function reasonsIn(result: Added): Readonly<Record<string, Reason>> {
  return Object.assign({}, REASONS, ...codemodsIn(result).map(({ reasons }) => reasons));
}
