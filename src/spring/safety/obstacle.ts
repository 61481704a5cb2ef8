import type { Location, Place, Skip } from '../../plan/outcome';
import type { SkipCode } from '../../plan/reasons';
import type { Divergence } from '../resolution/divergence';

/** Why something must stay as it is. */
export type Obstacle = Omit<Skip, keyof Place>;

export function obstacle(code: SkipCode, message: string, culprit?: Location): Obstacle {
  return culprit ? { code, message, culprit: { file: culprit.file, line: culprit.line } } : { code, message };
}

export function skipsOf(places: readonly Place[], reason: Obstacle): Skip[] {
  return places.map((place) => ({ ...place, ...reason }));
}

/** `form` is what the point would have become, such as "A constructor parameter". */
export function divergenceObstacle({ before, after, needsLibrary, test }: Divergence, form: string): Obstacle {
  const message = `${form} could get ${after}, where it gets ${before} today.`;
  if (test) return obstacle('no-equivalent', `${test.name} has beans of its own choosing. ${message}`, test.location);
  return needsLibrary
    ? obstacle('library-bean', `It depends on beans that the source does not show. ${message}`)
    : obstacle('no-equivalent', message);
}
