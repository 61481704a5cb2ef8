import fc from 'fast-check';
import { cycleGroupsOf } from '../../src/commands/cycles';
import { tangles } from '../../src/support/feedback-set';

const edge = (from: string, to: string, uses?: number, member = to) => ({
  from,
  to,
  uses,
  at: { file: `${from}.java`, line: 3, class: from, member },
});
const unplaced = (from: string, to: string) => ({ from, to });
const cyclesOf = (...groups) =>
  cycleGroupsOf(groups).map(({ cycles }) => cycles.map((cycle) => cycle.map(({ from, to }) => from + to).join(' ')));

test('a cycle ends with the edge whose member is used least', () => {
  expect(cyclesOf([edge('a', 'b', 4), edge('b', 'c', 1), edge('c', 'a', 2)])).toEqual([['ca ab bc']]);
  expect(cyclesOf([edge('a', 'b'), edge('b', 'a', 9)])).toEqual([['ab ba']]);
  expect(cyclesOf([edge('a', 'a', 1)])).toEqual([['aa']]);
});

test('one cut that undoes several cycles beats a cheaper one for each', () => {
  const shared = [edge('a', 'b', 9), edge('b', 'c', 1), edge('c', 'a', 1), edge('b', 'd', 1), edge('d', 'a', 1)];
  expect(cyclesOf(shared)).toEqual([['bc ca ab']]);
});

test('a list of beans is one cut, and two fields for one bean are two', () => {
  const list = [edge('a', 'b', 9, 'all'), edge('a', 'c', 9, 'all'), edge('b', 'a', 1), edge('c', 'a', 1)];
  expect(cyclesOf(list)).toEqual([['ba ab']]);
  expect(cyclesOf([edge('a', 'b', 1), edge('a', 'b', 1, 'again'), edge('b', 'a', 9)])).toEqual([['ab ba']]);
});

test('an edge without a member is cut only when there is no other', () => {
  expect(cyclesOf([unplaced('a', 'b'), edge('b', 'a')])).toEqual([['ab ba']]);
  expect(cyclesOf([unplaced('a', 'b'), unplaced('b', 'a')])).toEqual([['ba ab']]);
});

test('a cycle that several applications share is listed once', () => {
  const pair = [edge('a', 'b', 1), edge('b', 'a', 2)];
  const larger = [...pair, edge('b', 'c', 1), edge('c', 'b', 2)];
  expect(cycleGroupsOf([pair, larger, pair]).map(({ beans }) => beans)).toEqual([['a', 'b', 'c']]);
});

test('in any graph each cycle closes, and the cuts together leave none', () => {
  const bean = fc.constantFrom(...'abcdefg');
  const anyEdge = fc
    .tuple(bean, bean, fc.nat(4), fc.constantFrom('x', 'y', 'z', undefined))
    .map(([from, to, uses, member]) => (member ? edge(from, to, uses, member) : unplaced(from, to)));
  fc.assert(
    fc.property(fc.array(anyEdge, { maxLength: 18 }), (edges) => {
      const cycles = cycleGroupsOf(tangles(edges)).flatMap((group) => group.cycles);
      for (const cycle of cycles) {
        expect(cycle.map(({ to }) => to)).toEqual([...cycle.slice(1), cycle[0]].map(({ from }) => from));
      }
      const identity = ({ from, to, at }) => `${from}.${at?.member ?? to}`;
      const cuts = new Set(cycles.map((cycle) => identity(cycle.at(-1))));
      expect(tangles(edges.filter((one) => !cuts.has(identity(one))))).toEqual([]);
    }),
  );
});
