import { append } from '../../support/collections';
import type { LibraryScope } from '../class-path/library';
import { isExcluded } from '../modules/declared';
import { keyOf } from './poms/artifact';
import type { Management } from './poms/management';
import type { Request } from './poms/requests';
import { compareVersions, highestVersion, isInRange, isRange } from './poms/versions';
import type { Descriptor } from './repository/repository';

/** Where the POMs of a dependency tree come from. */
export interface Catalogue {
  describe(request: Request): Descriptor;
  versionsOf(request: Request): readonly string[];
}

/** A dependency that is on the class path. */
export interface Resolved {
  readonly request: Request;
  readonly descriptor: Descriptor;
  readonly scope: LibraryScope;
  /** Its scope without the dependencies that the project's profiles declare. Undefined if only those bring it. */
  readonly scopeWithoutProfiles?: LibraryScope;
}

interface Edge {
  readonly request: Request;
  /** Undefined for a dependency of the project itself. */
  readonly from?: Node;
  /** Whether the project manages its scope, which then does not depend on that of `from`. */
  readonly hasManagedScope?: boolean;
}

interface Node extends Pick<Edge, 'request' | 'from'> {
  readonly descriptor: Descriptor;
  readonly exclusions: readonly string[];
  readonly children: Node[];
}

/** From the narrowest to the widest. */
const SCOPES: readonly LibraryScope[] = ['test', 'provided', 'runtime', 'compile'];

/** Archives that hold their dependencies themselves. */
const SELF_CONTAINED = ['war', 'ear', 'rar', 'par'];

const MAX_RELOCATIONS = 8;
const MAX_WALKS = 12;

/** The class path that Maven 3 makes of a project's own dependencies, in its order. */
export function resolveNearest(requests: readonly Request[], project: Management, catalogue: Catalogue): Resolved[] {
  // A range binds the whole tree, and the tree decides which ranges there are, so it is walked until they agree.
  let tree = new Tree(requests, project, catalogue, new Map());
  for (let walks = 1; walks < MAX_WALKS && !tree.isSettled(); walks++) {
    tree = new Tree(requests, project, catalogue, tree.ranges);
  }
  const scopes = tree.scopes(() => true);
  const withoutProfiles = tree.hasProfiles ? tree.scopes(({ request }) => !request.isInProfile) : scopes;
  const inOrder: Node[] = [];
  const visit = (node: Node): void => {
    inOrder.push(node);
    node.children.forEach(visit);
  };
  tree.roots.forEach(visit);
  return inOrder.map((node) => ({
    request: node.request,
    descriptor: node.descriptor,
    scope: scopes.get(node) ?? 'test',
    scopeWithoutProfiles: withoutProfiles.get(node),
  }));
}

/** One walk of the dependencies, level by level. The first to ask for a library decides its version. */
class Tree {
  readonly roots: Node[] = [];
  /** The ranges that this walk has met, by library. */
  readonly ranges = new Map<string, string[]>();
  private readonly winners = new Map<string, Node>();
  /** Every request for a library, also those that lost, since they can widen its scope. */
  private readonly edges = new Map<string, Edge[]>();

  constructor(
    requests: readonly Request[],
    private readonly project: Management,
    private readonly catalogue: Catalogue,
    private readonly earlierRanges: ReadonlyMap<string, readonly string[]>,
  ) {
    for (const request of requests) this.follow(request);
    for (const node of this.winners.values()) {
      if (SELF_CONTAINED.includes(node.request.extension)) continue;
      for (const request of node.descriptor.requests) this.follow(request, node);
    }
  }

  get hasProfiles(): boolean {
    return [...this.edges.values()].some((edges) => edges.some(({ request }) => request.isInProfile));
  }

  isSettled(): boolean {
    const meetsEarlier = [...this.earlierRanges].every(([key, all]) =>
      all.every((one) => this.ranges.get(key)?.includes(one)),
    );
    const fitsAll = [...this.ranges.keys()].every((key) =>
      this.fits(key, this.winners.get(key)?.request.version ?? ''),
    );
    return meetsEarlier && fitsAll;
  }

