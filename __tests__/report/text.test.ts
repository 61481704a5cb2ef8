import { stripVTControlCharacters } from 'node:util';
import { REASONS } from '../../src/plan/reasons';
import { createStyle } from '../../src/report/style';
import { planText } from '../../src/report/text/plan';
import { undoText } from '../../src/report/text/undo';
import { phase, planResult, SAMPLE, skip } from './sample-plan';

const plain = createStyle(false);
const coloured = createStyle(true);
const ofFile = (before: string, after: string) =>
  planResult([phase('field-to-constructor', [{ path: 'A.java', before, after }])]);

test('a plan reads: diffs under each phase, skips by reason, summary', () => {
  const text = planText(SAMPLE, false, plain);
  expect(text.match(/^== .*/gm)).toEqual([
    '== explicit-bean-names (no changes)',
    '== field-to-constructor (2 changes in 2 files)',
    '== Skipped',
    '== Summary',
  ]);
  expect(text).toContain(`Note: Assumed that Clock has one bean.\n\n${SAMPLE.phases[1].diff}`);
  expect(text).toContain(`${REASONS.cycle.title} [cycle] (2)
  src/Orders.java:7  Orders.refunds  field-to-constructor
    It is on a cycle.
    orders -> refunds -> orders
  src/Refunds.java:7  Refunds.orders  field-to-constructor
    It is on a cycle.
    refunds -> orders -> refunds
    See src/Setup.java:31
  Next: ${REASONS.cycle.next}

${REASONS['static-member'].title} [static-member] (1)`);
  expect(text).toContain(`
  phase                 changed  skipped  files
  explicit-bean-names         0        0      0
  field-to-constructor        2        3      2
`);
});

test('--stat has counts, and neither diffs nor places', () => {
  const text = planText(SAMPLE, true, plain);
  expect(text).toMatch(/\+5 +-2 {2}billing\/Billing.java/);
  expect(text).toMatch(/2 {2}cycle +On a dependency cycle/);
  expect(text).not.toMatch(/@@|Orders\.refunds/);
});

test('colour changes no word', () => {
  expect(stripVTControlCharacters(planText(SAMPLE, false, coloured))).toBe(planText(SAMPLE, false, plain));
});

test('source that looks like a diff header is coloured as source', () => {
  const text = planText(ofFile('-- a/old\n', '++ b/new\n'), false, coloured);
  expect(text).toContain('\x1b[31m--- a/old\x1b[39m\n\x1b[32m+++ b/new\x1b[39m');
});

test('source cannot send control sequences to the terminal, and CRLF leaves no mark', () => {
  const text = planText(ofFile('a\r\n', '\x1b[2J\u202eb\r\n'), false, plain);
  expect(text).toContain('-a\n+<U+001B>[2J<U+202E>b\n');
});

test('a long cycle is abridged', () => {
  const cycle = Array.from({ length: 5001 }, (_, index) => `b${index % 5000}`);
  const result = planResult([phase('field-to-constructor', [], [skip('next', { code: 'cycle', cycle })])]);
  expect(planText(result, false, plain)).toContain('b8 -> b9 -> (4,989 more) -> b4999 -> b0\n');
});

test('a report of 200,000 lines does not overflow the stack', () => {
  const skips = Array.from({ length: 100_000 }, (_, index) => skip(`field${index}`));
  const text = planText(planResult([phase('field-to-constructor', [], skips)]), false, plain);
  expect(text).toContain('(100,000)');
  expect(text).toContain('field99999 is static.');
});

test('undo says what became of its commits', () => {
  expect(undoText({ files: ['A.java'], commits: { removed: ['1', '2'], kept: [] } })).toBe(
    'Restored 1 file.\nTook 2 commits off the branch.\n',
  );
  expect(undoText({ files: [], commits: { removed: [], kept: ['1'] } })).toMatch(/Kept 1 commit .* uncommitted/);
});
