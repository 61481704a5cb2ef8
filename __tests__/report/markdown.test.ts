import { REASONS } from '../../src/plan/reasons';
import { planMarkdown } from '../../src/report/markdown';
import { phase, planResult, SAMPLE, skip, skipsFor } from './sample-plan';

test('it has the phases, the reasons with their next step, and each cycle once', () => {
  const text = planMarkdown(SAMPLE, false);
  expect(text).toContain('**2 changes** in **2 files**, 3 skipped.');
  expect(text).toContain('| `field-to-constructor` | 2 | 3 | 2 | +10 -4 |');
  expect(text).toContain(`| On a dependency cycle (\`cycle\`) | 2 | ${REASONS.cycle.next} |`);
  expect(text).toContain('- `Orders.clock` at `src/Orders.java:7`: clock is static.');
  expect(text).toContain('\n\nRead the sources and 12 jars.\n\n');
  expect(text).toContain(
    `### Cycles

- 'orders -> refunds -> orders'
  - 'Orders.refunds' at 'src/Orders.java:7' needs 'refunds'
  - 'Refunds.orders' at 'src/Refunds.java:7' needs 'orders'
  - **Cheapest to cut:** 'Refunds.orders' (2 uses)
`.replaceAll("'", '`'),
  );
});

test('--stat lists no places', () => {
  const text = planMarkdown(SAMPLE, true);
  expect(text).toContain('| 2 | 3 | 2 |');
  expect(text).not.toContain('Orders.java');
});

test('messages and paths stay text, and mention nobody', () => {
  const odd = skip('a', { file: 'a`b.java', message: '@Inject on List<img> | [x](y) #12' });
  expect(planMarkdown(planResult([phase('field-to-constructor', [], [odd])]), false)).toContain(
    'at `` a`b.java:7 ``: `@Inject` on List\\<img\\> \\| \\[x\\](y) \\#12',
  );
});

test('it fits a pull request however many skips there are', () => {
  const skips = Object.keys(REASONS).flatMap((code) =>
    Array.from({ length: 300 }, (_, index) => skip(`field${index}`, { code, message: 'word '.repeat(60) })),
  );
  const text = planMarkdown(planResult([phase('field-to-constructor', [], skips)]), false);
  expect(text.length).toBeLessThan(65_536);
  expect(text).toMatch(/- and \d+ more/);
});

test('skips with nothing to do are one line after the others', () => {
  const skips = skipsFor({ ignored: 9, 'static-member': 1 });
  const text = planMarkdown(planResult([phase('field-to-constructor', [], skips)]), false);
  expect(text).toMatch(/`static-member`[^]*\n\nNothing to do for 9: 9 `ignored`\.\n$/);
  expect(text.match(/ignored/g)).toHaveLength(1);
});
