import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { cached } from '../../support/collections';
import { constructorsOf } from '../points/constructors';
import type { Codebase } from '../project/codebase';
import { foreignCreator } from '../safety/instantiators';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { escapingMention } from './class-values';
import { dataBindingObstacle } from './data-binding';
import { unknownLibraryObstacle } from './library-signs';
import { unnamedCreation } from './unnamed-creation';

const answers = (): Map<TypeSymbol, Obstacle | undefined> => new Map();

/** Set if something may create the class that is neither Spring nor a `new` in the source. */
export function outsideCreator(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  return cached(codebase.once(answers), type, () => {
    const handed = handedOver(codebase, type);
    // Whoever does not know a class cannot supply its constructor's arguments.
    const needsNothing = constructorsOf(codebase, type).some(({ parameters }) => parameters.length === 0);
    if (handed || !needsNothing) return handed ?? dataBindingObstacle(codebase, type);
    const unnamed = unnamedCreation(codebase, type);
    if (!type.isConcrete) return unnamed?.code === 'mockito' ? unnamed : undefined;
    return unnamed ?? dataBindingObstacle(codebase, type) ?? unknownLibraryObstacle(codebase, type);
  });
}

/** Those of them that may go on to inject into what they have made, by rules of their own. */
export function creatorThatMayFill(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  if (!type.isConcrete) return undefined;
  return foreignCreator(codebase, type) ?? handedOver(codebase, type) ?? unknownLibraryObstacle(codebase, type);
}

function handedOver(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const use = escapingMention(codebase, type);
  if (use) {
    const what = use.kind === 'string' ? `The name of ${type.name}` : `${type.name}.class`;
    return obstacle(
      'reflection',
      `${what} is handed to code that may create it by reflection.`,
      use.file.locate(use.offset),
    );
  }
  const mention = codebase.setup.foreign.of(type.binaryName).find(({ kind }) => kind === 'configuration');
  const message = `A configuration file names ${type.name}, so something may create it by reflection.`;
  return mention && obstacle('reflection', message, mention);
}
