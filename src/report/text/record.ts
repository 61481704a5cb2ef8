import type { RecordResult } from '../../commands/results/record';
import { count } from '../../support/words';
import type { Style } from '../style';

export function recordText({ file, contexts, beans, fields }: RecordResult, style: Style): string {
  if (file === undefined) return '';
  const found = `${count(contexts, 'context')}, ${count(beans, 'bean')} and ${count(fields, 'field')} with beans`;
  return `${style.strong(`Recorded ${found} in ${file}.`)}\n${style.plain(`Plan with it: beanshift plan --beans ${file}`)}\n`;
}
