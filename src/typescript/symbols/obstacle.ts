import type { Location, Place, Skip } from '../../plan/outcome';
import type { SkipCode } from '../../plan/reasons';

/** Why a codemod leaves something alone. */
export type Obstacle = Omit<Skip, keyof Place>;

export function newObstacle(code: SkipCode, message: string, culprit?: Location): Obstacle {
  return culprit ? { code, message, culprit } : { code, message };
}

export function isObstacle(value: object): value is Obstacle {
  return 'code' in value && 'message' in value;
}
