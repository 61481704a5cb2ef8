import { explainPoint, parsePointName } from '../../src/commands/explain';
import { explainText } from '../../src/report/text/explain';
import type { Command } from '../invocation';
import { open } from './open';

export const run: Command = async ({ dir, options, format, point = '' }, terminal) => {
  const name = parsePointName(point);
  const session = await open(dir, options, terminal);
  const result = explainPoint(session, name, options.phases && session.settings.phases.map((phase) => phase.name));
  terminal.report(result, format, () => explainText(result, terminal.style));
  return 0;
};
