import type { CodemodOptions } from '../../../../src/config/options';
import { constructorsOf } from '../../../../src/spring/points/constructors';
import type { Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { divergenceAnywhere } from '../../../../src/spring/test-contexts/divergence';
import { beansOfClass } from '../../../../src/spring/safety/instantiators';
import { divergenceObstacle, obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { destinationsOf } from '../../../../src/spring/wiring/destinations';
import { constructorPoints, injectionsOf } from '../../../../src/spring/wiring/injections';
import type { Move } from './moves';

/** The constructor parameter that already fills the move's field, which Spring then fills a second time. */
export function parameterFor(codebase: Codebase, { member: { owner }, field }: Move): Point | undefined {
  return constructorsOf(codebase, owner)
    .flatMap((constructor) => constructorPoints(codebase, owner, constructor))
    .find((point) =>
      destinationsOf(codebase, point).some(
        (destination) => destination.isField && destination.owner === owner && destination.name === field.name,
      ),
    );
}

/** What speaks against simply dropping the annotation of a field that the constructor fills too. */
export function redundancyObstacle(
  codebase: Codebase,
  move: Move,
  parameter: Point,
  options: CodemodOptions,
): Obstacle | undefined {
  const { member, point } = move;
  const { owner } = member;
  if (constructorsOf(codebase, owner).length > 1) {
    return obstacle('several-constructors', `${owner.name} has several constructors.`);
  }
  const isOnlyBuiltBySpring =
    beansOfClass(codebase, owner).every(({ origin }) => origin === 'class') &&
    codebase.hierarchy.subclasses(owner).length === 0;
  if (member.kind !== 'field' || !isOnlyBuiltBySpring || parameter.request.isLazy !== point.request.isLazy) {
    return obstacle('no-equivalent', 'The constructor fills the same field, perhaps with something else.');
  }
  for (const { lookup } of injectionsOf(codebase, point)) {
    const counterpart = injectionsOf(codebase, parameter).find(
      (other) => other.lookup.application === lookup.application && other.lookup.bean === lookup.bean,
    );
    const found = counterpart && divergenceAnywhere(lookup, counterpart.lookup, options);
    if (found) return divergenceObstacle(found, 'The constructor parameter that fills the same field');
  }
  return undefined;
}
