import { cached } from '../../support/collections';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { ProjectClass } from '../symbols/project-class';
import { isJavaScript } from '../syntax/file-kinds';
import type { InjectionPoint, Model } from './model';

type Feature = 'parameter-decorators' | 'parameter-properties';

const seen = new WeakMap<Model, Set<string>>();

/**
 * What the code under the same tsconfig already does. The project compiles today, so that answers for a setting that
 * cannot be read. With `decorator`, only parameters that have a decorator of this name count.
 */
export function compilesToday(feature: Feature, { file }: ProjectClass, model: Model, decorator = ''): boolean {
  const keyOf = (path: string, ...words: string[]): string =>
    [
      model.layout.settingsOf(path).config,
      model.layout.packages.owning(path)?.folder,
      isJavaScript(path),
      ...words,
    ].join();
  const features = cached(seen, model, () => {
    const found = new Set<string>();
    for (const owner of model.classes) {
      for (const parameter of owner.ctor?.parameters ?? []) {
        if (parameter.isProperty) found.add(keyOf(owner.file.path, 'parameter-properties', ''));
        for (const { name } of model.decoratorsOf(owner, parameter)) {
          for (const one of ['', name]) found.add(keyOf(owner.file.path, 'parameter-decorators', one));
        }
      }
    }
    return found;
  });
  return features.has(keyOf(file.path, feature, decorator));
}

/** Why it is not known whether a point is looked up by its declared type, if it is not. */
export function unknownMetadata({ owner }: InjectionPoint, model: Model): Obstacle | undefined {
  const { emitsMetadata, doubt } = model.layout.settingsOf(owner.file.path);
  const message = `It is not known whether its type is recorded for the container: ${doubt}.`;
  return emitsMetadata === undefined ? newObstacle('compiler-settings', message) : undefined;
}
