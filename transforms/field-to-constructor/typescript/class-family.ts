import type { PhaseRequest } from '../../../src/plan/project';
import { count } from '../../../src/support/words';
import type { MemberPoint, Model } from '../../../src/typescript/model/model';
import { isObstacle, newObstacle, type Obstacle } from '../../../src/typescript/symbols/obstacle';
import { locationOf, type ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { Candidate, Candidates, Verdicts } from './candidates';
import { planConstructor } from './constructor-plan';
import type { ConstructorPlan } from './planned-constructor';

export interface ClassFamilyPlan {
  /** Each class after its base. */
  readonly plans: readonly ConstructorPlan[];
  readonly skipped: readonly (readonly [MemberPoint, Obstacle])[];
}

/**
 * Plans a class and all that extend it, from the top down. A base class migrates only if every subclass can pass its
 * parameters on and still take its own, so that the base never migrates at a subclass's cost.
 */
export class ClassFamily {
  private readonly members: readonly ProjectClass[];
  private readonly verdicts: ReadonlyMap<ProjectClass, Verdicts>;
  private readonly plans = new Map<ProjectClass | undefined, ConstructorPlan>();

  constructor(
    root: ProjectClass,
    candidates: Candidates,
    private readonly model: Model,
    private readonly request: PhaseRequest,
  ) {
    this.members = model.hierarchy.familyFrom(root);
    this.verdicts = new Map(this.members.map((member) => [member, candidates.of(member)]));
  }

  plan(): ClassFamilyPlan {
    const skipped = this.members.flatMap((member) => this.verdicts.get(member)!.skipped);
    const skipAll = (moving: readonly Candidate[], obstacle: Obstacle): void => {
      for (const { point } of moving) skipped.push([point, obstacle]);
    };
    for (const owner of this.members) {
      const base = this.plans.get(this.model.hierarchy.baseOf(owner));
      const moving = this.request.canEdit(owner.file.path) ? this.candidatesOf(owner) : [];
      let plan = moving.length > 0 ? this.attempt(owner, moving, base) : undefined;
      if (plan && isObstacle(plan)) skipAll(moving, plan);
      if (!plan || isObstacle(plan)) plan = planConstructor(owner, [], base, this.model);
      if (isObstacle(plan)) {
        for (const { edit } of this.plans.values()) skipAll([...(edit?.moved.values() ?? [])], heldBack(owner, plan));
        const reported = new Set(skipped.map(([point]) => point));
        const rest = this.members.flatMap((member) => this.candidatesOf(member));
        skipAll(
          rest.filter(({ point }) => !reported.has(point)),
          heldBack(owner, plan),
        );
        return { plans: [], skipped };
      }
      this.plans.set(owner, plan);
    }
    return { plans: [...this.plans.values()], skipped };
  }

  private candidatesOf(owner: ProjectClass): readonly Candidate[] {
    return this.verdicts.get(owner)!.candidates;
  }

  /** It has a constructor, or would get one for its own properties. */
  private declaresConstructor(owner: ProjectClass): boolean {
    return owner.ctor !== undefined || this.candidatesOf(owner).length > 0;
  }

  private attempt(
    owner: ProjectClass,
    moving: readonly Candidate[],
    base: ConstructorPlan | undefined,
  ): ConstructorPlan | Obstacle {
    const plan = this.signatureObstacle(owner) ?? planConstructor(owner, moving, base, this.model);
    if (isObstacle(plan)) return plan;
    const excess = this.excessOf(plan);
    if (excess) return excess;
    const below = this.model.hierarchy.familyFrom(owner).slice(1);
    const size = plan.edit!.parameters.length;
    const { maxInherited } = this.request.options;
    const burdened = below.find((subclass) => this.declaresConstructor(subclass));
    if (burdened && size > maxInherited) {
      const message = `${burdened.name} would have to pass ${size} parameters on to ${owner.name}, and the limit is ${maxInherited}.`;
      return newObstacle('base-class-limit', message, locationOf(burdened));
    }
    return this.subclassObstacle(plan, below, moving[0]!.point) ?? plan;
  }

  private excessOf({ owner, edit }: ConstructorPlan): Obstacle | undefined {
    const { maxParameters = Infinity } = this.request.options;
    const size = edit?.parameters.length ?? 0;
    const message = `${owner.name} would get ${count(size, 'parameter')}, and the limit is ${maxParameters}.`;
    return size > maxParameters ? newObstacle('parameter-limit', message, locationOf(owner)) : undefined;
  }

  /** What relies on the signature that the class has today. */
  private signatureObstacle(owner: ProjectClass): Obstacle | undefined {
    const [suspect] = this.model.hierarchy.possibleSubclassesOf(owner);
    const message = `${suspect?.name} may extend ${owner.name} in a way that cannot be followed.`;
    return (
      this.model.callSites.obstacleFor(owner) ?? (suspect && newObstacle('subclass', message, locationOf(suspect)))
    );
  }

  private subclassObstacle(
    plan: ConstructorPlan,
    below: readonly ProjectClass[],
    { container }: MemberPoint,
  ): Obstacle | undefined {
    const trial = new Map<ProjectClass | undefined, ConstructorPlan>([[plan.owner, plan]]);
    for (const subclass of below) {
      const inUse = this.signatureObstacle(subclass);
      if (inUse) return inUse;
      const at = locationOf(subclass);
      if (container.inheritsInjection?.(subclass, this.model) === false) {
        return newObstacle('subclass', `${subclass.name} does not inherit all that ${plan.owner.name} injects.`, at);
      }
      // Also if it has no constructor yet: another run, or another jscodeshift worker, may be giving it one.
      const declares = this.declaresConstructor(subclass);
      if (declares && !this.request.canEdit(subclass.file.path)) {
        return newObstacle('excluded-file', `${subclass.name} in ${subclass.file.path} would have to pass it on.`, at);
      }
      const next = planConstructor(
        subclass,
        [],
        trial.get(this.model.hierarchy.baseOf(subclass)),
        this.model,
        declares,
      );
      if (isObstacle(next)) return heldBack(subclass, next);
      const excess = subclass.ctor && this.excessOf(next);
      if (excess) return excess;
      trial.set(subclass, next);
    }
    return undefined;
  }
}

function heldBack(subclass: ProjectClass, { message, culprit }: Obstacle): Obstacle {
  return newObstacle('subclass', message, culprit ?? locationOf(subclass));
}
