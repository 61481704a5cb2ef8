import { shortName } from '../support/words';
import type { Phase, Rewrite } from './codemod';
import type { PhaseSpec } from './options';
import type { Outcome, Skip } from './outcome';
import type { PhaseRequest, Project, ProjectView } from './project';

/** What one phase of `plan` would do to a project, before the self-check. */
export async function propose(project: Project, phase: Phase, plan: readonly Phase[] = [phase]): Promise<Outcome> {
  return proposed(await ask(project, phase, plan), phase);
}

export function ask(project: Project, { codemod, ...spec }: Phase, plan: readonly Phase[]): ReturnType<Rewrite> {
  const lifted = plan.flatMap((other) => other.codemod?.lifts ?? []);
  const request = { ...spec, lifted, planned: plan.map(({ name }) => name) } as PhaseRequest;
  if (project.propose && !codemod?.appended) return project.propose(request);
  return codemod![project.language!]?.(project as ProjectView, request) ?? {};
}

export function proposed({ changes = [], skips = [], notes = [] }: Partial<Outcome<string>>, phase: Phase): Outcome {
  return withoutWithheld({ changes, skips: skips as readonly Skip[], notes }, phase.withheld);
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
