import { borrow } from '../../../src/typescript/edit/borrow';
import { isIgnored } from '../../../src/typescript/edit/comments';
import { declares, type NewImport } from '../../../src/typescript/edit/imports';
import type { Model } from '../../../src/typescript/model/model';
import { isObstacle, newObstacle, type Obstacle } from '../../../src/typescript/symbols/obstacle';
import { locationOf, type ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { Candidate } from './candidates';
import { constructorObstacle, overloaded } from './constructor-obstacles';
import { asSeenFrom, countInjected, existingParameter, extended, movedParameter, type Parameter } from './parameters';
import type { ConstructorEdit, ConstructorPlan } from './planned-constructor';

/**
 * Plans one class's constructor, given its base's. `mustDeclare` asks for a constructor even if nothing moves, to
 * find out whether the class could still get one.
 */
export function planConstructor(
  owner: ProjectClass,
  moving: readonly Candidate[],
  base: ConstructorPlan | undefined,
  model: Model,
  mustDeclare = false,
): ConstructorPlan | Obstacle {
  const { ctor } = owner;
  const inherited = inheritedSignature(owner, base, model);
  const existing = ctor?.parameters.map((variable) => existingParameter(variable, owner, model));
  const handedDown = isObstacle(inherited) ? [] : inherited.filter(({ isNew }) => isNew);
  const planOf = (signature: ConstructorPlan['signature'], edit?: ConstructorEdit): ConstructorPlan => {
    const decoratedAt = {
      before: withDecorated(base?.decoratedAt.before, existing),
      after: withDecorated(base?.decoratedAt.after, edit?.parameters ?? existing),
    };
    const injected = Math.max(base?.injected ?? 0, countInjected(edit?.parameters ?? existing ?? []));
    return { owner, signature, decoratedAt, injected, edit };
  };
  if (moving.length === 0 && (ctor ? handedDown.length === 0 : !mustDeclare)) {
    return planOf(ctor?.isOverloaded ? overloaded(owner, ctor) : (existing ?? inherited));
  }
  if (isIgnored(owner)) {
    return newObstacle('ignored', `${owner.name} has a beanshift-ignore comment.`, locationOf(owner));
  }
  if (!ctor && isObstacle(inherited)) return inherited;

  const baseSignature = isObstacle(inherited) ? [] : inherited;
  const forwarded = ctor ? handedDown : worthForwarding(owner, baseSignature, model);
  const moved = new Map(moving.map((candidate) => [movedParameter(candidate, model), candidate]));
  const parameters = existing
    ? extended(existing, [...forwarded, ...moved.keys()])
    : extended(forwarded, [...moved.keys()]);
  const imports = importsFor(forwarded, owner, model);
  if (isObstacle(imports)) return imports;
  const edit = { existing, parameters, moved, inherited: baseSignature, forwarded, imports };
  const obstacle = constructorObstacle(owner, edit, base, model);
  if (!obstacle) return planOf(parameters, edit);
  if (!existing || forwarded.length === 0) return obstacle;

  // In front, the base's parameters keep their positions, so that their decorators fall on no other parameter.
  const front = forwarded.filter(({ isOmissible }) => !isOmissible);
  const reordered = { ...edit, parameters: [...front, ...parameters.filter((one) => !front.includes(one))] };
  return constructorObstacle(owner, reordered, base, model) ? obstacle : planOf(reordered.parameters, reordered);
}

function withDecorated(positions: Iterable<number> = [], parameters: readonly Parameter[] = []): Set<number> {
  return new Set([...positions, ...parameters.flatMap(({ decorators }, at) => (decorators.length > 0 ? [at] : []))]);
}

function inheritedSignature(
  owner: ProjectClass,
  base: ConstructorPlan | undefined,
  model: Model,
): ConstructorPlan['signature'] {
  if (base) {
    const { signature } = base;
    return isObstacle(signature) ? signature : signature.map((one) => asSeenFrom(owner, base.owner, one));
  }
  if (!model.hierarchy.hasForeignBase(owner)) return [];
  const message = `${owner.name} extends ${owner.heritage!.text.replace(/\s+/g, ' ')}, whose constructor may need arguments.`;
  return newObstacle('unknown-base', message, locationOf(owner));
}

/** An optional parameter that the container leaves empty is not repeated, unless a subclass passes arguments. */
function worthForwarding(owner: ProjectClass, inherited: readonly Parameter[], model: Model): readonly Parameter[] {
  const isPassed = model.hierarchy.familyFrom(owner).some(({ ctor }) => ctor && ctor.superCall?.args.length !== 0);
  return inherited.filter(({ isOmissible, injectedBy }) => isPassed || !isOmissible || injectedBy !== 'nothing');
}

function importsFor(forwarded: readonly Parameter[], owner: ProjectClass, model: Model): NewImport[] | Obstacle {
  const imports: NewImport[] = [];
  for (const { needs, awaited, declaredIn } of forwarded) {
    for (const need of needs) {
      const coming = awaited.find(({ local }) => local === need.name);
      const home =
        coming && need.home !== owner.file
          ? { ...need.home, imports: new Map([...need.home.imports, [need.name, coming]]) }
          : need.home;
      const isOwnVariable = owner.typeParameters.includes(need.name);
      const found =
        isOwnVariable && need.home !== owner.file ? undefined : borrow({ ...need, home }, owner.file, model);
      if (!found) {
        const message = `${owner.name} would need ${need.name} as ${declaredIn.name} knows it, and cannot import it under that name.`;
        return newObstacle(
          declares(owner.file, need.name) ? 'name-clash' : 'constructor-shape',
          message,
          locationOf(owner),
        );
      }
      imports.push(...found);
    }
  }
  return imports;
}
