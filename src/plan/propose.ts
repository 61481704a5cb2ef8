import { shortName } from '../support/words';
import type { Phase } from './codemod';
import type { PhaseSpec } from './options';
import type { Outcome, Skip } from './outcome';
import type { Project } from './project';

/** What one phase of `plan` would do to a project, before the self-check. */
export async function propose(project: Project, phase: Phase, plan: readonly Phase[] = [phase]): Promise<Outcome> {
  const { codemod, ...spec } = phase;
  const lifted = plan.flatMap((other) => other.codemod.lifts ?? []);
  const {
    changes = [],
    skips = [],
    notes = [],
  } = (await codemod[project.language]?.(project, { ...spec, lifted })) ?? {};
  return withoutWithheld({ changes, skips: skips as readonly Skip[], notes }, spec.withheld);
}

/** Turns each change that still holds a withheld member into skips, whether or not its codemod asked. */
function withoutWithheld(outcome: Outcome, withheld: PhaseSpec['withheld']): Outcome {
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
