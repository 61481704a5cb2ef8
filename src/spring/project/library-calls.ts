import { callsNamed, type Usage } from '../../jvm/bodies/usages';
import type { Call, CodeFile } from '../../jvm/symbols/symbols';
import type { Listing } from '../../libraries/libraries';
import type { Codebase } from './codebase';

/** The calls in `files`, or else anywhere, that may be of a library method of which this fact is known. */
export function callsThat({ program, libraries }: Codebase, fact: Listing, files?: readonly CodeFile[]): Usage<Call>[] {
  const methods = libraries.that(fact);
  return callsNamed(program, methods.methodNames, files).filter(
    ({ node }) => !node || methods.isCalled(program, node) !== 'no',
  );
}
