import { append, cached } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { nearest, resolvePath } from '../modules/folders';
import type { Artifact } from './poms/artifact';
import { EffectivePom, type Invocation } from './poms/effective-pom';
import { Management } from './poms/management';
import { parsePom, type Pom } from './poms/pom';
import { isInRange, isRange } from './poms/versions';
import type { MavenSetup } from './setup';

/** Every POM of the project, whether or not an aggregator lists it. */
export class Reactor {
  readonly poms: readonly Pom[];
  private readonly byFile = new Map<string, Pom>();
  private readonly byArtifact = new Map<string, Pom[]>();
  private readonly lineages = new Map<Pom, Pom[]>();
  private readonly plain = new Map<Pom, EffectivePom>();
  private readonly paths: () => ReadonlySet<string>;

  constructor(
    readonly workspace: Workspace,
    files: readonly string[],
    readonly setup: MavenSetup,
    private readonly problems: Problem[],
  ) {
    let paths: ReadonlySet<string> | undefined;
    this.paths = () => (paths ??= new Set(workspace.paths));
    for (const file of files) this.add(file);
    for (const pom of this.byFile.values()) {
      for (const module of pom.modules) if (module.endsWith('.xml')) this.pomAt(resolvePath(pom.folder, module));
    }
    this.poms = [...this.byFile.values()];
    for (const pom of this.poms) {
      const artifact = pom.artifact?.includes('${') && this.expand(pom, pom.artifact);
      if (artifact) append(this.byArtifact, artifact, pom);
    }
  }

  /** The POM of the project with the given coordinates; the nearest to `from` if several have them. */
  find(group: string | undefined, artifact: string, from?: Pom): Pom | undefined {
    const candidates = this.byArtifact.get(artifact)?.filter((pom) => {
      const own = this.expand(pom, pom.group);
      return pom !== from && (own === undefined || group === undefined || own === group);
    });
    return candidates && nearest(from?.folder ?? '', candidates, ({ folder }) => folder);
  }

  /** As `find`, but not if another release of the module is asked for. */
  findExactly({ group, artifact, version }: Artifact, from?: Pom): Pom | undefined {
    const pom = this.find(group.includes('${') ? undefined : group, artifact, from);
    const own = pom && this.expand(pom, pom.version);
    return (own && isRange(version) ? isInRange(own, version) : mayEqual(own, version)) ? pom : undefined;
  }

  /** Gives each POM's model when Maven is run in one way. The modules that are BOMs are read once. */
  modelsUnder(invocationFor: (pom: Pom) => Invocation): (pom: Pom) => Management {
    const boms = new Map<Pom, Management | undefined>();
    const modelOf = (pom: Pom): Management =>
      new Management(new EffectivePom(this.lineageOf(pom), invocationFor(pom)), (bom) => {
        const module = this.findExactly(bom, pom);
        if (!module) return this.setup.repository?.managementOf(bom);
        return cached(boms, module, () => {
          // A BOM that imports itself, as one does whose parent imports it, finds this entry.
          boms.set(module, undefined);
          return modelOf(module);
        });
      });
    return modelOf;
  }

  /** The POM, then its ancestors within the project, then those in the local repository. */
  lineageOf(pom: Pom): readonly Pom[] {
    return cached(this.lineages, pom, () => {
      const lineage = [pom];
      for (let parent = this.parentOf(pom); parent; parent = this.parentOf(parent)) {
        if (parent === pom) {
          this.problems.push({ file: pom.file, line: pom.parent?.line, message: 'this POM is its own ancestor' });
        }
        if (lineage.includes(parent)) return lineage;
        lineage.push(parent);
      }
      const own = new EffectivePom(lineage, this.setup.withProfile(pom));
      const above = own.unreadParent && this.setup.repository?.lineageOf(own.artifactOf(own.unreadParent), true);
      return [...lineage, ...(above ?? [])];
    });
  }

  private parentOf(pom: Pom): Pom | undefined {
    if (!pom.parent) return undefined;
    const { group, artifact, version, relativePath } = pom.parent;
    const fits = (candidate: Pom): boolean =>
      candidate !== pom &&
      mayEqual(candidate.artifact, artifact) &&
      mayEqual(candidate.group, group) &&
      mayEqual(candidate.version, version);
    const path = resolvePath(pom.folder, relativePath);
    const beside = this.pomAt(path.endsWith('.xml') ? path : resolvePath(path, 'pom.xml'));
    if (beside && fits(beside)) return beside;
    return nearest(pom.folder, this.byArtifact.get(artifact)?.filter(fits) ?? [], ({ folder }) => folder);
  }

  expand(pom: Pom, text: string | undefined): string | undefined {
    if (!text?.includes('${')) return text;
    return cached(this.plain, pom, () => new EffectivePom(this.lineageOf(pom), this.setup.withProfile(pom))).expand(
      text,
    );
  }

  /** A parent or a module may be in a file that is not called pom.xml. */
  pomAt(file: string): Pom | undefined {
    return this.byFile.get(file) ?? (!file.endsWith('pom.xml') && this.paths().has(file) ? this.add(file) : undefined);
  }

  private add(file: string): Pom {
    const pom = parsePom(file, this.workspace.read(file), this.problems);
    this.byFile.set(file, pom);
    if (pom.artifact) append(this.byArtifact, pom.artifact, pom);
    return pom;
  }
}

/** Whether two coordinates can be the same, when either may be missing, a placeholder or a range. */
export function mayEqual(left: string | undefined, right: string | undefined): boolean {
  return left === right || !left || !right || /[$[(]/.test(left + right);
}
