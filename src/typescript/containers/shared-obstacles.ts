import { compilesToday } from '../model/compilation';
import type { MemberPoint, Model } from '../model/model';
import { isBefore, type Version } from '../packages/packages';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import { isJavaScript } from '../syntax/file-kinds';

// Obstacles that more than one container has.

/** For containers that fall back on a property's type or name where its token is undefined. */
export function unsetToken({ owner, variable, decorators }: MemberPoint, model: Model): Obstacle | undefined {
  const given = decorators.flatMap(({ args = [] }) => args.flatMap((one) => Object.values(one.properties ?? { one })));
  const type = variable.type?.name;
  // Were both undefined, a property that must be filled would fail today.
  const isOptional = decorators.some(({ name }) => name === 'Optional');
  const tokens =
    given.length === 0 && type && model.classNamed(owner.file, type)
      ? [type]
      : given.flatMap(({ name, text }) => (name && !text.includes('=>') ? [name] : []));
  const unset = tokens.find(
    (name) => (isOptional || name.join() !== type?.join()) && model.loadOrder.mayBeUnset(name, owner),
  );
  const message = `${unset?.join('.')} may not be loaded yet when ${owner.name} is declared, and a parameter has no fallback.`;
  return unset && newObstacle('import-cycle', message);
}

/**
 * TypeScript 5 passes `undefined` as the key of a constructor's parameter, which the types of older decorators
 * reject. `since` is the first version of the library that allows it.
 */
export function outdatedTypes(
  { owner, decorators }: Pick<MemberPoint, 'owner' | 'decorators'>,
  library: string,
  since: Version,
  model: Model,
): Obstacle | undefined {
  const { path } = owner.file;
  const { packages } = model.layout;
  const version = packages.versionOf(path, [library]);
  const isNewest = packages.rangesOf(path, [library]).every((range) => /^(?:latest|next|\*|)$/.test(range));
  const isLenient =
    isJavaScript(path) ||
    model.layout.settingsOf(path).strictNullChecks === false ||
    (packages.versionOf(path, ['typescript'])?.[0] ?? 5) < 5;
  if (isLenient || (version ? !isBefore(version, ...since) : isNewest)) return undefined;
  const untried = decorators.find(({ name }) => !compilesToday('parameter-decorators', owner, model, name));
  const subject = version
    ? `${library} ${version.join('.')} declares`
    : `The version of ${library} is not known, and before ${since.join('.')} it declares`;
  return (
    untried &&
    newObstacle('container-version', `${subject} @${untried.name} in a way that TypeScript 5 rejects on a parameter.`)
  );
}
