import { append, cached } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import { nearest, resolvePath } from '../modules/folders';
import { EffectivePom } from './effective-pom';
import { readPom, type Pom } from './pom';

/** Every POM of the repository, whether or not an aggregator lists it. */
export class Reactor {
  readonly poms: readonly Pom[];
  private readonly byFile = new Map<string, Pom>();
  private readonly byArtifact = new Map<string, Pom[]>();
  private readonly lineages = new Map<Pom, Pom[]>();
  private readonly groups = new Map<Pom, string | undefined>();
  private readonly paths: () => ReadonlySet<string>;

  constructor(
    private readonly workspace: Workspace,
    files: readonly string[],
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
      const artifact = pom.artifact?.includes('${') && new EffectivePom(this, pom).expand(pom.artifact);
      if (artifact) append(this.byArtifact, artifact, pom);
    }
  }

  /** The POM of this repository with the given coordinates; the nearest to `from` if several have them. */
  find(group: string | undefined, artifact: string, from: Pom): Pom | undefined {
    const candidates = this.byArtifact.get(artifact)?.filter((pom) => {
      const own = this.groupOf(pom);
      return pom !== from && (own === undefined || group === undefined || own === group);
    });
    return candidates && nearest(from.folder, candidates, ({ folder }) => folder);
  }

  /** The POM, then its ancestors within the repository. */
  lineageOf(pom: Pom): readonly Pom[] {
    return cached(this.lineages, pom, () => {
      const lineage = [pom];
      for (let parent = this.parentOf(pom); parent; parent = this.parentOf(parent)) {
        if (parent === pom) {
          this.problems.push({ file: pom.file, line: pom.parent?.line, message: 'this POM is its own ancestor' });
        }
        if (lineage.includes(parent)) break;
        lineage.push(parent);
      }
      return lineage;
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

  private groupOf(pom: Pom): string | undefined {
    if (!pom.group?.includes('${')) return pom.group;
    return cached(this.groups, pom, () => new EffectivePom(this, pom).expand(pom.group));
  }

  /** A parent or a module may be in a file that is not called pom.xml. */
  private pomAt(file: string): Pom | undefined {
    return this.byFile.get(file) ?? (!file.endsWith('pom.xml') && this.paths().has(file) ? this.add(file) : undefined);
  }

  private add(file: string): Pom {
    const pom = readPom(this.workspace, file, this.problems);
    this.byFile.set(file, pom);
    if (pom.artifact) append(this.byArtifact, pom.artifact, pom);
    return pom;
  }
}

/** Whether two coordinates can be the same, when either may be missing, a placeholder or a range. */
export function mayEqual(left: string | undefined, right: string | undefined): boolean {
  return left === right || !left || !right || /[$[(]/.test(left + right);
}
