import type { VerifyResult } from '../../commands/results/verify';
import type { Difference } from '../../plan/project';
import { count } from '../../support/words';
import { cyclePath } from '../cycle-words';
import type { Style } from '../style';
import { indent, page, placeLine } from './parts';

export function verifyText({ against, differences, unverified }: VerifyResult, style: Style): string {
  const details = (difference: Difference): string[] =>
    difference.kind === 'cycle'
      ? [`new constructor cycle: ${style.notice(cyclePath(difference.cycle))}`]
      : [`was: ${style.bad(difference.before)}`, `now: ${style.good(difference.after)}`];
  const verdict =
    differences.length > 0
      ? style.bad(`${count(differences.length, 'difference')} from the wiring of ${against}.`)
      : unverified.length > 0
        ? style.notice(`No difference from the wiring of ${against} in the files that could be read.`)
        : style.good(`The wiring is the same as in ${against}.`);
  return page([
    differences.flatMap((difference) => [placeLine(difference, style), ...indent(details(difference))]),
    [verdict],
  ]);
}
