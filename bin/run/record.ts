import type { RecordOptions } from '../../src/commands/options/record';
import { recordFolder } from '../../src/commands/record';
import { recordText } from '../../src/report/text/record';
import type { Command } from '../invocation';

export const run: Command<Partial<RecordOptions>> = async (invocation, terminal) => {
  const result = await recordFolder(invocation.dir, invocation);
  terminal.report(result, invocation.format, () => recordText(result, terminal.style));
  if (!result.failed) return 0;
  terminal.error(result.failed.message);
  return 2;
};
