import { scanSession } from '../../src/commands/scan';
import { openSession } from '../../src/commands/session';
import { scanText } from '../../src/report/text/scan';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, options, format }, terminal) => {
  const result = scanSession(await openSession(dir, options, terminal.progress));
  terminal.report(result, format, () => scanText(result, terminal.style));
  return 0;
};
