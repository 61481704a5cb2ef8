import { memberKey, type PlannedChange } from '../../src/apply/proof/changes';
import type { Failure } from '../../src/apply/proof/clues';
import { findCulprits } from '../../src/apply/proof/search';

const changeOf = (number: number): PlannedChange => ({
  phase: 0,
  files: [`C${number}.java`],
  members: [{ file: `C${number}.java`, line: 1, class: `C${number}`, member: 'field' }],
});
const numberOf = ({ files }: PlannedChange) => parseInt(files[0]!.slice(1));

/** A failure whose output points at these changes, in one ranked clue. */
const naming = (evidence: string, ...suspects: number[]): Failure => ({
  evidence,
  key: evidence,
  clues: [{ evidence, suspects: suspects.map(changeOf), isDirect: false }],
});
const SILENT = naming('exit 1');

type Command = (kept: Set<number>, run: number) => Failure | undefined;

/** `needs` maps a change to one without which the planner drops it. The run before any change is counted. */
async function search(size: number, command: Command, needs: Record<number, number> = {}) {
  const all = Array.from({ length: size }, (_, number) => changeOf(number));
  const variantOf = (changes: PlannedChange[]) => ({ id: changes.map(numberOf).join(), changes });
  const passed = new Set(['']);
  let runs = 1;
  const plan = async (isWithheld: (place: PlannedChange['members'][number], phase: number) => boolean) => {
    const isOut = (number?: number) => number !== undefined && isWithheld(all[number]!.members[0]!, 0);
    return variantOf(all.filter((_, number) => !isOut(number) && !isOut(needs[number])));
  };
  const found = await findCulprits({
    whole: variantOf(all),
    plan,
    run: async ({ id, changes }) => {
      const failure = command(new Set(changes.map(numberOf)), ++runs);
      if (!failure) passed.add(id);
      return failure;
    },
  });
  const withdrawn = new Set(found.map(({ change }) => memberKey(change.members[0]!, 0)));
  expect(passed).toContain((await plan((place) => withdrawn.has(memberKey(place, 0)))).id);
  return { runs, found, culprits: found.map(({ change }) => numberOf(change)).sort((left, right) => left - right) };
}

const PAIRS = [
  [0, 1],
  [0, 499],
  [17, 342],
  [249, 250],
  [300, 420],
  [498, 499],
];

test('a sound plan takes two runs', async () => {
  expect(await search(500, () => undefined)).toMatchObject({ runs: 2, culprits: [] });
});

test.each(PAIRS)('%i and %i among 500 take 6 runs when each failure names one', async (...pair) => {
  const { runs, culprits, found } = await search(500, (kept) => {
    const culprit = pair.find((number) => kept.has(number));
    return culprit === undefined ? undefined : naming(`C${culprit} is broken`, culprit, 100);
  });
  expect({ runs, culprits }).toEqual({ runs: 6, culprits: pair });
  expect(found.map(({ evidence }) => evidence)).toEqual(pair.map((number) => `C${number} is broken`));
});

test.each(PAIRS)('%i and %i among 500 take about 20 runs when nothing is named', async (...pair) => {
  const { runs, culprits } = await search(500, (kept) => (pair.some((one) => kept.has(one)) ? SILENT : undefined));
  expect(culprits).toEqual(pair);
  expect(runs).toBeLessThanOrEqual(23);
});

test('forty files that do not compile take 4 runs', async () => {
  const broken = Array.from({ length: 40 }, (_, index) => index * 7);
  const { runs, culprits } = await search(500, (kept) => {
    const errors = broken.filter((number) => kept.has(number));
    const clues = errors.map((number) => ({ evidence: `C${number}`, suspects: [changeOf(number)], isDirect: true }));
    return errors.length > 0 ? { evidence: 'errors', key: errors.join(), clues } : undefined;
  });
  expect({ runs, culprits }).toEqual({ runs: 4, culprits: broken });
});

test('a change that the output names wrongly is kept', async () => {
  const second = await search(100, (kept) => (kept.has(60) ? naming('trace', 5, 60) : undefined));
  expect(second).toMatchObject({ culprits: [60], runs: 6 });
  const unnamed = await search(100, (kept) => (kept.has(60) ? naming('trace', 1, 2, 3, 4, 5, 6) : undefined));
  expect(unnamed.culprits).toEqual([60]);
});

test('many bystanders of one fault are kept', async () => {
  const clues = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => naming('differs', number).clues[0]!);
  const { culprits } = await search(100, (kept) => (kept.has(7) ? { ...SILENT, clues } : undefined));
  expect(culprits).toEqual([7]);
});

test('of two changes that fail only together, one is kept', async () => {
  const { culprits } = await search(64, (kept) => (kept.has(9) && kept.has(40) ? SILENT : undefined));
  expect(culprits).toEqual([40]);
});

test('a change that the planner drops along with a culprit is not blamed', async () => {
  const { culprits } = await search(64, (kept) => (kept.has(9) ? SILENT : undefined), { 30: 9 });
  expect(culprits).toEqual([9]);
});

test('every change can be at fault', async () => {
  expect((await search(3, (kept) => (kept.size > 0 ? SILENT : undefined))).culprits).toEqual([0, 1, 2]);
});

describe('a difference that does not repeat stops the search', () => {
  test.each<[string, Command, RegExp]>([
    ['one silent failure', (_, run) => (run === 2 ? SILENT : undefined), /failed once and then passed/],
    ['one failure that names a change', (_, run) => (run === 2 ? naming('flaky', 3) : undefined), /failed once/],
    ['every other run', (_, run) => (run % 2 === 0 ? SILENT : undefined), /failed once/],
    [
      'other beans in each run',
      (kept, run) => (kept.has(3) ? { ...naming(`bean ${run}`, 3), isSilent: true } : undefined),
      /other beans/,
    ],
    ['every run but the first', () => SILENT, /without any change/],
    ['every run but the first, with names', () => naming('locked', 1, 2, 3), /without any change/],
  ])('%s', async (_, command, message) => {
    await expect(search(50, command)).rejects.toThrow(message);
  });

  test('even if the only change is named', async () => {
    await expect(search(1, () => naming('locked', 0))).rejects.toThrow(/without any change/);
  });
});
