import { explainPoint, parsePointName } from '../../src/commands/explain';
import { explainText } from '../../src/report/text/explain';
import type { Command } from '../invocation';
import { open } from './open';

export const run: Command = async ({ dir, options, format, subject = '' }, terminal) => {
  const name = parsePointName(subject);
  const job = await open(dir, options, terminal);
  const result = await explainPoint(job, name, options.phases !== undefined);
  terminal.report(result, format, () => explainText(result, terminal.style));
  return 0;
};
