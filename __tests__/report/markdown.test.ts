import { REASONS } from '../../src/plan/reasons';
import { planMarkdown } from '../../src/report/markdown';
import { phase, planResult, SAMPLE, skip } from './sample-plan';

test('it has the phases, the reasons with their next step, and each cycle once', () => {
  const text = planMarkdown(SAMPLE, false);
  expect(text).toContain('**2 changes** in **2 files**, 3 skipped.');
  expect(text).toContain('| `field-to-constructor` | 2 | 3 | 2 | +10 -4 |');
  expect(text).toContain(`| On a dependency cycle (\`cycle\`) | 2 | ${REASONS.cycle.next} |`);
  expect(text).toContain('- `Orders.clock` at `src/Orders.java:7`: clock is static.');
  expect(text).toContain('### Cycles\n\n- `orders -> refunds -> orders`\n\n');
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

test('a long ring is listed once, although each skip has its own part of it', () => {
  const ring = (name: string) =>
    [0, 2, 1, 3].map((at) => [`${name}${at}`, `${name}${(at + 1) % 4}`, '...', `${name}${at}`]);
  const skips = [...ring('a'), ...ring('b')].map((cycle) => skip('next', { code: 'cycle', cycle }));
  expect(planMarkdown(planResult([phase('field-to-constructor', [], skips)]), false)).toMatch(
    /### Cycles\n\n- `a0 -> a1 -> ... -> a0`\n- `b0 -> b1 -> ... -> b0`\n$/,
  );
});
