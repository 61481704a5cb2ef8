import type { Point } from '../../../../src/spring/points/members';
import { signatureOf } from '../../../../src/spring/points/request';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { type Comparison, divergence } from '../../../../src/spring/resolution/divergence';
import { asking, type Lookup } from '../../../../src/spring/resolution/lookup';
import { areObviouslyAlike } from '../../../../src/spring/resolution/obvious';
import { type Injection, isDuringCreation, wirings } from '../../../../src/spring/wiring/injections';
import { cached, flatMap, groupBy } from '../../../../src/support/collections';
import { chooseQualifiers, type QualifierChoice, withChoice } from '../../../shared/java/qualifier-choice';

const newCache = (): Map<string, QualifierChoice | undefined> => new Map();

/** It needs no qualifier in any class. */
function isPlainlyRight(lookup: Lookup): boolean {
  return areObviouslyAlike(lookup, lookup);
}

function membersByRequest(codebase: Codebase): Map<string, Injection[]> {
  const injections = flatMap(codebase.once(wirings), (wiring) => wiring.injections);
  return groupBy(
    injections.filter((injection) => !isDuringCreation(injection) && !isPlainlyRight(injection.lookup)),
    ({ lookup }) => signatureOf(lookup.request),
  );
}

/**
 * The new qualifier of a member that is written like this one, if any needs one. Whether it does can depend on the
 * class around it, and a reader who saw it on some and not on others would look for a difference in the beans.
 */
export function qualifierOfItsLike(
  codebase: Codebase,
  [lookup]: readonly Lookup[],
  { assumeUnique }: Comparison,
): QualifierChoice | undefined {
  if (!lookup) return undefined;
  const signature = signatureOf(lookup.request);
  return cached(codebase.once(newCache), `${assumeUnique} ${signature}`, () => {
    const alike = codebase.once(membersByRequest).get(signature) ?? [];
    for (const { point, lookup: other } of alike) {
      const choice = choiceFor(point, other, assumeUnique);
      if (choice?.added) return choice;
    }
    return undefined;
  });
}

function choiceFor(point: Point, lookup: Lookup, assumeUnique: boolean): QualifierChoice | undefined {
  const choice = chooseQualifiers(point, [lookup], (tried) => {
    const asParameter = asking(lookup, { ...withChoice(lookup.request, tried), naming: 'parameter' });
    return divergence(lookup, asParameter, { assumeUnique, distrustNames: true });
  });
  return 'before' in choice ? undefined : choice;
}
