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

test("a plug-in's rule has the plug-in's words", () => {
  const addedCodemods = [{ name: 'seal', title: 'Seal classes', demand: 'can be sealed' }];
  const result = { version: 1, findings: findings('seal', 1), problems: [], warnings: [], addedCodemods };
  const [{ tool, results }] = sarifLog(result, tmpdir(), '1.0.0').runs;
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: 'seal',
    shortDescription: { text: 'Seal classes' },
  });
  expect(results[0].message.text).toBe('A.m0 can be sealed.');
});

test('under --strict a result says why it cannot be moved, and faults make the run unsuccessful', () => {
  const stuck = { ...findings('field-to-constructor', 1)[0], skip: { code: 'cycle', message: 'It is on a cycle.' } };
  const result = { version: 1, findings: [stuck], faults: ['No match.'], problems: [], warnings: ['No match.'] };
  const [{ results, invocations }] = sarifLog(result, tmpdir(), '1.0.0').runs;
  expect(results[0].message.text).toMatch(/cannot be moved\. It is on a cycle\.$/);
  expect(invocations[0].executionSuccessful).toBe(false);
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
