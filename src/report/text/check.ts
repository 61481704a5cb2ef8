import type { CheckResult } from '../../commands/results/check';
import { count } from '../../support/words';
import type { Style } from '../style';
import { demandsIn } from '../words';
import { page, placeLine } from './parts';

export function checkText(result: CheckResult, style: Style): string {
  const { findings, baseline } = result;
  if (baseline?.updated) return `The baseline now holds ${count(baseline.known, 'finding')}.\n`;
  const demandOf = demandsIn(result);
  return page([
    findings.flatMap((finding) => [
      `${placeLine(finding, style)} ${style.plain(demandOf(finding))}  ${style.faint(finding.skip?.code ?? finding.phase)}`,
      ...(finding.skip ? [`  ${style.plain(finding.skip.message)}`] : []),
    ]),
    [...verdictLines(result, style), ...(baseline ? baselineLines(baseline) : [])],
  ]);
}

function verdictLines({ findings, faults = [], baseline }: CheckResult, style: Style): string[] {
  const noun = baseline ? 'new finding' : 'finding';
  const stuck = findings.filter(({ skip }) => skip).length;
  const lines = [
    findings.length > 0 &&
      style.bad(`${count(findings.length, noun)}.`) +
        (stuck < findings.length ? ' "beanshift plan" shows the fix, and "beanshift apply" writes it.' : ''),
    stuck > 0 && `Change ${count(stuck, 'member')} by hand, or put a beanshift-ignore comment above each.`,
    faults.length > 0 &&
      style.bad(`The check fails: see the ${count(faults.length, 'warning')} about files and globs.`),
  ].filter((line) => line !== false);
  return lines.length > 0 ? lines : [style.good(`No ${noun}s.`)];
}

function baselineLines({ known, gone }: NonNullable<CheckResult['baseline']>): string[] {
  const lines = [`The baseline covers ${count(known, 'finding')}.`];
  if (gone > 0) lines.push(`It also lists ${count(gone, 'finding')} now gone: prune it with --update-baseline.`);
  return lines;
}
