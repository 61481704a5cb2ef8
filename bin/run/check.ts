import { checkJob } from '../../src/commands/check';
import { sarifLog } from '../../src/report/sarif';
import { checkText } from '../../src/report/text/check';
import { UserError } from '../../src/support/user-error';
import type { CheckFlags } from '../../src/commands/options/check';
import type { Command } from '../invocation';
import { VERSION } from '../version';
import { open } from './open';

export const run: Command<CheckFlags> = async (
  { dir, options, format, baseline, updateBaseline = false },
  terminal,
) => {
  if (updateBaseline && !baseline) throw new UserError('--update-baseline needs --baseline FILE.');
  const job = await open(dir, options, terminal);
  const result = checkJob(job, baseline ? { path: baseline, update: updateBaseline } : undefined);
  terminal.report(result, format, () =>
    format === 'sarif'
      ? `${JSON.stringify(sarifLog(result, job.folder.root, VERSION), null, 2)}\n`
      : checkText(result, terminal.style),
  );
  return result.findings.length > 0 ? 1 : 0;
};
