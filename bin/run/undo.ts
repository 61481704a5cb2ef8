import { undoFolder } from '../../src/commands/undo';
import { undoText } from '../../src/report/text/undo';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, format }, terminal) => {
  const result = await undoFolder(dir);
  terminal.report(result, format, () => undoText(result));
  return 0;
};
