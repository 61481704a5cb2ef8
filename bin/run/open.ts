import { openJob, type Job } from '../../src/commands/job';
import type { Options } from '../../src/config/options';
import { tuneForSize } from '../engine';
import type { Terminal } from '../terminal';

export async function open(dir: string, options: Options, terminal: Terminal): Promise<Job> {
  const job = await openJob(dir, options, terminal.progress);
  tuneForSize(job.workspace.paths.length);
  return job;
}
