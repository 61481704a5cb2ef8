import { applyJob } from '../../src/commands/apply';
import { applyText } from '../../src/report/text/plan';
import type { WriteOptions } from '../../src/commands/options/apply';
import type { Command } from '../invocation';
import { open } from './open';

export const run: Command<WriteOptions> = async ({ dir, options, format, allowDirty, commit, run }, terminal) => {
  const job = await open(dir, options, terminal);
  // A person opens the files as they are now; a script compares the JSON with that of the plan.
  const result = await applyJob(job, { allowDirty, commit, run }, format === 'json' ? 'before' : 'after');
  terminal.report(result, format, () => applyText(result, terminal.style));
  if (!result.failed) return 0;
  terminal.error(result.failed.message);
  return 2;
};
