import { stripVTControlCharacters } from 'node:util';
import { REASONS } from '../../src/plan/reasons';
import { createStyle } from '../../src/report/style';
import { checkText } from '../../src/report/text/check';
import { applyText, planText } from '../../src/report/text/plan';
import { undoText } from '../../src/report/text/undo';
import { change, phase, planResult, ring, SAMPLE, skip, skipsFor } from './sample-plan';

const plain = createStyle(false);
const coloured = createStyle(true);
const ofFile = (before: string, after: string) =>
  planResult([phase('field-to-constructor', [{ path: 'A.java', before, after }])]);

test('a plan reads: diffs under each phase, skips by reason, cycles, summary', () => {
  const text = planText(SAMPLE, {}, plain);
  expect(text.match(/^== .*/gm)).toEqual([
    '== explicit-bean-names (no changes)',
    '== field-to-constructor (2 changes in 2 files)',
    '== Skipped',
    '== Cycles (1)',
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
  const text = planText(SAMPLE, { stat: true }, plain);
  expect(text).toMatch(/field-to-constructor +2 +3 +2/);
  expect(text).toMatch(/2 {2}cycle +On a dependency cycle/);
  expect(text).not.toMatch(/@@|Orders|Billing/);
});

test('--stat fits 24 lines, however many files, reasons and notes there are', () => {
  const files = Array.from({ length: 500 }, (_, index) => change(`Service${index}`));
  const skips = skipsFor(Object.fromEntries(Object.keys(REASONS).map((code, index) => [code, index + 1])));
  const notes = files.map(({ path }) => `A note on ${path}.`);
  const phases = [
    phase('explicit-bean-names'),
    phase('field-to-constructor', files, skips, notes),
    phase('qualifier-to-resource'),
  ];
  const text = planText(planResult(phases, { evidence: SAMPLE.evidence }), { stat: true, suggestInit: true }, plain);
  expect(text.trimEnd().split('\n').length).toBeLessThanOrEqual(24);
  const counts = [...text.matchAll(/^ +(?:Nothing to do for )?([\d,]+)[ :]/gm)].map(([, amount]) =>
    Number(amount.replace(',', '')),
  );
  expect(counts.reduce((sum, amount) => sum + amount)).toBe(skips.length);
  expect(text).toContain('498 more notes');
});

test.each([true, false])('skips with nothing to do fold into one line after the others (stat: %s)', (stat) => {
  const skips = skipsFor({ ignored: 9, 'static-member': 1 });
  const text = planText(planResult([phase('field-to-constructor', [], skips)]), { stat }, plain);
  expect(text).toMatch(/static-member[^]*\n *Nothing to do for 9: 9 ignored\./);
  expect(text.match(/ignored|field[1-8]/g)).toEqual(['ignored']);
});

test('a cycle has the field and line of each edge, and the cheapest to cut', () => {
  expect(planText(SAMPLE, {}, plain)).toContain(`== Cycles (1)

orders -> refunds -> orders
  src/Orders.java:7  Orders.refunds needs refunds
  src/Refunds.java:7  Refunds.orders needs orders
  Cheapest to cut: Refunds.orders (2 uses)
`);
});

test('cycles that overlap stand together, and an edge without a member says so', () => {
  const cycles = [...ring(['a', 'b']).cycles, [{ from: 'c', to: 'a' }, ring(['a', 'c']).cycles[0][0]]];
  const text = planText({ ...SAMPLE, cycleGroups: [{ beans: ['a', 'b', 'c'], cycles }] }, {}, plain);
  expect(text).toContain('3 beans on cycles that overlap: a, b, c. 2 cuts undo them all.\n  a -> b -> a\n');
  expect(text).toContain('  c -> a -> c\n    c needs a through a @Bean method, @DependsOn or start-up code\n');
});

test('the evidence is in the plan, its counts and the report of apply', () => {
  const texts = [
    planText(SAMPLE, {}, plain),
    planText(SAMPLE, { stat: true }, plain),
    applyText({ ...SAMPLE, commits: [] }, plain),
  ];
  for (const text of texts) expect(text).toContain('\nRead the sources and 12 jars.\n');
});

test("a plug-in's skip has the plug-in's words", () => {
  const reasons = { sealed: { title: 'A sealed class', next: 'Unseal it.' } };
  const result = planResult([phase('mine', [], skipsFor({ sealed: 1 }))], {
    addedCodemods: [{ name: 'mine', reasons }],
  });
  expect(planText(result, {}, plain)).toMatch(/A sealed class \[sealed\][^]*Next: Unseal it/);
});

test('colour changes no word', () => {
  expect(stripVTControlCharacters(planText(SAMPLE, {}, coloured))).toBe(planText(SAMPLE, {}, plain));
});

test('source that looks like a diff header is coloured as source', () => {
  const text = planText(ofFile('-- a/old\n', '++ b/new\n'), {}, coloured);
  expect(text).toContain('\x1b[31m--- a/old\x1b[39m\n\x1b[32m+++ b/new\x1b[39m');
});

test('source cannot send control sequences to the terminal, and CRLF leaves no mark', () => {
  const text = planText(ofFile('a\r\n', '\x1b[2J\u202eb\r\n'), {}, plain);
  expect(text).toContain('-a\n+<U+001B>[2J<U+202E>b\n');
});

test('a long cycle is abridged', () => {
  const cycle = Array.from({ length: 5001 }, (_, index) => `b${index % 5000}`);
  const result = planResult([phase('field-to-constructor', [], [skip('next', { code: 'cycle', cycle })])], {
    cycleGroups: [ring(cycle.slice(0, -1))],
  });
  const text = planText(result, {}, plain);
  expect(text).toContain('b8 -> b9 -> (4,989 more) -> b4999 -> b0\n');
  expect(text).toContain('B9.b10 needs b10\n  (4,989 more)\n  src/B4999.java:7  B4999.b0 needs b0\n');
});

test('a report of 200,000 lines does not overflow the stack', () => {
  const skips = Array.from({ length: 100_000 }, (_, index) => skip(`field${index}`));
  const text = planText(planResult([phase('field-to-constructor', [], skips)]), {}, plain);
  expect(text).toContain('(100,000)');
  expect(text).toContain('field99999 is static.');
});

test('a strict check says why a finding cannot be moved, and is not green while it has faults', () => {
  const finding = {
    ...skip('clock'),
    phase: 'field-to-constructor',
    skip: { code: 'cycle', message: 'It is on a cycle.' },
  };
  const text = checkText({ findings: [finding] }, plain);
  expect(text).toContain(
    'Orders.clock is injected into a field or setter, and cannot be moved  cycle\n  It is on a cycle.\n',
  );
  expect(text).not.toContain('beanshift apply');
  expect(checkText({ findings: [], faults: ['A.java: broken'] }, plain)).toBe(
    'The check fails: see the 1 warning about files and globs.\n',
  );
});

test('undo says what became of its commits', () => {
  expect(undoText({ files: ['A.java'], commits: { removed: ['1', '2'], kept: [] } })).toBe(
    'Restored 1 file.\nTook 2 commits off the branch.\n',
  );
  expect(undoText({ files: [], commits: { removed: [], kept: ['1'] } })).toMatch(/Kept 1 commit .* uncommitted/);
});
