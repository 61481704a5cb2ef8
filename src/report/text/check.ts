import type { CheckResult } from '../../commands/results';
import { RULES } from '../rules';
import type { Style } from '../style';
import { count } from '../words';
import { page, placeLine } from './parts';

export function checkText({ findings, baseline }: CheckResult, style: Style): string {
  if (baseline?.updated) return `The baseline now holds ${count(baseline.known, 'finding')}.\n`;
  const noun = baseline ? 'new finding' : 'finding';
  const verdict =
    findings.length > 0
      ? `${style.bad(`${count(findings.length, noun)}.`)} "beanshift plan" shows the fix, and "beanshift apply" writes it.`
      : style.good(`No ${noun}s.`);
  return page([
    findings.map(
      (finding) => `${placeLine(finding, style)} ${RULES[finding.phase].demand}  ${style.faint(finding.phase)}`,
    ),
    [verdict, ...(baseline ? baselineLines(baseline) : [])],
  ]);
}

function baselineLines({ known, gone }: NonNullable<CheckResult['baseline']>): string[] {
  const lines = [`The baseline covers ${count(known, 'finding')}.`];
  if (gone > 0) lines.push(`It also lists ${count(gone, 'finding')} now gone: prune it with --update-baseline.`);
  return lines;
}
