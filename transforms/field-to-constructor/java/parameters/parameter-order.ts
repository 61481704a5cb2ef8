import { injectionOrder, swapObstacle } from '../../../../src/spring/order/creation-order';
import type { Caution } from '../../../../src/spring/order/effects';
import type { Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import type { Addition } from './signature';

/** The additions as they are or, if that would create beans in another order where it can matter, as Spring fills them today. */
export function inSafeOrder(codebase: Codebase, additions: readonly Addition[]): readonly Addition[] {
  const today = asFilledToday(codebase, additions);
  // Another order costs no member its move, so a suspicion is enough.
  return keepsOrder(codebase, pointsOf(today), pointsOf(additions), 'conceivable') ? additions : today;
}

export function asFilledToday(codebase: Codebase, additions: readonly Addition[]): Addition[] {
  return additions.toSorted(
    ({ move: left }, { move: right }) =>
      injectionOrder(codebase, left.member, right.member) ||
      left.member.points.indexOf(left.point) - right.member.points.indexOf(right.point),
  );
}

export function pointsOf(additions: readonly Addition[]): Point[] {
  return additions.map(({ move }) => move.point);
}

/** Whether it is all one if points that are resolved in the order `today` come in the order `planned`. */
export function keepsOrder(
  codebase: Codebase,
  today: readonly Point[],
  planned: readonly Point[],
  caution: Caution = 'shown',
): boolean {
  if (today.every((point, index) => point === planned[index])) return true;
  const position = new Map(planned.map((point, index) => [point, index]));
  const passes = (point: Point, other: Point): boolean => position.get(point)! < position.get(other)!;
  return today.every((point, index) =>
    today
      .slice(0, index)
      .every((other) => !passes(point, other) || !swapObstacle(codebase, point, other, 'before', caution)),
  );
}