  /** The project's own scope for a library stands. Any other has the widest that a request for it gives. */
  scopes(counts: (edge: Edge) => boolean): Map<Node, LibraryScope> {
    const scopes = new Map<Node, LibraryScope>();
    const rankOf = ({ request, from, hasManagedScope }: Edge): number => {
      const own =
        request.scope === 'system' ? 'provided' : (SCOPES.find((scope) => scope === request.scope) ?? 'runtime');
      const above = from ? scopes.get(from) : 'compile';
      return above ? SCOPES.indexOf(above === 'compile' || hasManagedScope ? own : above) : -1;
    };
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const [key, node] of this.winners) {
        const edges = (this.edges.get(key) ?? []).filter(counts);
        const own = edges.find(({ from }) => !from);
        const scope = SCOPES[Math.max(...(own ? [own] : edges).map(rankOf))];
        if (!scope || scope === scopes.get(node)) continue;
        scopes.set(node, scope);
        hasChanged = true;
      }
    }
    return scopes;
  }

  private follow(written: Request, from?: Node, relocations = 0, keepsVersion = false): void {
    if (from && isExcluded(written.id, from.exclusions)) return;
    const edge = this.managed(written, from, keepsVersion);
    const { key, version: asked } = edge.request;
    if (isRange(asked)) append(this.ranges, key, asked);
    const version = this.versionFor(edge.request);
    const request = version === asked ? edge.request : { ...edge.request, version };
    const rival = this.winners.get(key);
    // After a relocation one POM can ask for a library twice, and then the higher version wins.
    const beatsRival = !rival || (rival.from === from && compareVersions(request.version, rival.request.version) > 0);
    if (!beatsRival || !this.fits(key, request.version)) return append(this.edges, key, edge);

    const descriptor = this.catalogue.describe(request);
    const { relocation } = descriptor;
    if (relocation && relocations < MAX_RELOCATIONS) {
      const moved = { ...request, ...relocation, id: `${relocation.group}:${relocation.artifact}` };
      return this.follow({ ...moved, key: keyOf(moved) }, from, relocations + 1, moved.id === request.id);
    }
    const exclusions = [...(from?.exclusions ?? []), ...request.exclusions];
    const node = { request, from, descriptor, exclusions, children: [] };
    append(this.edges, key, edge);
    const siblings = from?.children ?? this.roots;
    if (rival) siblings.splice(siblings.indexOf(rival), 1);
    siblings.push(node);
    this.winners.delete(key);
    this.winners.set(key, node);
  }

  /** The project's management overrides what libraries ask for, and only adds exclusions to its own dependencies. */
  private managed(request: Request, from: Node | undefined, keepsVersion: boolean): Edge {
    const managed = this.project.entryFor(request.key);
    if (!managed) return { request, from };
    const { entry, owner } = managed;
    const exclusions = [...request.exclusions, ...entry.exclusions.map((text) => owner.fill(text))];
    if (!from) return { request: { ...request, exclusions } };
    const scope = owner.fill(entry.scope);
    const version = (!keepsVersion && owner.fill(entry.version)) || request.version;
    const systemPath = owner.fill(entry.systemPath) ?? request.systemPath;
    return {
      request: { ...request, version, scope: scope || request.scope, systemPath, exclusions },
      from,
      hasManagedScope: Boolean(scope),
    };
  }

  /** As written if no version that is known here will do. */
  private versionFor(request: Request): string {
    const { key, version } = request;
    if (!isRange(version) && version !== 'LATEST' && version !== 'RELEASE') return version;
    const candidates = this.catalogue
      .versionsOf(request)
      .filter((candidate) => this.fits(key, candidate) && (version !== 'RELEASE' || !candidate.endsWith('SNAPSHOT')));
    return highestVersion(candidates) ?? version;
  }

  private fits(key: string, version: string): boolean {
    const ranges = [...(this.earlierRanges.get(key) ?? []), ...(this.ranges.get(key) ?? [])];
    // A range that is left as written has no version here, and is reported as missing.
    return isRange(version) || ranges.every((range) => isInRange(version, range));
  }
}
