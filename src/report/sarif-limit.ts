import type { CheckFinding, CheckResult } from '../commands/results/check';
import { groupBy } from '../support/collections';
import { digits } from '../support/words';

/** GitHub's code scanning refuses the whole upload when a run has more than 25,000 results. */
const MOST_RESULTS = 24_999;

/** The result with as many findings as code scanning takes, and a warning that counts the rest. */
export function withinSarifLimit(result: CheckResult): CheckResult {
  if (result.findings.length <= MOST_RESULTS) return result;
  const kept = new Set<CheckFinding>();
  const leftOut: string[] = [];
  // Each rule gets an equal share, and what a rare one does not need goes to the others.
  const rules = [...groupBy(result.findings, ({ phase }) => phase)].sort(([, a], [, b]) => a.length - b.length);
  for (const [index, [rule, findings]] of rules.entries()) {
    const share = Math.floor((MOST_RESULTS - kept.size) / (rules.length - index));
    for (const finding of findings.slice(0, share)) kept.add(finding);
    if (findings.length > share) leftOut.push(`the last ${digits(findings.length - share)} of ${rule}`);
  }
  const warning =
    `The SARIF log has ${digits(kept.size)} of ${digits(result.findings.length)} findings, to stay under GitHub's ` +
    `limit of 25,000. It leaves out ${leftOut.join(' and ')}. Use --baseline or --include for fewer, or --json for all.`;
  const findings = result.findings.filter((finding) => kept.has(finding));
  return { ...result, findings, warnings: [...result.warnings, warning] };
}
