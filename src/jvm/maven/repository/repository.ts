import { cached, unique } from '../../../support/collections';
import type { Problem } from '../../../workspace/workspace';
import type { Coordinates } from '../../class-path/library';
import { keyOf, pomOf, type Artifact } from '../poms/artifact';
import { EffectivePom, type Invocation } from '../poms/effective-pom';
import { Management } from '../poms/management';
import { parsePom, type Pom } from '../poms/pom';
import { activatedProfiles } from '../poms/profiles';
import { isTransitive, requestsOf, type Request } from '../poms/requests';
import { highestVersion, isInRange, isRange } from '../poms/versions';
import type { ArtifactStore } from './local-repository';
import { textAt } from './machine';

/** What a library's POM says about its class path. */
export interface Descriptor {
  /** Only those that its users get too. */
  readonly requests: readonly Request[];
  readonly packaging?: string;
  readonly relocation?: Coordinates;
  /** The POMs that it needs and that are missing or damaged, perhaps its own. */
  readonly unreadPoms: readonly Artifact[];
}

/** Coordinates become a path, so they may hold nothing that leads out of the store. */
const NAME = /^[\w+~@-][\w.+~@ -]*$/;

/** Most of a published POM has no bearing on a class path, and parsing is the main cost of finding one. */
const UNUSED =
  /<!--[^]*?-->|<(build|reporting|description|developers|contributors|licenses|mailingLists|modules|organization|repositories|scm|\w+Repositories|(?:ci|issue)Management)>[^]*?<\/\1>|(?<=>)\s+/g;

/** The libraries that are on this machine, with each POM read once. */
export class Repository {
  private readonly files = new Map<string, string | undefined>();
  private readonly poms = new Map<string, Pom | undefined>();
  private readonly faults = new Map<string, string>();
  private readonly managements = new Map<string, Management | undefined>();
  private readonly descriptors = new Map<string, Descriptor>();
  private readonly versions = new Map<string, string[]>();
  private readonly invocation: Invocation;

  /** `property` gives the system properties, by which the profiles of libraries are activated. */
  constructor(
    private readonly stores: readonly ArtifactStore[],
    property: (name: string) => string | undefined,
  ) {
    this.invocation = {
      activeProfiles: ({ profiles }) => activatedProfiles(profiles, { property }),
      systemProperty: property,
    };
  }

  fileOf(artifact: Artifact): string | undefined {
    return cached(this.files, `${keyOf(artifact)}:${artifact.version}`, () => {
      if (!isWellFormed(artifact)) return undefined;
      for (const store of this.stores) {
        const file = store.fileOf(artifact);
        if (file) return file;
      }
      return undefined;
    });
  }

  versionsOf({ group, artifact }: Coordinates): readonly string[] {
    if (!NAME.test(group) || !NAME.test(artifact)) return [];
    return cached(this.versions, `${group}:${artifact}`, () =>
      unique(this.stores.flatMap((store) => store.versionsOf(group, artifact))),
    );
  }

  /** Why a POM that is there could not be read. */
  faultOf(file: string): string | undefined {
    return this.faults.get(file);
  }

  /** A POM and its ancestors, as far as they are here. Only `withPlugins` do they have their `<build>`. */
  lineageOf(coordinates: Coordinates, withPlugins = false): Pom[] {
    const lineage: Pom[] = [];
    for (let pom = this.pomAt(coordinates, withPlugins); pom && !lineage.includes(pom);) {
      lineage.push(pom);
      pom = pom.parent && this.pomAt({ version: '', ...pom.parent }, withPlugins);
    }
    return lineage;
  }

  /** `userProperty` overrides the properties of this POM and its ancestors. */
  managementOf(coordinates: Coordinates, userProperty?: Invocation['userProperty']): Management | undefined {
    const read = (): Management | undefined => {
      const lineage = this.lineageOf(coordinates);
      if (lineage.length === 0) return undefined;
      const pom = new EffectivePom(lineage, { ...this.invocation, userProperty });
      return new Management(pom, (bom) => this.managementOf(bom));
    };
    if (userProperty) return read();
    const name = nameOf(coordinates);
    return cached(this.managements, name, () => {
      // A BOM that imports itself finds this entry.
      this.managements.set(name, undefined);
      return read();
    });
  }

  describe(coordinates: Coordinates): Descriptor {
    return cached(this.descriptors, nameOf(coordinates), () => {
      const management = this.managementOf(coordinates);
      if (!management) return { requests: [], unreadPoms: [pomOf(coordinates)] };
      const { owner } = management;
      const moved = owner.pom.relocation && owner.artifactOf(owner.pom.relocation);
      return {
        requests: requestsOf(management).filter(isTransitive),
        packaging: owner.pom.packaging,
        relocation: moved && {
          group: moved.group || coordinates.group,
          artifact: moved.artifact || coordinates.artifact,
          version: moved.version || coordinates.version,
        },
        unreadPoms: management.unreadPoms(),
      };
    });
  }

  private pomAt(coordinates: Coordinates, withPlugins: boolean): Pom | undefined {
    const { version: written } = coordinates;
    const version = isRange(written)
      ? highestVersion(this.versionsOf(coordinates).filter((candidate) => isInRange(candidate, written)))
      : written;
    const file = version && this.fileOf(pomOf({ ...coordinates, version }));
    return file ? cached(this.poms, `${file} ${withPlugins}`, () => this.readPom(file, withPlugins)) : undefined;
  }

  private readPom(file: string, withPlugins: boolean): Pom | undefined {
    const text = textAt(file, (cause) => this.faults.set(file, cause));
    if (text === undefined) return undefined;
    // Maven's parser passes over what stands around the root element, and some published POMs rely on it.
    const whole = /<project[\s>][^]*<\/project\s*>/.exec(text)?.[0] ?? text;
    const problems: Problem[] = [];
    for (const attempt of withPlugins ? [whole, text] : [whole.replace(UNUSED, ''), whole, text]) {
      const pom = parsePom(file, attempt, problems, true);
      if (!pom.damaged) return pom;
    }
    this.faults.set(file, problems.at(-1)?.message ?? 'it is empty');
    return undefined;
  }
}

export function isWellFormed({ group, artifact, version, classifier, extension }: Artifact): boolean {
  return [group, artifact, version, extension, classifier || 'none'].every((part) => NAME.test(part));
}

function nameOf({ group, artifact, version }: Coordinates): string {
  return `${group}:${artifact}:${version}`;
}
