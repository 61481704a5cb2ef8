import type { Container, Model } from '../model/model';
import type { ProjectClass } from '../symbols/project-class';
import type { Value } from '../syntax/facts';
import { resolveToken } from './tokens';

function isVersion7OrLater({ file }: ProjectClass, model: Model): boolean {
  return (model.layout.packages.majorVersion(file.path, ['inversify']) ?? 0) >= 7;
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
  injectsBareParameters: 'in-beans',

  resolve: (point, model) =>
    resolveToken(point, model, {
      token: point.main?.args?.[0],
      isMulti: point.main?.name === 'multiInject',
      qualifier: 'named',
    }),

  asParameter: (point) => point.decorators,

  inheritsInjection(subclass, model) {
    const request = model.decoratorsOf(subclass).find(({ name }) => name.startsWith('injectFrom'));
    if (!request) return !isVersion7OrLater(subclass, model);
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
