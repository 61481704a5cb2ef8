import { compilesToday } from '../../../src/typescript/model/compilation';
import type { Container, MemberPoint, Model } from '../../../src/typescript/model/model';
import { newObstacle, type Obstacle } from '../../../src/typescript/symbols/obstacle';
import type { ProjectClass } from '../../../src/typescript/symbols/project-class';
import { isJavaScript } from '../../../src/typescript/syntax/file-kinds';

/** Why a parameter of this class cannot have a decorator, if it cannot. */
export function parameterDecoratorObstacle(
  owner: ProjectClass,
  container: Container,
  model: Model,
): Obstacle | undefined {
  const { transpilers, legacyDecorators, config, doubt } = model.layout.settingsOf(owner.file.path);
  const dropping = transpilers.find(({ parameterDecorators }) => parameterDecorators === 'none');
  if (dropping) {
    const message = `${dropping.name} may compile this file, and with ${dropping.seenIn} it loses the decorators of parameters.`;
    return newObstacle('parameter-decorators', message);
  }
  if (legacyDecorators || compilesToday('parameter-decorators', owner, model)) return undefined;
  if (legacyDecorators === false) {
    return newObstacle('parameter-decorators', `${config} does not turn on decorators for parameters.`);
  }
  if (container.needsLegacyDecorators) return undefined;
  return newObstacle('compiler-settings', `It is not known whether parameters can have decorators: ${doubt}.`);
}

/** Why the compiler would treat this property differently as a parameter, if it would. */
export function compilerObstacle(point: MemberPoint, model: Model): Obstacle | undefined {
  const { owner, variable, container } = point;
  const { transpilers, exactOptionalProperties, isolatedDeclarations, doubt } = model.layout.settingsOf(
    owner.file.path,
  );
  const general = parameterDecoratorObstacle(owner, container, model);
  if (general) return general;
  const dropping = transpilers.find(({ parameterDecorators }) => parameterDecorators === 'without-default');
  if (dropping && variable.initializer) {
    return newObstacle('parameter-decorators', `${dropping.name} loses the decorators of a parameter with a default.`);
  }
  const under = (option: string, isOn: boolean | undefined, effect: string): Obstacle | undefined =>
    isOn === false
      ? undefined
      : newObstacle('compiler-settings', `Under ${option}${isOn ? '' : `, which may be on (${doubt})`}, ${effect}.`);
  if (
    variable.optional &&
    variable.type &&
    !/^(?:any|unknown)$|\|\s*undefined$|^undefined\s*\|/.test(variable.type.text)
  ) {
    return under(
      'exactOptionalPropertyTypes',
      exactOptionalProperties,
      'an optional parameter has a wider type than the property',
    );
  }
  const isUntyped = variable.initializer && !variable.type && !isJavaScript(owner.file.path);
  return isUntyped ? under('isolatedDeclarations', isolatedDeclarations, 'a parameter needs a type') : undefined;
}

/** Whether a parameter may declare the property. If not, the field stays and the constructor assigns it. */
export function allowsParameterProperties(owner: ProjectClass, model: Model): boolean {
  return (
    model.layout.settingsOf(owner.file.path).parameterProperties ?? compilesToday('parameter-properties', owner, model)
  );
}
