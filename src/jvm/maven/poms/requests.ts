import type { Artifact } from './artifact';
import type { Management } from './management';

/** A dependency with its placeholders filled in, as far as they are known, and its POM's own management applied. */
export interface Request extends Artifact {
  /** `group:artifact` */
  readonly id: string;
  readonly key: string;
  readonly scope: string;
  readonly isOptional: boolean;
  readonly systemPath?: string;
  readonly exclusions: readonly string[];
  /** Whether a profile of the project declares it, so that another build may lack it. */
  readonly isInProfile: boolean;
}

export function requestsOf(management: Management): Request[] {
  const pom = management.owner;
  return [...pom.dependencies()].map(([key, { entry, section }]) => {
    const managed = management.entryFor(key);
    const valueOf = (name: 'version' | 'scope' | 'systemPath'): string | undefined =>
      pom.fill(entry[name]) || managed?.owner.fill(managed.entry[name]);
    const excluding = managed && entry.exclusions.length === 0 ? managed : { entry, owner: pom };
    const { group, artifact, extension, classifier } = pom.artifactOf(entry);
    return {
      group,
      artifact,
      extension,
      classifier,
      id: pom.idOf(entry),
      key,
      version: valueOf('version') ?? '',
      scope: valueOf('scope') || 'compile',
      isOptional: pom.expand(entry.optional) === 'true',
      systemPath: valueOf('systemPath'),
      exclusions: excluding.entry.exclusions.map((text) => excluding.owner.fill(text)),
      isInProfile: section.id !== undefined && !pom.pom.isExternal,
    };
  });
}

/** Whether the libraries that use a POM get this dependency of it too. */
export function isTransitive({ scope, isOptional }: Request): boolean {
  return !isOptional && scope !== 'test' && scope !== 'provided';
}
