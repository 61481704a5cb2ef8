import fc from 'fast-check';
import { soundOrder } from '../../src/plan/part-order';
import { subjects } from '../apply/support';
import { gitProject, type TempProject } from '../support/cli';
import { TANGLED, TANGLED_FLAGS } from '../support/modules';

describe('the order of pieces', () => {
  /** Each pair says that its first piece is faulty until the second has landed. */
  function order(
    size: number,
    pairs: number[][],
    { namesCulprit = true, needs = (() => []) as (piece: number) => number[] } = {},
  ) {
    const faulty = (landed: readonly number[]) =>
      pairs.filter(([one, other]) => landed.includes(one!) && !landed.includes(other!)).map(([one]) => one!);
    let checks = 0;
    const batches = soundOrder([...Array(size).keys()], {
      needs,
      culprits(landed) {
        checks++;
        return faulty(landed).length === 0 ? undefined : namesCulprit ? faulty(landed) : [];
      },
    });
    return { batches, checks, faults: batches.flatMap((_, index) => faulty(batches.slice(0, index + 1).flat())) };
  }

  test('leaves no fault after any batch, and has each piece after those that it needs', () => {
    const graph = fc.integer({ min: 2, max: 40 }).chain((size) => {
      const pairs = fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1)), { maxLength: 8 });
      return fc.tuple(fc.constant(size), pairs, pairs, fc.boolean());
    });
    const property = fc.property(graph, ([size, pairs, known, namesCulprit]) => {
      const needs = (piece: number) =>
        known.filter(([one, other]) => one === piece && other < one).map(([, other]) => other);
      const { batches, faults } = order(size, pairs, { namesCulprit, needs });
      const turnOf = (piece: number) => batches.findIndex((batch) => batch.includes(piece));
      const early = batches.flat().filter((piece) => needs(piece).some((needed) => turnOf(needed) > turnOf(piece)));
      expect([faults, early, batches.flat().sort((left, right) => left - right)]).toEqual([
        [],
        [],
        [...Array(size).keys()],
      ]);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  test('joins only the pieces that wait for each other', () => {
    const pairs = [
      [0, 3],
      [3, 0],
      [1, 4],
      [2, 0],
    ];
    expect(order(5, pairs).batches).toEqual([[4], [1], [0, 3], [2]]);
  });

  test('takes ten checks for a thousand independent pieces', () => {
    expect(order(1000, []).checks).toBe(10);
  });
});

describe('apply --commit --by', () => {
  const whole = gitProject(TANGLED);
  beforeAll(() => whole.json('apply', ...TANGLED_FLAGS));
  const applyBy = (project: TempProject, by: string, ...flags: string[]) =>
    project.json('apply', '--commit', '--by', by, ...TANGLED_FLAGS, ...flags);
  const classesIn = (project: TempProject, commit: string) =>
    project
      .git('show', '--format=', '--name-only', commit)
      .match(/\w+(?=\.java)/g)!
      .sort();

  test('module makes one commit for each, with all phases, and keeps a class with its subclass', () => {
    const project = gitProject(TANGLED);
    const { commits } = applyBy(project, 'module');
    expect(commits.map(({ part, id }) => [part, classesIn(project, id)])).toEqual([
      ['stock', ['Home', 'Page', 'Shelf', 'Stock', 'StockTest']],
      ['web', ['Author', 'Basket', 'Cart', 'Sender', 'Till']],
    ]);
    expect(subjects(project)[1]).toBe('Inject dependencies through constructors in stock');
    expect([project.snapshot(), project.git('status', '--porcelain')]).toEqual([whole.snapshot(), '']);
    project.json('undo');
    expect([project.snapshot(), subjects(project)]).toEqual([TANGLED, ['Start']]);
  });

  test('package has each commit wired as before, and a test after the constructor that it calls', () => {
    const project = gitProject(TANGLED);
    const { commits } = applyBy(project, 'package', '--message', 'SHOP-7 {package}: {changes} in {files}');
    expect(subjects(project)).toContain('SHOP-7 app.web: 2 in 1');
    const firstWith = (name: string) => commits.findIndex(({ id }) => classesIn(project, id).includes(name));
    expect(firstWith('StockTest')).toBeGreaterThanOrEqual(firstWith('Stock'));
    expect([commits.length > 5, project.snapshot()]).toEqual([true, whole.snapshot()]);
    const start = project.git('rev-parse', `${commits[0].id}~`);
    for (const { id } of commits) {
      project.git('checkout', '--quiet', id);
      expect(project.json('verify', '--against', start).differences).toEqual([]);
    }
  });

  test('keeps the parts before one whose check fails, and reports only those', () => {
    const project = gitProject(TANGLED);
    const run = '! grep -q final web/src/main/java/app/web/Cart.java';
    const { status, stdout } = project.run('apply', '--commit', '--by', 'module', '--run', run, '--json');
    const { failed, summary } = JSON.parse(stdout);
    expect([status, failed.part, failed.message]).toEqual([2, 'web', expect.stringContaining('after web')]);
    expect([summary.files, project.git('status', '--porcelain')]).toEqual([classesIn(project, 'HEAD').length, '']);
  });

  test.each([
    [['--by', 'module'], '--by needs --commit.'],
    [['--message', 'Tidy'], '--message needs --commit.'],
    [['--commit', '--message', '{modul}'], 'unknown placeholder {modul}. Use {summary}'],
    [['--commit', '--message', '{module}'], 'needs --by module'],
    [['--commit', '--message', 'a\nb'], 'one line'],
  ])('%j is refused', (flags, complaint) => {
    expect(whole.run('apply', ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(complaint) });
  });
});
