import { explainPoint, parsePointName } from '../../src/commands/explain';
import { openSession } from '../../src/commands/session';
import { explainText } from '../../src/report/text/explain';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, options, format, point = '' }, terminal) => {
  const name = parsePointName(point);
  const result = explainPoint(await openSession(dir, options, terminal.progress), name);
  terminal.report(result, format, () => explainText(result, terminal.style));
  return 0;
};
