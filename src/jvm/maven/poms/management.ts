import { cached } from '../../../support/collections';
import { isBootBom } from '../../modules/declared';
import { fileKindOf, keyOf, type Artifact } from './artifact';
import type { EffectivePom } from './effective-pom';
import type { PomDependency, Section } from './pom';

/** An entry of `<dependencyManagement>`, and the POM whose properties fill it in. */
export interface Managed {
  readonly entry: PomDependency;
  readonly owner: EffectivePom;
}

export interface Import extends Managed {
  /** Undefined if the BOM was not found. */
  readonly bom?: Management;
}

/** Hundreds of POMs may inherit one long list, so its entries are indexed once, apart from those with placeholders. */
interface Index {
  readonly plain: ReadonlyMap<string, PomDependency>;
  readonly templated: readonly PomDependency[];
  readonly imports: readonly PomDependency[];
}

const indexes = new WeakMap<Section, Index>();

/** The `<dependencyManagement>` in force: a POM's own and inherited entries, then its imported BOMs in order. */
export class Management {
  readonly imports: readonly Import[];
  private readonly tables: ReadonlyMap<string, PomDependency>[];
  private readonly found = new Map<string, Managed | undefined>();

  constructor(
    readonly owner: EffectivePom,
    findBom: (bom: Artifact) => Management | undefined,
  ) {
    this.tables = owner.sections
      .map(indexOf)
      .flatMap(({ plain, templated }) => [plain, new Map(templated.map((entry) => [owner.keyOf(entry), entry]))])
      .filter(({ size }) => size > 0);
    const keys = owner.layers.flat().flatMap((section) => indexOf(section).imports.map((entry) => owner.keyOf(entry)));
    this.imports = [...new Set(keys)].map((key) => {
      const { entry } = this.ownEntryFor(key)!;
      return { entry, owner, bom: findBom(owner.artifactOf(entry)) };
    });
  }

  /** Itself and the BOMs that it imports, however indirectly. */
  withImports(found = new Set<Management>()): Set<Management> {
    found.add(this);
    for (const { bom } of this.imports) if (bom && !found.has(bom)) bom.withImports(found);
    return found;
  }

  /** The parents and BOMs that were not found, here or in the BOMs that were. */
  unreadPoms(): Artifact[] {
    return [...this.withImports()].flatMap(({ owner, imports }) =>
      [owner.unreadParent ?? [], imports.filter(({ bom }) => !bom).map(({ entry }) => entry)]
        .flat()
        .map((entry) => ({ ...owner.artifactOf(entry), extension: 'pom' })),
    );
  }

  ownEntryFor(key: string): Managed | undefined {
    const entry = this.tables.find((table) => table.has(key))?.get(key);
    return entry && { entry, owner: this.owner };
  }

  entryFor(key: string): Managed | undefined {
    return cached(this.found, key, () => this.ownEntryFor(key) ?? this.importedEntryFor(key));
  }

  private importedEntryFor(key: string): Managed | undefined {
    for (const { entry, owner, bom } of this.imports) {
      // What Boot's BOM is known to manage hides the entries of the BOMs after it, even if it was not found.
      if (!bom && isManagedByBoot(key) && isBootBom(owner.idOf(entry))) return undefined;
      const imported = bom?.entryFor(key);
      if (imported) return imported;
    }
    return undefined;
  }
}

function indexOf(section: Section): Index {
  return cached(indexes, section, () => {
    const plain = new Map<string, PomDependency>();
    const templated: PomDependency[] = [];
    for (const entry of section.managed) {
      const key = keyOf({ group: entry.group, artifact: entry.artifact, ...fileKindOf(entry.type, entry.classifier) });
      if (key.includes('${')) templated.push(entry);
      else plain.set(key, entry);
    }
    return { plain, templated, imports: section.managed.filter(({ scope }) => scope === 'import') };
  });
}

function isManagedByBoot(key: string): boolean {
  return /^(?:org\.springframework(?:\.boot)?|jakarta\.annotation|org\.projectlombok):/.test(key);
}
