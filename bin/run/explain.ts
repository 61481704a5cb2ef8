import { explainPoint, parsePointName } from '../../src/commands/explain';
import { openSession } from '../../src/commands/session';
import { explainText } from '../../src/report/text/explain';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, options, format, point = '' }, terminal) => {
  const name = parsePointName(point);
  const session = await openSession(dir, options, terminal.progress);
  const result = explainPoint(session, name, options.phases && session.settings.phases.map((phase) => phase.name));
  terminal.report(result, format, () => explainText(result, terminal.style));
  return 0;
};
