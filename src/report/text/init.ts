import { join } from 'node:path';
import type { InitResult } from '../../commands/results/init';
import { count } from '../../support/words';
import type { Style } from '../style';
import { countTable, page } from './parts';

export function initText({ file, phases, summary, notes }: InitResult, dir: string, style: Style): string {
  const outlook = `It would change ${count(summary.files, 'file')}.`;
  return page([
    notes.map(style.plain),
    [style.strong(`Wrote ${join(dir, file)}. ${summary.files > 0 ? outlook : 'It would change nothing today.'}`)],
    countTable('phase', phases, style),
    summary.changed + summary.skipped > 0 ? [`${style.good('Next:')} read that file, then run "beanshift plan".`] : [],
  ]);
}
