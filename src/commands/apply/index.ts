import { UserError } from '../../support/user-error';
import { flagName } from '../../config/schema';
import { type Job, planJob } from '../job';
import type { WriteOptions } from '../options/apply';
import { describePlan } from '../plan';
import type { ApplyResult } from '../results/apply';
import { writePlan } from './write-plan';

export interface Presentation {
  /** Whether places are given as the files were, like those of a plan, or as they have become. */
  readonly lines?: 'before' | 'after';
  /** Told of each run of a proof. */
  readonly inform?: (line: string) => void;
}

export async function applyJob(
  job: Job,
  options: WriteOptions,
  { lines = 'before', inform = () => {} }: Presentation = {},
): Promise<ApplyResult> {
  for (const key of ['timeout', 'untilStarted'] as const) {
    if (options[key] && !options.prove) throw new UserError(`--${flagName(key)} needs --prove.`);
  }
  const plan = await planJob(job);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a plain apply does not pay for loading it
  const proving = options.prove ? (require('./prove') as typeof import('./prove')) : undefined;
  const proved = await proving?.proveJob(job, plan, options, inform);
  // The tree was clean before the proof, whose runs may have left files in it.
  const written = await writePlan(job, proved?.plan ?? plan, proved ? { ...options, allowDirty: true } : options);
  const { kept, commits, failed } = written;
  const result = describePlan(job, kept, lines === 'after' ? kept.phases.length : 0);
  return {
    ...result,
    warnings: [...result.warnings, ...(proved?.warnings ?? []), ...written.warnings],
    commits,
    ...(failed && { failed }),
    ...(proved && { proof: proving!.summarizeProof(options.prove!, proved, result) }),
  };
}
