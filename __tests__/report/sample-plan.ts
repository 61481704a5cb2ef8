import { unifiedDiff, diffStat } from '../../src/workspace/unified-diff';

export function skip(member: string, more = {}) {
  return {
    file: 'src/Orders.java',
    line: 7,
    class: 'com.shop.Orders',
    member,
    code: 'static-member',
    message: `${member} is static.`,
    ...more,
  };
}

/** A file whose one injected field moves to a constructor. */
export function change(name: string, path = `src/${name}.java`) {
  const source = (members: string) => `package com.shop;\n\nclass ${name} {\n${members}\n    void work() {}\n}\n`;
  return {
    path,
    before: source('    @Autowired\n    Stock stock;\n'),
    after: source(`    final Stock stock;\n\n    ${name}(Stock stock) {\n        this.stock = stock;\n    }\n`),
  };
}

export function phase(name: string, changes = [], skipped = [], notes = []) {
  return {
    name,
    changed: changes.map(({ path }) => ({ file: path, line: 5, class: 'com.shop.Orders', member: 'stock' })),
    skipped,
    notes,
    files: changes.map((one) => ({ file: one.path, ...diffStat(one) })),
    diff: changes.map((one) => unifiedDiff(one)).join(''),
  };
}

export function planResult(phases, more = {}) {
  const total = (key: string) => phases.reduce((sum, one) => sum + one[key].length, 0);
  const summary = { changed: total('changed'), skipped: total('skipped'), files: total('files') };
  return { version: 1, phases, summary, cycleGroups: [], evidence: [], problems: [], warnings: [], ...more };
}

/** A group of one cycle, in which each bean has a field that is named after the next. */
export function ring(beans: string[]) {
  const edges = beans.map((from, index) => {
    const [to, name] = [beans[(index + 1) % beans.length], from[0].toUpperCase() + from.slice(1)];
    return { from, to, uses: 2, at: { file: `src/${name}.java`, line: 7, class: `com.shop.${name}`, member: to } };
  });
  return { beans, cycles: [edges] };
}

/** So many skips of each code. */
export function skipsFor(amounts: Record<string, number>) {
  return Object.entries(amounts).flatMap(([code, length]) =>
    Array.from({ length }, (_, index) => skip(`field${index}`, { code })),
  );
}

export const SAMPLE = planResult(
  [
    phase('explicit-bean-names'),
    phase(
      'field-to-constructor',
      [change('Orders'), change('Billing', 'billing/Billing.java')],
      [
        skip('clock'),
        skip('refunds', { code: 'cycle', message: 'It is on a cycle.', cycle: ['orders', 'refunds', 'orders'] }),
        skip('orders', {
          file: 'src/Refunds.java',
          class: 'com.shop.Refunds',
          code: 'cycle',
          message: 'It is on a cycle.',
          cycle: ['refunds', 'orders', 'refunds'],
          culprit: { file: 'src/Setup.java', line: 31 },
        }),
      ],
      ['Assumed that Clock has one bean.'],
    ),
  ],
  { cycleGroups: [ring(['orders', 'refunds'])], evidence: ['Read the sources and 12 jars.'] },
);
