import type { Container, Model } from '../../../src/typescript/model/model';
import { newObstacle, type Obstacle } from '../../../src/typescript/symbols/obstacle';
import { locationOf, type ProjectClass } from '../../../src/typescript/symbols/project-class';
import type { ConstructorFacts, ParameterFacts } from '../../../src/typescript/syntax/facts';
import { isJavaScript } from '../../../src/typescript/syntax/file-kinds';
import { nameObstacle } from './candidates';
import { parameterDecoratorObstacle } from './compiler-obstacles';
import { countInjected, type Parameter } from './parameters';
import type { ConstructorEdit, ConstructorPlan } from './planned-constructor';

/** Why a class cannot have the constructor that was planned for it, if it cannot. */
export function constructorObstacle(
  owner: ProjectClass,
  edit: ConstructorEdit,
  base: ConstructorPlan | undefined,
  model: Model,
): Obstacle | undefined {
  const lineage = [owner, ...model.hierarchy.ancestorsOf(owner)];
  const { container } = lineage
    .flatMap((one) => model.pointsOf(one))
    .find((point) => point.container.id !== 'unknown')!;
  return (
    (owner.ctor && shapeObstacle(owner, owner.ctor, edit, model)) ??
    forwardingObstacle(owner, edit, container, model) ??
    countingObstacle(owner, edit, container, model) ??
    (base && positionObstacle(owner, edit, base, container, model))
  );
}

export function overloaded(owner: ProjectClass, ctor: ConstructorFacts): Obstacle {
  return newObstacle(
    'several-constructors',
    `The constructor of ${owner.name} has overloads.`,
    locationOf(owner, ctor),
  );
}

function misshapen(owner: ProjectClass, cause: string): Obstacle {
  return newObstacle('constructor-shape', `The constructor of ${owner.name} ${cause}.`, locationOf(owner, owner.ctor));
}

function isBare({ decorators }: Parameter | ParameterFacts): boolean {
  return decorators.length === 0;
}

function shapeObstacle(
  owner: ProjectClass,
  ctor: ConstructorFacts,
  { forwarded, moved }: ConstructorEdit,
  model: Model,
): Obstacle | undefined {
  if (ctor.isOverloaded) return overloaded(owner, ctor);
  const isIdle = (variable: ParameterFacts): boolean =>
    isBare(variable) && !model.pointsOf(owner).some((point) => point.variable === variable);
  const inDefaults = [...moved.values()].flatMap(({ point }) => point.variable.initializer?.names ?? []);
  const hiding = inDefaults.find((name) => ctor.parameters.some(({ bound }) => bound.includes(name)));
  const causes: [unknown, string][] = [
    [hiding, `has a parameter that would hide the ${hiding} in a property's default`],
    [ctor.parameters.some(({ isRest }) => isRest), 'has a rest parameter'],
    [ctor.usesArguments, 'reads arguments'],
    [ctor.returnsOther, 'returns another object, whose properties are the ones injected'],
    [owner.heritage && !ctor.superCall, 'does not call super(...) as a statement of its own'],
    [forwarded.length > 0 && ctor.superCall?.hasSpread, 'spreads its arguments into super(...)'],
    [ctor.parameters.some(isIdle), 'has a parameter that nothing injects today'],
  ];
  const cause = causes.find(([holds]) => holds)?.[1];
  return cause ? misshapen(owner, cause) : undefined;
}

function forwardingObstacle(
  owner: ProjectClass,
  { forwarded, parameters }: ConstructorEdit,
  container: Container,
  model: Model,
): Obstacle | undefined {
  const hasMetadata = owner.decorators.length > 0 || !parameters.every(isBare);
  const injectsBare = container.injectsBareParameters === 'in-beans' ? !!model.beanOf(owner) : hasMetadata;
  const lineage = [owner, ...model.hierarchy.ancestorsOf(owner)];
  const inherits = (subclass: ProjectClass): boolean => container.inheritsInjection?.(subclass, model) !== false;
  for (const parameter of forwarded) {
    const { name, declaredIn, injectedBy, isRepeatable } = parameter;
    const at = locationOf(declaredIn, declaredIn.ctor);
    const isInherited = injectedBy === 'nothing' || lineage.slice(0, lineage.indexOf(declaredIn)).every(inherits);
    // JavaScript cannot have the parameter's type, and TypeScript would lack one.
    const isSameLanguage = isJavaScript(owner.file.path) === isJavaScript(declaredIn.file.path);
    if (!isRepeatable || !isInherited || !isSameLanguage || (isBare(parameter) && !injectsBare)) {
      const message = `${owner.name} cannot repeat ${name || 'a parameter'} of ${declaredIn.name} to the same effect.`;
      return newObstacle('constructor-shape', message, at);
    }
    if (parameters.some((other) => other !== parameter && other.name === name)) {
      return newObstacle(
        'name-clash',
        `${owner.name} and ${declaredIn.name} both have a parameter called ${name}.`,
        at,
      );
    }
    const hidden = nameObstacle(name, owner);
    if (hidden) return hidden;
  }
  return forwarded.every(isBare) ? undefined : parameterDecoratorObstacle(owner, container, model);
}

/** A default, or a subclass without a constructor, makes `length` too small, and the decorators are counted instead. */
function countingObstacle(
  owner: ProjectClass,
  { parameters, moved }: ConstructorEdit,
  container: Container,
  model: Model,
): Obstacle | undefined {
  if (!parameters.some(isBare) || !container.miscountsParameters?.(owner, model)) return undefined;
  const defaults = [...(owner.ctor?.parameters ?? []), ...[...moved.values()].map(({ point }) => point.variable)];
  const isShort = defaults.some(({ initializer }) => initializer) || model.hierarchy.childrenOf(owner).length > 0;
  return isShort
    ? misshapen(owner, `would mix parameters with and without decorators, which ${container.title} may miscount`)
    : undefined;
}

/** Containers apply a base class's parameter decorators, by position, where a subclass has none of its own. */
function positionObstacle(
  owner: ProjectClass,
  { existing, inherited, forwarded, parameters, moved }: ConstructorEdit,
  base: ConstructorPlan,
  container: Container,
  model: Model,
): Obstacle | undefined {
  const isExposed =
    existing?.some((parameter, at) => isBare(parameter) && base.decoratedAt.before.has(at)) ||
    parameters.some((parameter, at) => isBare(parameter) && base.decoratedAt.after.has(at));
  // InversifyJS 6 wants as many dependencies as the base has, which lent decorators or inherited properties made up.
  const dependencies = countInjected(parameters) + ownProperties(owner, model) - moved.size;
  const isCounted =
    (existing ?? inherited).every(isBare) ||
    (existing && forwarded.length > 0 && container.miscountsParameters?.(owner, model));
  const losesCount = isCounted && dependencies < base.injected;
  const needsOptional =
    container.demandsSurplusParameters &&
    existing &&
    inherited.some(({ isNew }) => !isNew) &&
    forwarded.some(({ decorators }) => /optional/i.test(decorators.join()));
  const isAffected = losesCount || needsOptional || isExposed;
  return isAffected ? misshapen(owner, "could be affected by the decorators of a base class's parameters") : undefined;
}

/** How many properties the class injects that its base classes do not. */
function ownProperties(owner: ProjectClass, model: Model): number {
  const namesIn = (one: ProjectClass): string[] =>
    model
      .membersOf(one)
      .filter(({ container }) => container.id !== 'unknown')
      .map(({ variable }) => variable.name);
  const inherited = new Set(model.hierarchy.ancestorsOf(owner).flatMap(namesIn));
  return namesIn(owner).filter((name) => !inherited.has(name)).length;
}
