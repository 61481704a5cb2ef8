import { cached } from '../../support/collections';
import { BOOT_GROUP, isBootBom, SPRING_BOM, springPropertyOfBoot } from '../modules/declared';
import type { Version } from '../modules/model';
import { springVersionOfBoot, versionIn } from '../modules/version';
import { EffectivePom } from './effective-pom';
import type { Pom, PomDependency } from './pom';

/** An entry of `<dependencyManagement>`, and the POM whose properties fill it in. */
export interface Managed {
  readonly entry: PomDependency;
  readonly owner: EffectivePom;
}

/** Undefined if no version is written, and empty if the written one cannot be told. */
export function versionOf({ entry, owner }: Managed): Version | undefined {
  return entry.version === undefined ? undefined : (versionIn(owner.expand(entry.version)) ?? []);
}

/** The `<dependencyManagement>` in force: a POM's own and inherited entries, then its imported BOMs in order. */
export class Management {
  private readonly entries = new Map<string, Managed>();
  private readonly imports: (Managed | Management)[] = [];

  /** `boms` shares the BOM modules of the repository between the POMs that import them. */
  constructor(
    private readonly owner: EffectivePom,
    boms: Map<Pom, Management | undefined>,
  ) {
    for (const { managed } of owner.sections) {
      for (const entry of managed) {
        const key = owner.idOf(entry) + entry.flavour;
        if (this.entries.has(key)) continue;
        this.entries.set(key, { entry, owner });
        if (entry.scope === 'import') this.imports.push(this.importedModule(entry, boms) ?? { entry, owner });
      }
    }
  }

  /** The POM itself and the BOM modules that it imports, however indirectly. */
  owners(found = new Set<EffectivePom>()): Set<EffectivePom> {
    found.add(this.owner);
    for (const bom of this.imports) if (bom instanceof Management && !found.has(bom.owner)) bom.owners(found);
    return found;
  }

  /** `key` is `group:artifact`, followed by the flavour if it is not the plain jar. */
  entryFor(key: string): Managed | undefined {
    const own = this.entries.get(key);
    if (own) return own;
    for (const bom of this.imports) {
      // What Boot's BOM manages hides the entries of the BOMs after it.
      if (!(bom instanceof Management) && this.isBootBom(bom) && isManagedByBoot(key)) return undefined;
      const imported = bom instanceof Management ? bom.entryFor(key) : undefined;
      if (imported) return imported;
    }
    return undefined;
  }

  bootVersion(): Version | undefined {
    return (
      this.versionOfEntry(`${BOOT_GROUP}:spring-boot`) ??
      this.bootParentVersion() ??
      this.firstImported(
        (bom) => bom.bootVersion(),
        (bom) => (this.isBootBom(bom) ? versionOf(bom) : undefined),
      )
    );
  }

  /** The managed version of one part of Spring Framework. */
  springVersion(id: string): Version | undefined {
    const own = this.entries.get(id);
    return (
      (own && versionOf(own)) ??
      this.firstImported(
        (bom) => bom.springVersion(id),
        (bom) => {
          if (bom.owner.idOf(bom.entry) === SPRING_BOM) return versionOf(bom);
          return this.isBootBom(bom) ? springVersionOfBoot(versionOf(bom)) : undefined;
        },
      ) ??
      this.springVersionOfParent()
    );
  }

  /** A property overrides one of Boot's versions only where Boot is a parent, not where it is imported. */
  overrideOfBootParent(property: string): Version | undefined {
    if (!this.bootParentVersion() || this.owner.declared(property) === undefined) return undefined;
    return versionIn(this.owner.property(property)) ?? [];
  }

  versionOfEntry(id: string): Version | undefined {
    const managed = this.entryFor(id);
    return managed && versionOf(managed);
  }

  private springVersionOfParent(): Version | undefined {
    const boot = this.bootParentVersion();
    return this.overrideOfBootParent(springPropertyOfBoot(boot)) ?? springVersionOfBoot(boot);
  }

  private bootParentVersion(): Version | undefined {
    const entry = this.owner.externalParent;
    const parent = entry && { entry, owner: this.owner };
    return parent && this.isBootBom(parent) ? versionOf(parent) : undefined;
  }

  private isBootBom({ entry, owner }: Managed): boolean {
    return isBootBom(owner.idOf(entry));
  }

  private firstImported(
    ofModule: (bom: Management) => Version | undefined,
    ofLibrary: (bom: Managed) => Version | undefined,
  ): Version | undefined {
    for (const bom of this.imports) {
      const version = bom instanceof Management ? ofModule(bom) : ofLibrary(bom);
      if (version) return version;
    }
    return undefined;
  }

  private importedModule(entry: PomDependency, boms: Map<Pom, Management | undefined>): Management | undefined {
    const { owner } = this;
    const pom = owner.reactor.find(owner.expand(entry.group), owner.expand(entry.artifact) ?? '', owner.pom);
    if (!pom) return undefined;
    return cached(boms, pom, () => {
      // A BOM that imports itself, as one does whose parent imports it, finds this entry.
      boms.set(pom, undefined);
      return new Management(new EffectivePom(owner.reactor, pom, owner.profile), boms);
    });
  }
}

function isManagedByBoot(key: string): boolean {
  return /^(?:org\.springframework(?:\.boot)?|jakarta\.annotation|org\.projectlombok):/.test(key);
}
