import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { BUILD_FILES } from '../build-files';
import { Checkout } from './checkout';
import { repositoryOf } from '../git';

/** The outermost build that a folder is a module or a source folder of, if there is one. */
export function enclosingBuild(folder: string): string | undefined {
  const parent = parentBuild(folder);
  return parent && (enclosingBuild(parent) ?? parent);
}

function parentBuild(folder: string): string | undefined {
  const top = repositoryOf(folder)?.top;
  // A sparse checkout may hide the build files around the folder.
  const hidden = new Set(
    top &&
      Checkout.of(top)!
        .hiddenFiles()
        .map(({ path }) => join(top, path)),
  );
  const holds = (parent: string, names: readonly string[]): boolean =>
    names.some((name) => existsSync(join(parent, name)) || hidden.has(join(parent, name)));
  const isJvmBuild = holds(folder, BUILD_FILES.jvm);
  if (!isJvmBuild && holds(folder, BUILD_FILES.script)) return undefined;
  for (let above = folder; above !== top && above !== dirname(above);) {
    above = dirname(above);
    if (relative(above, folder).split(sep)[0] === 'src') {
      // A build among the sources of another is a sample, not a module.
      if (holds(above, [...BUILD_FILES.jvm, ...BUILD_FILES.script])) return isJvmBuild ? undefined : above;
    } else if (top !== undefined || above === dirname(folder)) {
      // Outside git, a build file that is further up may be somebody else's.
      if (holds(above, BUILD_FILES.withModules)) return above;
    }
  }
  return undefined;
}
