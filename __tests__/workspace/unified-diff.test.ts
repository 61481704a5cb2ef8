import { applyPatch } from 'diff';
import fc from 'fast-check';
import { diffHunks, diffStat, unifiedDiff } from '../../src/workspace/unified-diff';
import { gitProject } from '../support/cli';

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `${index + 1}\n`).join('');

test.each([
  ['far apart', 'A.java', numbered(30), numbered(30).replace('2\n', 'two\n').replace('20\n', '')],
  ['six lines apart', 'A.java', numbered(20), numbered(20).replace('5\n', 'a\n').replace('12\n', 'b\n')],
  ['seven lines apart', 'A.java', numbered(20), numbered(20).replace('5\n', 'a\n').replace('13\n', 'b\n')],
  ['at an unended last line', 'my app/订单.java', '1\n2', '1\n3'],
  ['to an empty file', 'a"b.java', '', '1\n'],
])('prints changes %s as git does', (_, path, before, after) => {
  const project = gitProject({ [path]: before }).write({ [path]: after });
  const expected = project.git('-c', 'core.quotePath=false', 'diff').replace(/^index .*\n/m, '');
  expect(unifiedDiff({ path, before, after })).toBe(`${expected}\n`);
});

test('no change has no diff', () => {
  const change = { path: 'A.java', before: 'a\n', after: 'a\n' };
  expect([unifiedDiff(change), diffStat(change)]).toEqual(['', { added: 0, removed: 0 }]);
});

test('any diff leads from the old text to the new, and the stat counts its lines', () => {
  const text = fc.string({ unit: fc.constantFrom('a\n', 'b\n', '}\n', '\n', 'c', 'd\n'), maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const change = { path: 'A.java', before, after };
      const diff = unifiedDiff(change);
      const count = (sign: RegExp) =>
        diff
          .split('\n')
          .slice(3)
          .filter((line) => sign.test(line)).length;
      expect(applyPatch(before, diff)).toBe(after);
      expect(diffStat(change)).toEqual({ added: count(/^\+/), removed: count(/^-/) });
    }),
    { seed: 20_260_103, numRuns: 1000 },
  );
});

test('a generated file with thousands of changes still gets the shortest diff', () => {
  const before = numbered(20_000).replace(/\d+/g, '@Autowired\nA a$&;\n');
  const after = numbered(20_000).replace(/\d+/g, 'final A a$&;\n');
  expect(diffStat({ path: 'A.java', before, after })).toEqual({ added: 20_000, removed: 40_000 });
});

test('a change anywhere in a long text has its three lines on either side, and their numbers', () => {
  const lines = Array.from({ length: 400 }, (_, index) => `line ${index + 1}\n`);
  fc.assert(
    fc.property(fc.nat(399), fc.constantFrom('other\n', 'line\n', '\n'), (at, text) => {
      const [from, to] = [Math.max(at - 3, 0), Math.min(at + 4, 400)];
      const context = (start: number, end: number) => lines.slice(start, end).map((line) => ` ${line}`);
      const range = `${from + 1},${to - from}`;
      const hunk = [
        `@@ -${range} +${range} @@\n`,
        ...context(from, at),
        `-${lines[at]}+${text}`,
        ...context(at + 1, to),
      ];
      expect(diffHunks({ path: 'a', before: lines.join(''), after: lines.with(at, text).join('') })).toBe(
        hunk.join(''),
      );
    }),
  );
});
