import type { PhaseRequest } from '../../../src/plan/project';
import type { Model } from '../../../src/typescript/wiring/model';
import {
  isRefusal,
  locationOf,
  type MemberPoint,
  type ProjectClass,
  type Refusal,
  refuse,
} from '../../../src/typescript/wiring/types';
import type { Candidate, Candidates, Verdicts } from './candidates';
import { type ConstructorPlan, planConstructor } from './constructor-plan';

export interface FamilyPlan {
  /** Each class after its base. */
  readonly plans: readonly ConstructorPlan[];
  readonly refused: readonly (readonly [MemberPoint, Refusal])[];
}

/**
 * Plans a class and all that extend it, from the top down. A base class migrates only if every subclass can pass its
 * parameters on and still take its own, so that the base never migrates at a subclass's cost.
 */
export class Family {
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

  plan(): FamilyPlan {
    const refused = this.members.flatMap((member) => this.verdicts.get(member)!.refused);
    const refuseAll = (moving: readonly Candidate[], refusal: Refusal): void => {
      for (const { point } of moving) refused.push([point, refusal]);
    };
    for (const owner of this.members) {
      const base = this.plans.get(this.model.hierarchy.baseOf(owner));
      const moving = this.request.canEdit(owner.file.path) ? this.candidatesOf(owner) : [];
      let plan = moving.length > 0 ? this.attempt(owner, moving, base) : undefined;
      if (plan && isRefusal(plan)) refuseAll(moving, plan);
      if (!plan || isRefusal(plan)) plan = planConstructor(owner, [], base, this.model);
      if (isRefusal(plan)) {
        for (const { edit } of this.plans.values()) refuseAll([...(edit?.moved.values() ?? [])], heldBack(owner, plan));
        const reported = new Set(refused.map(([point]) => point));
        const rest = this.members.flatMap((member) => this.candidatesOf(member));
        refuseAll(
          rest.filter(({ point }) => !reported.has(point)),
          heldBack(owner, plan),
        );
        return { plans: [], refused };
      }
      this.plans.set(owner, plan);
    }
    return { plans: [...this.plans.values()], refused };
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
  ): ConstructorPlan | Refusal {
    const plan = this.signatureObstacle(owner) ?? planConstructor(owner, moving, base, this.model);
    if (isRefusal(plan)) return plan;
    const below = this.model.hierarchy.familyFrom(owner).slice(1);
    const count = plan.edit!.parameters.length;
    const { maxInherited } = this.request.options;
    const burdened = below.find((subclass) => this.declaresConstructor(subclass));
    if (burdened && count > maxInherited) {
      const message = `${burdened.name} would have to pass ${count} parameters on to ${owner.name}, and the limit is ${maxInherited}.`;
      return refuse('base-class-limit', message, locationOf(burdened));
    }
    return this.subclassObstacle(plan, below, moving[0]!.point) ?? plan;
  }

  /** What relies on the signature that the class has today. */
  private signatureObstacle(owner: ProjectClass): Refusal | undefined {
    const [suspect] = this.model.hierarchy.possibleSubclassesOf(owner);
    const message = `${suspect?.name} may extend ${owner.name} in a way that cannot be followed.`;
    return this.model.creations.obstacleFor(owner) ?? (suspect && refuse('subclass', message, locationOf(suspect)));
  }

  private subclassObstacle(
    plan: ConstructorPlan,
    below: readonly ProjectClass[],
    { container }: MemberPoint,
  ): Refusal | undefined {
    const trial = new Map<ProjectClass | undefined, ConstructorPlan>([[plan.owner, plan]]);
    for (const subclass of below) {
      const inUse = this.signatureObstacle(subclass);
      if (inUse) return inUse;
      const at = locationOf(subclass);
      if (container.inheritsInjection?.(subclass, this.model) === false) {
        return refuse('subclass', `${subclass.name} does not inherit all that ${plan.owner.name} injects.`, at);
      }
      // Also if it has no constructor yet: another run, or another jscodeshift worker, may be giving it one.
      const declares = this.declaresConstructor(subclass);
      if (declares && !this.request.canEdit(subclass.file.path)) {
        return refuse('excluded-file', `${subclass.name} in ${subclass.file.path} would have to pass it on.`, at);
      }
      const next = planConstructor(
        subclass,
        [],
        trial.get(this.model.hierarchy.baseOf(subclass)),
        this.model,
        declares,
      );
      if (isRefusal(next)) return heldBack(subclass, next);
      trial.set(subclass, next);
    }
    return undefined;
  }
}

function heldBack(subclass: ProjectClass, { message, culprit }: Refusal): Refusal {
  return refuse('subclass', message, culprit ?? locationOf(subclass));
}
