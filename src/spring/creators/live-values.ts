import { BinaryType } from '../../jvm/binary/binary-type';
import { simpleName } from '../../jvm/symbols/names';
import type { JvmType } from '../../jvm/symbols/symbols';
import { rawType } from '../../jvm/symbols/types';
import { BEAN_POST_PROCESSOR } from '../../libraries/spring/creation';
import { SPRING, VALUE } from '../../libraries/spring/framework';
import { allBeans } from '../beans/all-beans';
import { deployments } from '../beans/deployments';
import { catalogueOf } from '../catalogue/catalogue';
import type { InjectedMember } from '../points/members';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from '../safety/obstacle';

/** Set if a library writes a changed property into a `@Value` member, which it cannot do with a parameter. */
export function liveValueObstacle(codebase: Codebase, { marker }: InjectedMember): Obstacle | undefined {
  const updater = marker.name === VALUE ? codebase.once(valueUpdater) : undefined;
  return updater
    ? obstacle('filled-later', `The project uses ${updater}, which may write a changed value into it.`)
    : undefined;
}

/** One use anywhere counts, since a module's classes may run with any other's libraries. */
function valueUpdater(codebase: Codebase): string | undefined {
  const { files, setup, libraries } = codebase;
  const { build } = setup;
  const jars = [...setup.mainModules].flatMap((module) => build.classPathOf(module, false).libraries);
  const used = new Set([
    ...files.flatMap(({ outline }) => outline.imports.map(({ name }) => name)),
    ...build.modules.flatMap((module) => [...module.libraries]),
    ...jars.flatMap(({ coordinates }) => (coordinates ? `${coordinates.group}:${coordinates.artifact}` : [])),
  ]);
  return (
    [...used].find((name) => libraries.that('updatesValues').has({ name: name.replace(':', '.') })) ??
    readerInJars(codebase)
  );
}

/** A post-processor from outside Spring whose code looks for `@Value`. */
function readerInJars(codebase: Codebase): string | undefined {
  const { hierarchy, program } = codebase;
  const declared = codebase
    .once(deployments)
    .flatMap(
      (deployment) =>
        catalogueOf(codebase, deployment)?.ofClass(hierarchy, rawType({ name: BEAN_POST_PROCESSOR })) ?? [],
    );
  const ancestorsOf = ({ type }: { type: JvmType }): string[] =>
    type.kind === 'class' ? hierarchy.libraryAncestors(type).map(({ name }) => name) : [];
  const readsValue = (name: string): boolean => {
    const type = name.startsWith(`${SPRING}.`) ? undefined : program.classOf({ name });
    return type instanceof BinaryType && type.bytecode().some(({ classConstants }) => classConstants.includes(VALUE));
  };
  const processors = [...codebase.once(allBeans), ...declared]
    .map(ancestorsOf)
    .filter((names) => names.includes(BEAN_POST_PROCESSOR));
  const reader = processors.flat().find(readsValue);
  return reader && simpleName(reader);
}
