import { isBootBom, STARTER_PARENT } from '../modules/declared';
import type { Version } from '../modules/model';
import { atLeast, versionIn } from '../modules/version';
import type { EffectivePom } from './poms/effective-pom';

/** What a parent POM that was not found does to the compiler. None of these adds a dependency or drops debug info. */
export interface KnownParent {
  /** The least version of the compiler plugin that it pins. */
  readonly compilerVersion?: Version;
  /** The version of Spring Boot, if it is Boot's starter parent. */
  readonly starter?: Version;
}

/** Empty if every ancestor was read, and undefined if one that was not read may do anything. */
export function knownParent(pom: EffectivePom): KnownParent | undefined {
  if (pom.lineage.some(({ damaged }) => damaged)) return undefined;
  const parent = pom.unreadParent;
  if (!parent) return {};
  const id = pom.idOf(parent);
  const version = versionIn(pom.expand(parent.version)) ?? [];
  const pinnedFrom = (major: number, property: string): Version => {
    if (pom.declared(property) !== undefined) return versionIn(pom.property(property)) ?? [];
    return atLeast(version, major) ? [3, 7, 0] : [];
  };
  if (id === 'org.sonatype.oss:oss-parent') return {};
  if (id === 'org.apache:apache') return { compilerVersion: pinnedFrom(21, 'version.maven-compiler-plugin') };
  if (!isBootBom(id)) return undefined;
  return {
    compilerVersion: pinnedFrom(2, 'maven-compiler-plugin.version'),
    starter: id === STARTER_PARENT ? version : undefined,
  };
}
