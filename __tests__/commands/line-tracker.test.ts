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

test('fields that are rewritten together each keep their own line', () => {
  const before =
    '@Autowired\nprivate Stock stock;\n@Autowired\nprivate Clock clock;\n@Autowired\nprivate Stock spare;\n';
  const after = 'private final Stock stock;\nprivate final Clock clock;\nprivate final Stock spare;\n';
  const trackFields = trackLines({ phases: [{ files: [{ path: 'A.java', before, after }] }] });
  expect([2, 4, 6].map((line) => trackFields({ file: 'A.java', line }, 0, 1).line)).toEqual([1, 2, 3]);
  expect([1, 2, 3].map((line) => trackFields({ file: 'A.java', line }, 1, 0).line)).toEqual([2, 4, 6]);
});
