import { cached } from '../../support/collections';
import type { Pom, PomDependency, Section } from './pom';
import type { Reactor } from './reactor';

/** Stands for the root of the project in an expanded path. */
export const ROOT_MARK = '\0';

const MAX_EXPANSION = 4096;

/** A POM with its ancestors, under the profiles that are active by default or under one chosen profile. */
export class EffectivePom {
  readonly lineage: readonly Pom[];
  /** The sections in force. An earlier one overrides a later one. */
  readonly sections: readonly Section[];
  private readonly values = new Map<string, string | undefined>();
  private readonly read = new Set<string>();

  constructor(
    readonly reactor: Reactor,
    readonly pom: Pom,
    readonly profile?: Section,
  ) {
    this.lineage = reactor.lineageOf(pom);
    this.sections = this.lineage.flatMap(({ main, profiles }) => {
      // Choosing a profile switches off the default ones of the same POM.
      const chosen = profile && profiles.includes(profile);
      return [...(chosen ? [profile] : profiles.filter((other) => other.activeByDefault).reverse()), main];
    });
  }

  /** The first ancestor that is not in the repository. */
  get externalParent(): PomDependency | undefined {
    return this.lineage.at(-1)?.parent;
  }

  /** Whether the property was asked for so far, so that a profile that sets it may change the answers. */
  hasRead(name: string): boolean {
    return this.read.has(name);
  }

  /** A property as written. */
  declared(name: string): string | undefined {
    this.read.add(name);
    return this.sections.find(({ properties }) => properties.has(name))?.properties.get(name);
  }

  property(name: string): string | undefined {
    return cached(this.values, name, () => {
      // A property that refers to itself finds this entry, and is unknown.
      this.values.set(name, undefined);
      return this.expand(this.builtIn(name) ?? this.declared(name));
    });
  }

  /** The text with its placeholders filled in, or undefined if one of them is unknown. */
  expand(text: string | undefined): string | undefined {
    if (!text?.includes('${')) return text;
    let known = true;
    const expanded = text.replace(/\$\{([^${}]*)\}/g, (_, name: string) => {
      const value = this.property(name);
      known &&= value !== undefined;
      return value ?? '';
    });
    return known && expanded.length <= MAX_EXPANSION ? expanded : undefined;
  }

  idOf({ group, artifact }: PomDependency): string {
    return `${this.expand(group) ?? group}:${this.expand(artifact) ?? artifact}`;
  }

  private builtIn(name: string): string | undefined {
    const { pom } = this;
    switch (name.replace(/^pom\.|^(?=parent\.|basedir$)/, 'project.')) {
      case 'project.groupId':
        return pom.group;
      case 'project.artifactId':
        return pom.artifact;
      case 'project.version':
        return pom.version;
      case 'project.parent.groupId':
        return pom.parent?.group;
      case 'project.parent.artifactId':
        return pom.parent?.artifact;
      case 'project.parent.version':
        return pom.parent?.version;
      case 'project.basedir':
        return `${ROOT_MARK}/${pom.folder}`;
      case 'project.parent.basedir':
        return this.lineage[1] && `${ROOT_MARK}/${this.lineage[1].folder}`;
      default:
        return undefined;
    }
  }
}
