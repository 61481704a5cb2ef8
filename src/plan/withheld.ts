import type { PhaseSpec } from './options';
import type { Outcome, Skip } from './outcome';
import { shortName } from '../support/words';

/** Turns each change that still holds a withheld member into skips, whether or not its codemod asked. */
export function withoutWithheld(outcome: Outcome, withheld: PhaseSpec['withheld']): Outcome {
  if (!withheld) return outcome;
  const skips: Skip[] = [...outcome.skips];
  const changes = outcome.changes.filter(({ members }) => {
    const held = members.find((member) => withheld(member));
    if (!held) return true;
    const { code, message } = withheld(held)!;
    const together = { code, message: `It can change only together with ${shortName(held)}. ${message}` };
    for (const member of members) skips.push({ ...member, ...(withheld(member) ?? together) });
    return false;
  });
  return { ...outcome, changes, skips };
}
