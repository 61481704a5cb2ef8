import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { InjectionPoint, ResolvedDecorator } from './model';

export function propertiesOnly(decorator: string): Obstacle {
  return newObstacle('parameter-decorators', `It needs @${decorator}, which is declared for properties only.`);
}

export function decoratorNamed(
  { decorators, container }: Pick<InjectionPoint, 'decorators' | 'container'>,
  name: string,
): ResolvedDecorator | undefined {
  return decorators.find((decorator) => decorator.container === container && decorator.name === name);
}
