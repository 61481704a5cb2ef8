import fc from 'fast-check';
import { feedbackSet, tangles } from '../../src/support/feedback-set';

const node = fc.integer({ min: 0, max: 5 });

test('the cuts break every cycle, and no smaller set does', () => {
  const property = fc.property(fc.array(fc.tuple(node, node), { maxLength: 11 }), (pairs) => {
    const arcs = pairs.map(([from, to], cut) => ({ from, to, cut }));
    const breaksAll = (isCut: (cut: number) => boolean) => tangles(arcs.filter(({ cut }) => !isCut(cut))).length === 0;
    const subsets = Array.from({ length: 2 ** arcs.length }, (_, bits) => bits);
    const sizes = subsets
      .filter((bits) => breaksAll((cut) => !!(bits & (1 << cut))))
      .map((bits) => bits.toString(2).replaceAll('0', '').length);

    const cuts = feedbackSet(arcs);
    expect(breaksAll((cut) => cuts.has(cut))).toBe(true);
    expect(cuts.size).toBe(Math.min(...sizes));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
