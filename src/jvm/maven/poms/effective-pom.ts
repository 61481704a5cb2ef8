import { cached } from '../../../support/collections';
import { fileKindOf, keyOf, type Artifact } from './artifact';
import type { Pom, PomDependency, Section } from './pom';

/** Stands for the root of the project in an expanded path. */
export const ROOT_MARK = '\0';

const MAX_EXPANSION = 4096;

/** How Maven is run for a POM. */
export interface Invocation {
  /** Of the POM or one of its ancestors. A later one overrides an earlier one. */
  activeProfiles(pom: Pom): readonly Section[];
  /** A value that beats the POM's own, as one given with `-D` does. */
  userProperty?(name: string): string | undefined;
  /** A value for a property that the POM does not set. */
  systemProperty?(name: string): string | undefined;
}

/** A POM with its ancestors, under the profiles of one invocation. */
export class EffectivePom {
  readonly pom: Pom;
  /** The sections in force. An earlier one overrides a later one. */
  readonly sections: readonly Section[];
  /** For each POM of the lineage, its main section and then its active profiles. */
  readonly layers: readonly (readonly Section[])[];
  private readonly values = new Map<string, string | undefined>();
  private readonly read = new Set<string>();

  /** `lineage` is the POM and then its ancestors, as far as they were found. */
  constructor(
    readonly lineage: readonly Pom[],
    private readonly invocation: Invocation,
  ) {
    this.pom = lineage[0]!;
    this.layers = lineage.map((pom) => [pom.main, ...invocation.activeProfiles(pom)]);
    this.sections = this.layers.flatMap((layer) => layer.toReversed());
  }

  /** The first ancestor that was not found. */
  get unreadParent(): PomDependency | undefined {
    return this.lineage.at(-1)?.parent;
  }

  /** Its own and its inherited dependencies by their key, in Maven's order. */
  dependencies(): Map<string, { readonly entry: PomDependency; readonly section: Section }> {
    const merged: ReturnType<EffectivePom['dependencies']> = new Map();
    for (const layer of this.layers) {
      const own: typeof merged = new Map();
      for (const section of layer) {
        for (const entry of section.dependencies) own.set(this.keyOf(entry), { entry, section });
      }
      for (const [key, written] of own) if (!merged.has(key)) merged.set(key, written);
    }
    return merged;
  }

  /** Whether a profile has dependencies, or sets a property that was asked for so far. */
  isChangedBy({ dependencies, managed, properties }: Section): boolean {
    return dependencies.length + managed.length > 0 || [...properties.keys()].some((name) => this.read.has(name));
  }

  /** A property as written. */
  declared(name: string): string | undefined {
    this.read.add(name);
    return (
      this.invocation.userProperty?.(name) ??
      this.sections.find(({ properties }) => properties.has(name))?.properties.get(name)
    );
  }

  property(name: string): string | undefined {
    return cached(this.values, name, () => {
      // A property that refers to itself finds this entry, and is unknown.
      this.values.set(name, undefined);
      return this.expand(
        this.builtIn(name.replace(/^pom\./, 'project.')) ??
          this.declared(name) ??
          this.invocation.systemProperty?.(name) ??
          this.builtIn(`project.${name}`),
      );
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

  /** The text with its placeholders filled in, or as written if one of them is unknown. */
  fill<Text extends string | undefined>(text: Text): string | Text {
    return this.expand(text) ?? text;
  }

  idOf({ group, artifact }: PomDependency): string {
    return `${this.fill(group)}:${this.fill(artifact)}`;
  }

  keyOf(entry: PomDependency): string {
    return keyOf(this.fileOf(entry, ''));
  }

  artifactOf(entry: PomDependency): Artifact {
    return this.fileOf(entry, this.fill(entry.version) ?? '');
  }

  private fileOf(entry: PomDependency, version: string): Artifact {
    const { extension, classifier } = fileKindOf(this.fill(entry.type), this.fill(entry.classifier));
    return { group: this.fill(entry.group), artifact: this.fill(entry.artifact), version, extension, classifier };
  }

  private builtIn(name: string): string | undefined {
    const [pom, parent] = this.lineage;
    switch (name) {
      case 'project.groupId':
        return pom?.group;
      case 'project.artifactId':
        return pom?.artifact;
      case 'project.version':
        return pom?.version;
      case 'project.parent.groupId':
        return pom?.parent?.group;
      case 'project.parent.artifactId':
        return pom?.parent?.artifact;
      case 'project.parent.version':
        return pom?.parent?.version;
      case 'project.basedir':
        return baseFolderOf(pom);
      case 'project.parent.basedir':
        return baseFolderOf(parent);
      default:
        return undefined;
    }
  }
}

function baseFolderOf(pom: Pom | undefined): string | undefined {
  return pom && !pom.isExternal ? `${ROOT_MARK}/${pom.folder}` : undefined;
}
