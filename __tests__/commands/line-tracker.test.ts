import { trackLines } from '../../src/commands/line-tracker';

const texts = ['a b field c d', 'import1 import2 a b FIELD c d', 'import2 a b FIELD new1 new2 c d'].map(
  (words) => `${words.replaceAll(' ', '\n')}\n`,
);
const track = trackLines({
  problems: [],
  phases: [0, 1].map((index) => ({ files: [{ path: 'A.java', before: texts[index], after: texts[index + 1] }] })),
});
const lines = (numbers: number[], from: number, to: number) =>
  numbers.map((line) => track({ file: 'A.java', line }, from, to).line);

test('a line is followed forwards, through insertions, removals and its own rewrite', () => {
  expect(lines([1, 2, 3, 4, 5], 0, 1)).toEqual([3, 4, 5, 6, 7]);
  expect(lines([1, 2, 3, 4, 5], 0, 2)).toEqual([2, 3, 4, 7, 8]);
});

test('a line is followed backwards, and a new one lands where it was inserted', () => {
  expect(lines([1, 2, 3, 4, 5, 6, 7, 8], 2, 0)).toEqual([1, 1, 2, 3, 4, 4, 4, 5]);
});

test('a file that no phase changes keeps its lines', () => {
  expect(track({ file: 'B.java', line: 9 }, 2, 0).line).toBe(9);
});
