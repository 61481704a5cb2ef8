import { scanFolder } from '../../src/commands/scan';
import { scanText } from '../../src/report/text/scan';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, options, format }, terminal) => {
  const result = await scanFolder(dir, options, terminal.progress);
  terminal.report(result, format, () => scanText(result, terminal.style));
  return 0;
};
