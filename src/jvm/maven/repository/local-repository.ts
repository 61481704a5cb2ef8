import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Artifact } from '../poms/artifact';
import { namesIn, textAt } from './machine';

/** A folder in which a build tool keeps what it has fetched. */
export interface ArtifactStore {
  /** Undefined if the file is not there. */
  fileOf(artifact: Artifact): string | undefined;
  /** Those that are there, or are known to exist. */
  versionsOf(group: string, artifact: string): string[];
}

export function fileNameOf({ artifact, version, classifier, extension }: Artifact): string {
  return `${artifact}-${version}${classifier ? `-${classifier}` : ''}.${extension}`;
}

export function localRepository(root: string): ArtifactStore {
  // Maven 3.9 can split the repository into what was installed and what was fetched.
  const roots = ['', 'installed', 'cached'].map((part) => resolve(root, part)).filter((folder) => existsSync(folder));
  const foldersOf = (group: string, artifact: string): string[] =>
    roots.map((folder) => [folder, ...group.split('.'), artifact].join(sep));
  return {
    fileOf(artifact) {
      const version = artifact.version.replace(/-\d{8}\.\d{6}-\d+$/, '-SNAPSHOT');
      return foldersOf(artifact.group, artifact.artifact)
        .map((folder) => [folder, version, fileNameOf(artifact)].join(sep))
        .find((file) => existsSync(file));
    },
    versionsOf: (group, artifact) =>
      foldersOf(group, artifact).flatMap((folder) =>
        namesIn(folder).flatMap((name) => {
          if (existsSync(join(folder, name, `${artifact}-${name}.pom`))) return name;
          const metadata = /^maven-metadata.*\.xml$/.test(name) ? textAt(join(folder, name)) : undefined;
          return metadata?.match(/(?<=<version>)[^<]+/g) ?? [];
        }),
      ),
  };
}
