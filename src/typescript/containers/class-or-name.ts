import { unknownMetadata } from '../model/compilation';
import type { Bean, MemberPoint, Model, Provider } from '../model/model';
import { newObstacle, type Obstacle } from '../symbols/obstacle';

/**
 * The bean that a point finds both by its class and by one of its names, for the containers where the two lookups
 * can stand in for each other. Gives the bean's name. `fallbackName` is what the container looks up
 * when it cannot see the class.
 */
export function interchangeableName(point: MemberPoint, model: Model, fallbackName?: string): string | Obstacle {
  const { owner, variable, container } = point;
  const { chosen, wanted } = model.answer(point);
  const doubt = unknownMetadata(point, model);
  if (doubt) return doubt;
  const [bean] = chosen;
  if (!bean) return newObstacle('no-equivalent', `Nothing in the source is registered as ${wanted.label}.`);
  if (chosen.length > 1) return shared(wanted.label, chosen);

  const type = variable.type && !variable.type.isArray ? model.classNamed(owner.file, variable.type.name) : undefined;
  if (!type || type !== bean.implementation || !model.seesTypeAtRunTime(point)) {
    return newObstacle('no-equivalent', `Its declared type does not lead to ${bean.label} at run time.`, bean.at);
  }
  const name = wanted.string ?? bean.keys.find(({ string }) => string !== undefined)?.string;
  if (name === undefined) return newObstacle('no-equivalent', `${bean.label} has no name to look up.`, bean.at);

  for (const key of [model.keys.ofName(name), model.keys.ofClass(type)]) {
    const providers = model.providersUnder(container, key);
    if (providers.length !== 1 || providers[0] !== bean) return shared(key.label, providers);
  }
  // A class that is still loading is undefined in the metadata.
  if (model.loadOrder.mayComeLater(type, owner) && name !== fallbackName) {
    return newObstacle('no-equivalent', `${type.name} may not be loaded yet when ${owner.name} is declared.`, bean.at);
  }
  return name;
}

function shared(key: string, providers: readonly Provider[]): Obstacle {
  const labels = providers.map(({ label }) => label).join(', ') || 'nothing';
  return newObstacle('name-clash', `${key} is registered for ${labels}.`, providers.at(-1)?.at);
}

/** Why a bean cannot be given this name, if something else has it. */
export function clashOver(
  name: string,
  { container, owner }: Pick<Bean, 'container' | 'owner'>,
  model: Model,
): Obstacle | undefined {
  const rival = model.providersUnder(container, model.keys.ofName(name)).find((one) => one.implementation !== owner);
  return rival && newObstacle('name-clash', `${rival.label} is registered as '${name}' too.`, rival.at);
}
