import { checkJob } from '../../src/commands/check';
import { folderAndFiles } from '../../src/commands/check/selection';
import type { CheckFlags } from '../../src/commands/options/check';
import { sarifLog } from '../../src/report/sarif';
import { withinSarifLimit } from '../../src/report/sarif-limit';
import { checkText } from '../../src/report/text/check';
import type { Command } from '../invocation';
import { VERSION } from '../version';
import { open } from './open';

export const run: Command<CheckFlags> = async (invocation, terminal) => {
  const { options, format } = invocation;
  const { dir, files } = folderAndFiles(invocation.dir, invocation.files);
  const job = await open(dir, options, terminal);
  const result = await checkJob(job, invocation, files);
  const shown = format === 'sarif' ? withinSarifLimit(result) : result;
  terminal.report(shown, format, () =>
    format === 'sarif'
      ? `${JSON.stringify(sarifLog(shown, job.folder.root, VERSION), null, 2)}\n`
      : checkText(shown, terminal.style),
  );
  return result.findings.length > 0 || result.faults?.length ? 1 : 0;
};
