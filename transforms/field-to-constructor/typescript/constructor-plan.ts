import { borrow } from '../../../src/typescript/edit/borrow';
import { isIgnored } from '../../../src/typescript/edit/comments';
import { declares, type NewImport } from '../../../src/typescript/edit/imports';
import type { ConstructorFacts, ParameterFacts } from '../../../src/typescript/syntax/facts';
import type { Model } from '../../../src/typescript/wiring/model';
import { isRefusal, locationOf, type ProjectClass, type Refusal, refuse } from '../../../src/typescript/wiring/types';
import { type Candidate, nameObstacle } from './candidates';
import { asSeenFrom, existingParameter, extended, movedParameter, type Parameter } from './parameters';

/** A class's constructor after the rewrite. */
export interface ConstructorPlan {
  readonly owner: ProjectClass;
  /** What `new` takes, whether the class declares or inherits it. A refusal if that cannot be known or repeated. */
  readonly signature: readonly Parameter[] | Refusal;
  /** The positions at which this class or a base has a decorated parameter, before or after the rewrite. */
  readonly decoratedAt: ReadonlySet<number>;
  /** The most parameters that the container fills in this class's constructor or a base's. */
  readonly injected: number;
  /** Undefined when the class's text stays as it is. */
  readonly edit?: ConstructorEdit;
}

export interface ConstructorEdit {
  readonly parameters: readonly Parameter[];
  readonly moved: ReadonlyMap<Parameter, Candidate>;
  /** The base class's signature. */
  readonly inherited: readonly Parameter[];
  /** Those of its parameters that this class now takes only to pass them on. */
  readonly forwarded: readonly Parameter[];
  readonly imports: readonly NewImport[];
}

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
): ConstructorPlan | Refusal {
  const { ctor } = owner;
  const inherited = inheritedSignature(owner, base, model);
  const existing = ctor?.parameters.map((slot) => existingParameter(slot, owner, model));
  const handedDown = isRefusal(inherited) ? [] : inherited.filter(({ isNew }) => isNew);
  const planOf = (signature: ConstructorPlan['signature'], edit?: ConstructorEdit): ConstructorPlan => {
    const decoratedAt = new Set(base?.decoratedAt);
    for (const list of [existing ?? [], edit?.parameters ?? []]) {
      list.forEach(({ decorators }, position) => decorators.length > 0 && decoratedAt.add(position));
    }
    const injected = Math.max(base?.injected ?? 0, countInjected(edit?.parameters ?? existing ?? []));
    return { owner, signature, decoratedAt, injected, edit };
  };
  if (moving.length === 0 && (ctor ? handedDown.length === 0 : !mustDeclare)) {
    return planOf(ctor?.isOverloaded ? overloaded(owner, ctor) : (existing ?? inherited));
  }
  if (isIgnored(owner)) return refuse('ignored', `${owner.name} has a beanshift-ignore comment.`, locationOf(owner));
  if (!ctor && isRefusal(inherited)) return inherited;

  const baseSignature = isRefusal(inherited) ? [] : inherited;
  const forwarded = ctor ? handedDown : worthForwarding(owner, baseSignature, model);
  const moved = new Map(moving.map((candidate) => [movedParameter(candidate, model), candidate]));
  const parameters = existing
    ? extended(existing, [...forwarded, ...moved.keys()])
    : extended(forwarded, [...moved.keys()]);
  const imports = importsFor(forwarded, owner, model);
  if (isRefusal(imports)) return imports;
  const obstacle =
    (ctor && shapeObstacle(owner, ctor, forwarded.length > 0, model)) ??
    forwardingObstacle(owner, forwarded, parameters, model) ??
    positionObstacle(owner, existing, parameters, base, ownProperties(owner, model) - moving.length);
  return obstacle ?? planOf(parameters, { parameters, moved, inherited: baseSignature, forwarded, imports });
}

function inheritedSignature(
  owner: ProjectClass,
  base: ConstructorPlan | undefined,
  model: Model,
): ConstructorPlan['signature'] {
  if (base)
    return isRefusal(base.signature) ? base.signature : base.signature.map((one) => asSeenFrom(owner, base.owner, one));
  if (!model.hierarchy.hasForeignBase(owner)) return [];
  const message = `${owner.name} extends ${owner.heritage!.text.replace(/\s+/g, ' ')}, whose constructor may need arguments.`;
  return refuse('unknown-base', message, locationOf(owner));
}

/** An optional parameter that the container leaves empty is not repeated, unless a subclass passes arguments. */
function worthForwarding(owner: ProjectClass, inherited: readonly Parameter[], model: Model): readonly Parameter[] {
  const isPassed = model.hierarchy.familyFrom(owner).some(({ ctor }) => ctor && ctor.superCall?.args.length !== 0);
  return inherited.filter(({ isOmissible, injectedBy }) => isPassed || !isOmissible || injectedBy !== 'nothing');
}

