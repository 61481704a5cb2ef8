import type { CycleEdge } from '../../plan/project';
import { cached, unique } from '../../support/collections';
import { shortestPath, stronglyConnected } from '../../support/graph';
import { placeOf, type ProjectClass } from '../symbols/project-class';
import { injectedMembers } from './injected-members';
import type { InjectionPoint, Model } from './model';

/** Which classes depend on each other in a circle, through the points that `counts` accepts. */
export class Cycles {
  private readonly successors = new Map<ProjectClass, ProjectClass[]>();
  private readonly groups = new Map<ProjectClass, readonly ProjectClass[]>();

  constructor(
    private readonly model: Model,
    private readonly counts: (point: InjectionPoint) => boolean,
  ) {
    for (const group of stronglyConnected(model.classes, (owner) => this.dependenciesOf(owner))) {
      if (group.length === 1 && !this.dependenciesOf(group[0]!).includes(group[0]!)) continue;
      for (const member of group) this.groups.set(member, group);
    }
  }

  /** One closed path for each group of classes, from the class that comes first in the project. */
  all(): ProjectClass[][] {
    const seen = new Set<readonly ProjectClass[]>();
    return this.model.classes.flatMap((start) => {
      const group = this.groups.get(start);
      if (!group || seen.has(group)) return [];
      seen.add(group);
      return [
        this.closedPath(
          start,
          this.dependenciesOf(start).find((next) => this.groups.get(next) === group)!,
        )!,
      ];
    });
  }

  /** For each group of classes, in the order of `all`, the points that lead from one of them to another. */
  edges(): CycleEdge[][] {
    const groups = unique(
      this.model.classes.flatMap((owner) => (this.groups.has(owner) ? [this.groups.get(owner)!] : [])),
    );
    return groups.map((group) =>
      group.flatMap((owner) =>
        this.pointsOf(owner).flatMap(([member, point]) =>
          unique(this.targetsOf(point))
            .filter((target) => this.groups.get(target) === group)
            .map((target) => ({
              from: owner.name,
              to: target.name,
              at: placeOf(point),
              uses: this.usesOf(member, owner),
            })),
        ),
      ),
    );
  }

  includes(owner: ProjectClass): boolean {
    return this.groups.has(owner);
  }

  /** The two ends of a point, if it lies on a cycle in its own class or in one that inherits it. */
  linkOf(point: InjectionPoint): [ProjectClass, ProjectClass] | undefined {
    for (const holder of this.model.hierarchy.familyFrom(point.owner)) {
      const group = this.groups.get(holder);
      const target = group && this.targetsOf(point).find((one) => this.groups.get(one) === group);
      if (target) return [holder, target];
    }
    return undefined;
  }

  closedPath(start: ProjectClass, next: ProjectClass, limit?: number): ProjectClass[] | undefined {
    const back = shortestPath(next, start, (owner) => this.dependenciesOf(owner), limit);
    return back && [start, ...back];
  }

  private dependenciesOf(owner: ProjectClass): ProjectClass[] {
    return cached(this.successors, owner, () =>
      unique(this.pointsOf(owner).flatMap(([, point]) => this.targetsOf(point))),
    );
  }

  private pointsOf(owner: ProjectClass): [member: string, point: InjectionPoint][] {
    return [...injectedMembers(owner, this.model)].filter(([, point]) => this.counts(point));
  }

  /** In how many places a class and its bases read `this.member`. */
  private usesOf(member: string, owner: ProjectClass): number {
    return [owner, ...this.model.hierarchy.ancestorsOf(owner)]
      .flatMap(({ members }) => members.flatMap(({ accesses }) => accesses))
      .filter(({ name, kind }) => name === member && kind !== 'write').length;
  }

  private targetsOf(point: InjectionPoint): ProjectClass[] {
    const { chosen, isMulti } = this.model.answer(point);
    return isMulti || chosen.length === 1 ? chosen.flatMap(({ implementation }) => implementation ?? []) : [];
  }
}

export function namesAlong(path: readonly ProjectClass[]): string[] {
  return path.map(({ name }) => name);
}
