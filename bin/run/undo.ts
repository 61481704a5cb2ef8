import { undo } from '../../src/apply/undo';
import type { UndoResult } from '../../src/commands/results';
import { undoText } from '../../src/report/text/undo';
import type { Command } from '../invocation';

export const run: Command = async ({ dir, format }, terminal) => {
  const { files, commits } = await undo(dir);
  const result: UndoResult = { version: 1, files, commits, problems: [], warnings: [] };
  terminal.report(result, format, () => undoText(result));
  return 0;
};
