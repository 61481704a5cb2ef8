import { type Agent, buildAgent, NoJdk } from '../../apply/proof/agent';
import { finalTexts } from '../../apply/proof/changes';
import { coverageOf } from '../../apply/proof/coverage';
import { type Proved, provePlan } from '../../apply/proof/prove';
import type { Place } from '../../plan/outcome';
import type { Plan } from '../../plan/plan';
import { type Job, planJob } from '../job';
import type { WriteOptions } from '../options/apply';
import type { ProofSummary } from '../results/apply';
import type { PlanResult } from '../results/plan';
import { requireReady } from './write-plan';

/** Undefined if the plan changes nothing. */
export async function proveJob(
  job: Job,
  plan: Plan,
  options: WriteOptions,
  inform: (line: string) => void,
): Promise<Proved | undefined> {
  requireReady(job, plan, options);
  if (finalTexts(plan).size === 0) return undefined;
  const warnings: string[] = [];
  const agentIfPossible = async (signal: AbortSignal): Promise<Agent | undefined> => {
    if (!job.projects.has('java')) return undefined;
    job.progress('Building the recorder');
    try {
      return await buildAgent(job.workspace, signal);
    } catch (error) {
      // The command may bring its own JDK, as in a container. Its exit status still counts.
      if (!(error instanceof NoJdk) || options.untilStarted) throw error;
      warnings.push(error.message.split('\n')[0]!);
      return undefined;
    }
  };
  const proved = await provePlan({
    command: options.prove!,
    formatter: options.formatter,
    timeout: options.timeout,
    untilStarted: options.untilStarted,
    target: job.folder,
    plan,
    replan: (withheld) => planJob(job, withheld),
    buildAgent: agentIfPossible,
    inform,
  });
  return { ...proved, warnings: [...warnings, ...proved.warnings] };
}

export function summarizeProof(command: string, { runs, before, after }: Proved, { phases }: PlanResult): ProofSummary {
  const changed = distinct(phases.flatMap((phase) => phase.changed));
  const whyUnseen = coverageOf(before, after);
  const unseen = changed.flatMap((place) => {
    const reason = whyUnseen(place);
    return reason ? [{ ...place, reason }] : [];
  });
  const disproved = distinct(phases.flatMap(({ skipped }) => skipped.filter(({ code }) => code === 'disproved')));
  return {
    command,
    runs,
    contexts: before.contexts.length,
    changed: changed.length,
    seen: changed.length - unseen.length,
    unseen,
    disproved: disproved.length,
  };
}

function distinct(places: readonly Place[]): Place[] {
  return [...new Map(places.map((place) => [`${place.file} ${place.class} ${place.member}`, place])).values()];
}
