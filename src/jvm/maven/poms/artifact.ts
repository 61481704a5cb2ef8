import type { Coordinates } from '../../class-path/library';

/** One file of a Maven repository. Its version is empty if none is given, and may be a range. */
export interface Artifact extends Coordinates {
  readonly extension: string;
}

/** The types of dependency that stand for a jar, with the classifier that each implies. */
const JAR_TYPES = new Map([
  ['jar', undefined],
  ['bundle', undefined],
  ['ejb', undefined],
  ['maven-plugin', undefined],
  ['ejb-client', 'client'],
  ['test-jar', 'tests'],
  ['java-source', 'sources'],
  ['javadoc', 'javadoc'],
]);

export function fileKindOf(type = 'jar', classifier?: string): Pick<Artifact, 'extension' | 'classifier'> {
  return { extension: JAR_TYPES.has(type) ? 'jar' : type, classifier: classifier || JAR_TYPES.get(type) };
}

/** What a class path has only one version of: `group:artifact`, and more if it is not the plain jar. */
export function keyOf({ group, artifact, extension, classifier = '' }: Omit<Artifact, 'version'>): string {
  const id = `${group}:${artifact}`;
  return extension === 'jar' && classifier === '' ? id : `${id}:${extension}:${classifier}`;
}

export function pomOf({ group, artifact, version }: Coordinates): Artifact {
  return { group, artifact, version, extension: 'pom' };
}
