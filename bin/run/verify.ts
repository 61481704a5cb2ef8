import { verifyJob } from '../../src/commands/verify';
import { verifyText } from '../../src/report/text/verify';
import { count, someOf } from '../../src/support/words';
import { UserError } from '../../src/support/user-error';
import type { VerifyFlags } from '../commands/verify';
import type { Command } from '../invocation';
import { open } from './open';

export const run: Command<VerifyFlags> = async ({ dir, options, format, against }, terminal) => {
  if (!against) throw new UserError('verify needs a git revision, as in: beanshift verify --against main');
  const result = await verifyJob(await open(dir, options, terminal), against);
  terminal.report(result, format, () => verifyText(result, terminal.style));
  if (result.differences.length > 0) return 1;
  if (result.unverified.length === 0) return 0;
  terminal.error(`Cannot verify ${count(result.unverified.length, 'file')}: ${someOf(result.unverified)}`);
  return 2;
};