function countInjected(parameters: readonly Parameter[]): number {
  return parameters.filter(({ injectedBy }) => injectedBy !== 'nothing').length;
}

/** How many properties the class injects that its base classes do not. */
function ownProperties(owner: ProjectClass, model: Model): number {
  const namesIn = (one: ProjectClass): string[] => model.membersOf(one).map(({ slot }) => slot.name);
  const inherited = new Set(model.hierarchy.ancestorsOf(owner).flatMap(namesIn));
  return namesIn(owner).filter((name) => !inherited.has(name)).length;
}

function overloaded(owner: ProjectClass, ctor: ConstructorFacts): Refusal {
  return refuse('several-constructors', `The constructor of ${owner.name} has overloads.`, locationOf(owner, ctor));
}

function shapeObstacle(
  owner: ProjectClass,
  ctor: ConstructorFacts,
  passesOn: boolean,
  model: Model,
): Refusal | undefined {
  if (ctor.isOverloaded) return overloaded(owner, ctor);
  const isIdle = (slot: ParameterFacts): boolean =>
    slot.decorators.length === 0 && !model.pointsOf(owner).some((point) => point.slot === slot);
  const causes: [unknown, string][] = [
    [ctor.parameters.some(({ isRest }) => isRest), 'has a rest parameter'],
    [ctor.usesArguments, 'reads arguments'],
    [owner.heritage && !ctor.superCall, 'does not call super(...) as a statement of its own'],
    [passesOn && ctor.superCall?.hasSpread, 'spreads its arguments into super(...)'],
    [ctor.parameters.some(isIdle), 'has a parameter that nothing injects today'],
  ];
  const cause = causes.find(([holds]) => holds)?.[1];
  return cause
    ? refuse('constructor-shape', `The constructor of ${owner.name} ${cause}.`, locationOf(owner, ctor))
    : undefined;
}

function forwardingObstacle(
  owner: ProjectClass,
  forwarded: readonly Parameter[],
  parameters: readonly Parameter[],
  model: Model,
): Refusal | undefined {
  const [container] = [owner, ...model.hierarchy.ancestorsOf(owner)].flatMap(
    (one) => model.pointsOf(one)[0]?.container ?? [],
  );
  const hasMetadata = owner.decorators.length > 0 || parameters.some(({ decorators }) => decorators.length > 0);
  const injectsBare = container?.injectsBareParameters === 'in-beans' ? !!model.beanOf(owner) : hasMetadata;
  for (const parameter of forwarded) {
    const { name, declaredIn } = parameter;
    const at = locationOf(declaredIn, declaredIn.ctor);
    const isInherited = parameter.injectedBy === 'nothing' || container?.inheritsInjection?.(owner, model) !== false;
    if (!parameter.isRepeatable || !(injectsBare || parameter.decorators.length > 0) || !isInherited) {
      const subject = name ? `the parameter ${name}` : 'a parameter';
      return refuse(
        'constructor-shape',
        `${owner.name} cannot repeat ${subject} of ${declaredIn.name} to the same effect.`,
        at,
      );
    }
    if (parameters.some((other) => other !== parameter && other.name === name)) {
      return refuse(
        'name-clash',
        `${owner.name} and ${declaredIn.name} would both have a parameter called ${name}.`,
        at,
      );
    }
    const hidden = nameObstacle(name, owner);
    if (hidden) return hidden;
  }
  return undefined;
}

/** Containers apply a base class's parameter decorators, by position, to a subclass's undecorated parameters. */
function positionObstacle(
  owner: ProjectClass,
  existing: readonly Parameter[] | undefined,
  parameters: readonly Parameter[],
  base: ConstructorPlan | undefined,
  propertiesLeft: number,
): Refusal | undefined {
  if (!base) return undefined;
  const isExposed = ({ decorators }: Parameter, at: number): boolean =>
    decorators.length === 0 && base.decoratedAt.has(at);
  // InversifyJS 6 lends them to a constructor that has none of its own, and counts on as many dependencies.
  const losesCount =
    (existing ?? (isRefusal(base.signature) ? [] : base.signature)).every(
      ({ decorators }) => decorators.length === 0,
    ) && countInjected(parameters) + propertiesLeft < base.injected;
  if (!losesCount && !existing?.some(isExposed) && !parameters.some(isExposed)) return undefined;
  const message = `The decorators of a base class's parameters could take effect on those of ${owner.name}.`;
  return refuse('constructor-shape', message, locationOf(owner, owner.ctor));
}

function importsFor(forwarded: readonly Parameter[], owner: ProjectClass, model: Model): NewImport[] | Refusal {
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
        return refuse(declares(owner.file, need.name) ? 'name-clash' : 'constructor-shape', message, locationOf(owner));
      }
      imports.push(...found);
    }
  }
  return imports;
}
