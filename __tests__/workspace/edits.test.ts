import fc from 'fast-check';
import { applyEdits, type Edit, OverlappingEdits } from '../../src/workspace/edits';

const settings = { seed: 20_260_102, numRuns: 1000 };
const words = (minLength = 0) =>
  fc.string({ unit: fc.constantFrom('a', ' ', '\r\n', '\n', '😀', '订'), minLength, maxLength: 5 });
const edit = (start: number, end: number, text = ''): Edit => ({ file: 'A.java', start, end, text });

/** A text built from its parts, so that the expected result owes nothing to offsets. */
const editedText = fc.array(fc.record({ old: words(), replacement: words(), kept: words(1) })).chain((parts) => {
  let before = '';
  const edits = parts.map(({ old, replacement, kept }) => {
    const start = before.length;
    before += old + kept;
    return edit(start, start + old.length, replacement);
  });
  const after = parts.map(({ replacement, kept }) => replacement + kept).join('');
  return fc
    .shuffledSubarray(edits, { minLength: edits.length })
    .map((shuffled) => ({ before, after, edits: shuffled }));
});

test('edits in any order replace their ranges and nothing else', () => {
  fc.assert(
    fc.property(editedText, ({ before, after, edits }) => applyEdits(before, edits) === after),
    settings,
  );
});

test('an edit that shares a character with another is refused', () => {
  fc.assert(
    fc.property(editedText, fc.nat(), ({ before, edits }, choice) => {
      const victim = edits[choice % edits.length];
      fc.pre(victim !== undefined && victim.end > victim.start);
      expect(() => applyEdits(before, [...edits, edit(victim!.end - 1, victim!.end + 1)])).toThrow(OverlappingEdits);
    }),
    settings,
  );
});

test('insertions at one offset keep their order, ahead of a replacement there', () => {
  expect(applyEdits('abc', [edit(1, 2, 'B'), edit(1, 1, '1'), edit(1, 1, '2')])).toBe('a12Bc');
});

test('a range outside the text is refused', () => {
  for (const range of [edit(2, 4), edit(-1, 1), edit(2, 1)]) {
    expect(() => applyEdits('abc', [range])).toThrow(OverlappingEdits);
  }
});
