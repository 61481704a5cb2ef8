import { tmpdir } from 'node:os';
import { sarifLog } from '../../src/report/sarif';

const findings = (phase: string, length: number) =>
  Array.from({ length }, (_, index) => ({ file: 'A.java', line: index + 1, class: 'A', member: `m${index}`, phase }));

function runOf(...all) {
  const [run] = sarifLog({ version: 1, findings: all.flat(), problems: [], warnings: [] }, tmpdir(), '1.0.0').runs;
  const amountOf = (rule: string) => run.results.filter(({ ruleId }) => ruleId === rule).length;
  return { amountOf, notices: run.invocations[0].toolExecutionNotifications.map(({ message }) => message.text) };
}

test('a log under the limit is whole', () => {
  const { amountOf, notices } = runOf(findings('field-to-constructor', 24_999));
  expect([amountOf('field-to-constructor'), notices]).toEqual([24_999, []]);
});

test('a longer one stays under 25,000 results, keeps rare rules whole and says what it left out', () => {
  const { amountOf, notices } = runOf(
    findings('explicit-bean-names', 30_000),
    findings('field-to-constructor', 13_000),
    findings('qualifier-to-resource', 99),
  );
  const rules = ['explicit-bean-names', 'field-to-constructor', 'qualifier-to-resource'];
  expect(rules.map(amountOf)).toEqual([12_450, 12_450, 99]);
  expect(notices).toHaveLength(1);
  expect(notices[0]).toContain('24,999 of 43,099 findings');
  expect(notices[0]).toContain('the last 550 of field-to-constructor and the last 17,550 of explicit-bean-names');
});
