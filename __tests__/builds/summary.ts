import { readBuild } from '../../src/jvm/builds/read-build';
import { workspaceOf } from '../../src/workspace/workspace';

export const buildOf = (files) => readBuild(workspaceOf(files));

/** A module as plain data, with its sets as sorted lists. */
export function moduleIn(files, folder = '') {
  const module = buildOf(files).modules.find((candidate) => candidate.folder === folder);
  const folders = (modules) => [...modules].map((other) => other.folder).sort();
  return {
    ...module,
    dependencies: folders(module.dependencies),
    compileDependencies: folders(module.compileDependencies),
    testDependencies: folders(module.testDependencies),
    libraries: [...module.libraries].sort(),
    testLibraries: [...module.testLibraries].sort(),
  };
}
