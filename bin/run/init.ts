import { initFolder } from '../../src/commands/init';
import { initText } from '../../src/report/text/init';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, options, format }, terminal) => {
  const { springVersion, decoratorSources } = options;
  const result = await initFolder(dir, { springVersion, decoratorSources }, terminal.progress);
  terminal.report(result, format, () => initText(result, dir, terminal.style));
  return 0;
};
