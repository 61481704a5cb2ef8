import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../workspace/workspace';
import { fileNameOf, localRepository, type ArtifactStore } from '../maven/repository/local-repository';
import { namesIn, type Machine } from '../maven/repository/machine';
import { Repository } from '../maven/repository/repository';
import { readSettings } from '../maven/repository/settings';

/** Gradle's cache, and after it the local Maven repository: a release is the same file in either. */
export function gradleRepository(machine: Machine, problems: Problem[]): Repository {
  const { GRADLE_USER_HOME, GRADLE_RO_DEP_CACHE } = process.env;
  const caches = [join(GRADLE_USER_HOME || join(machine.home, '.gradle'), 'caches'), GRADLE_RO_DEP_CACHE || []].flat();
  const { repositories } = readSettings(machine, machine.root, '', problems);
  const stores = [...caches.map(gradleCache), ...repositories.map(localRepository)];
  return new Repository(stores, (name) => machine.property(name));
}

/** Each file lies in a folder that is named after its checksum. */
function gradleCache(root: string): ArtifactStore {
  const folderOf = (...names: string[]): string => join(root, 'modules-2', 'files-2.1', ...names);
  return {
    fileOf(artifact) {
      const folder = folderOf(artifact.group, artifact.artifact, artifact.version);
      return namesIn(folder)
        .map((checksum) => join(folder, checksum, fileNameOf(artifact)))
        .find((file) => existsSync(file));
    },
    versionsOf: (group, artifact) => namesIn(folderOf(group, artifact)),
  };
}
