import { diagnose } from '../../src/apply/proof/clues';
import { newLines, usualLines } from '../../src/apply/proof/output';
import type { Plan } from '../../src/plan/plan';
import type { RecordDifference } from '../../src/record/difference';

const pathOf = (name: string) => `src/main/java/${name.replaceAll('.', '/')}.java`;

function phaseOf(members: string[], before: string, after: string, ...classes: string[]) {
  const groups = classes.map((name) => ({
    files: [pathOf(name)],
    members: members.map((member) => ({ file: pathOf(name), line: 1, class: name, member })),
  }));
  return { groups, files: classes.map((name) => ({ path: pathOf(name), before, after })) };
}

const PLAN = {
  phases: [
    phaseOf([''], '@Service\nfield', '@Service("a")\nfield', 'shop.Orders'),
    phaseOf(
      ['stock', 'rates'],
      '@Service("a")\nfield',
      '@Service("a")\nconstructor',
      'shop.Orders',
      'shop.Stock',
      'shop.Web',
      'other.Orders',
    ),
  ],
} as unknown as Plan;

function clueOf(output: string, differences: RecordDifference[] = [], usual = '') {
  const ending = differences.length > 0 ? undefined : 'failed with exit code 1';
  const { evidence, suspects } = diagnose({ ending, lines: newLines(output, usualLines(usual)), differences }, PLAN)!
    .clues[0]!;
  const names = suspects.map(
    ({ phase, members }) =>
      `${phase} ${members[0]!.class}${members.length === 1 && phase ? `.${members[0]!.member}` : ''}`,
  );
  return { evidence, names };
}

test.each([
  ['Maven', '[ERROR] /home/a b/src/main/java/shop/Orders.java:[2,5] cannot find symbol'],
  ['javac', 'src/main/java/shop/Orders.java:2: error: cannot find symbol'],
  ['Windows', '[ERROR] C:\\shop\\src\\main\\java\\shop\\Orders.java:[2,5] cannot find symbol'],
])('a compile error from %s points at the phase that wrote the line, in that file alone', (_, output) => {
  expect(clueOf(output)).toEqual({
    evidence: expect.stringMatching(/^It does not compile: Orders\.java:.*cannot find symbol\.$/),
    names: ['1 shop.Orders', '0 shop.Orders'],
  });
  expect(clueOf(output.replace('2', '1')).names[0]).toBe('0 shop.Orders');
});

test('a compile error in a file that nothing changed points at the class that it names', () => {
  const output =
    '[ERROR] /a/src/test/java/shop/Fixture.java:[9,1] constructor Stock in class shop.Stock cannot be applied';
  expect(clueOf(output).names).toEqual(['1 shop.Stock']);
});

test('a compile error in a line that nothing changed points first at the class that lacks the symbol', () => {
  const { evidence, names } = clueOf(`[ERROR] /a/src/main/java/shop/Web.java:[1,4] cannot find symbol
  symbol:   method setRates()
  location: variable stock of type shop.Stock`);
  expect(names).toEqual(['1 shop.Stock', '1 shop.Web']);
  expect(evidence).toContain('cannot find symbol, symbol: method setRates(), location: variable stock');
});

test('a warning, or a log line with its own place, is no compile error', () => {
  const output = '[WARNING] /a/src/main/java/shop/Web.java:[2,5] deprecated\n10:00 INFO Web.java:12: started';
  expect(clueOf(output).evidence).not.toContain('compile');
});

test('a context that fails points at the innermost bean', () => {
  const { evidence, names } = clueOf(`
org.springframework.beans.factory.UnsatisfiedDependencyException: Error creating bean with name 'web': Error creating bean with name 'stock'
\tat shop.Web.main(Web.java:9)
Caused by: java.lang.IllegalStateException: no clock`);
  expect(names).toEqual(['1 shop.Stock', '1 shop.Web']);
  expect(evidence).toBe('The command failed with exit code 1. IllegalStateException: no clock.');
});

test.each([
  [
    '[ERROR] Failures: \n[ERROR]   StockTest.counts:12 expected: <3> but was: <0>',
    'StockTest.counts:12 expected: <3> but was: <0>',
  ],
  ['StockTest > counts() FAILED', 'StockTest > counts() FAILED'],
  ['  ● Stock › counts', 'Stock › counts'],
])('a failing test is quoted, and points at the class that it is named after (%#)', (output, quoted) => {
  expect(clueOf(output)).toEqual({ evidence: `A test fails: ${quoted}.`, names: ['1 shop.Stock'] });
});

test('what the first run printed too accuses nothing', () => {
  expect(clueOf('10:42 ERROR Web failed on port 5123', [], '10:41 ERROR Web failed on port 6001').names).toEqual([]);
});

test('a field with another bean points at that member alone, and then at its class', () => {
  const difference = {
    kind: 'field',
    message: 'Differs.',
    classes: ['shop.Orders', 'shop.Stock'],
    field: 'rates',
  } as const;
  expect(clueOf('', [difference]).names).toEqual([
    '1 shop.Orders.rates',
    '1 shop.Orders',
    '1 shop.Stock',
    '0 shop.Orders',
  ]);
});
