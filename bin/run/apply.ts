import { applyJob } from '../../src/commands/apply';
import type { WriteOptions } from '../../src/commands/options/apply';
import { applyText } from '../../src/report/text/plan';
import { proofText } from '../../src/report/text/proof';
import type { Command } from '../invocation';
import { open } from './open';

export const run: Command<WriteOptions> = async (invocation, terminal) => {
  const { dir, options, format } = invocation;
  const job = await open(dir, options, terminal);
  // A person opens the files as they are now; a script compares the JSON with that of the plan.
  const lines = format === 'json' ? 'before' : 'after';
  const result = await applyJob(job, invocation, { lines, inform: (line) => terminal.inform(line) });
  terminal.report(result, format, () => applyText(result, terminal.style) + proofText(result, terminal.style));
  if (!result.failed) return 0;
  terminal.error(result.failed.message);
  return 2;
};
