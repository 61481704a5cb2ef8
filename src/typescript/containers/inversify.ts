import type { Container, MemberPoint, Model } from '../model/model';
import { isBefore } from '../packages/packages';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { ProjectClass } from '../symbols/project-class';
import type { Value } from '../syntax/facts';
import { outdatedTypes } from './shared-obstacles';
import { targetNameObstacle } from './target-names';
import { resolveToken } from './tokens';

function isVersion7OrLater({ file }: ProjectClass, model: Model): boolean {
  return (model.layout.packages.versionOf(file.path, ['inversify'])?.[0] ?? 0) >= 7;
}

/** Without a manifest that names it, version 6 is assumed. A range such as `latest` may be any. */
function mayBeVersion7OrLater(owner: ProjectClass, model: Model): boolean {
  const { packages } = model.layout;
  const isStated = packages.rangesOf(owner.file.path, ['inversify']).length > 0;
  return packages.versionOf(owner.file.path, ['inversify']) ? isVersion7OrLater(owner, model) : isStated;
}

/** What InversifyJS 6 and earlier, and the containers that are built on them, give only to a property. */
export function earlyVersionObstacle(point: MemberPoint, model: Model): Obstacle | undefined {
  const { variable, decorators } = point;
  const named = targetNameObstacle(point, model);
  if (named || !variable.initializer) return named;
  const { candidates } = model.answer(point);
  const version = model.layout.packages.versionOf(point.owner.file.path, ['inversify']);
  const isOptional = decorators.some(({ name }) => /^optional$/i.test(name));
  if (isOptional && version && isBefore(version, 6, 0, 2)) {
    return newObstacle(
      'container-version',
      'Before 6.0.2, InversifyJS overwrites the default of a property that has no binding.',
    );
  }
  const isDefined = candidates.length > 0 && candidates.every(({ implementation }) => implementation);
  const message = "Its binding may give undefined, which overwrites a property's default but not a parameter's.";
  return isOptional || isDefined ? undefined : newObstacle('provider-kind', message, candidates[0]?.at);
}

export const inversify: Container = {
  id: 'inversify',
  title: 'InversifyJS',
  modules: ['inversify', '@theia/core/shared/inversify'],
  decorators: {
    inject: 'inject',
    multiInject: 'inject',
    named: 'modifier',
    tagged: 'modifier',
    optional: 'modifier',
    targetName: 'modifier',
    unmanaged: 'unmanaged',
    injectable: 'implied-bean',
    injectFromBase: 'other',
    injectFromHierarchy: 'other',
  },
  bindings: /^to/,
  needsLegacyDecorators: true,
  injectsBareParameters: 'in-beans',

  resolve: (point, model) =>
    resolveToken(point, model, {
      token: point.main?.args?.[0],
      isMulti: point.main?.name === 'multiInject',
      qualifier: 'named',
    }),

  asParameter(point, model) {
    if (isVersion7OrLater(point.owner, model)) return point.decorators;
    return (
      outdatedTypes(point, 'inversify', [6, 0, 0], model) ?? earlyVersionObstacle(point, model) ?? point.decorators
    );
  },

  inheritsInjection(subclass, model) {
    const request = model.decoratorsOf(subclass).find(({ name }) => name.startsWith('injectFrom'));
    if (!request) return !mayBeVersion7OrLater(subclass, model);
    const options = request.args?.[0];
    const isOn = ([option, value]: [string, Value]): boolean => option === 'lifecycle' || value.text === 'true';
    return !options || (!!options.properties && Object.entries(options.properties).every(isOn));
  },

  miscountsParameters: (owner, model) => !isVersion7OrLater(owner, model),

  afterMoving: ({ owner }, model) =>
    isVersion7OrLater(owner, model)
      ? 'InversifyJS 7 and later create the dependencies of a constructor before its class, and those of properties after it, so moved dependencies are created earlier than before.'
      : undefined,
};
