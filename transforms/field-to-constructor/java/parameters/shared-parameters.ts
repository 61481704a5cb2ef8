import { isReassigned } from '../../../../src/jvm/bodies/statements';
import { isAssignable } from '../../../../src/jvm/symbols/assignability';
import type { JvmType, MethodSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { printType } from '../../../../src/jvm/symbols/types';
import type { Bean } from '../../../../src/spring/beans/bean';
import type { Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { divergenceAnywhere } from '../../../../src/spring/test-contexts/divergence';
import type { Comparison } from '../../../../src/spring/resolution/divergence';
import { isResolvable, type Lookup } from '../../../../src/spring/resolution/lookup';
import { possibleChoices } from '../../../../src/spring/resolution/possible-choices';
import { dependencyGraphs } from '../../../../src/spring/wiring/dependency-graph';
import { type Injection, injectionsOf, type Wiring, wiringsWith } from '../../../../src/spring/wiring/injections';
import type { Move } from '../members/moves';

/** A move that needs an argument, with its type as the class that is being planned sees it. */
export interface Need {
  readonly move: Move;
  readonly type: JvmType;
}

/** A constructor or a `@Bean` method whose parameters may each serve several fields. */
export interface Receiver {
  /** The class that is built, and the subclasses that are built through it. */
  readonly classes: () => Iterable<TypeSymbol>;
  readonly isFor: (bean: Bean) => boolean;
  /** The parameters that it has today and that may serve. */
  readonly existing: readonly Point[];
  /** The point at which Spring supplies what one of those gets for a bean, if that is known. */
  readonly originOf: (parameter: Point, bean: Bean) => Point | undefined;
  readonly method?: MethodSymbol;
  /** Whether `need` may take the parameter of `other`. An existing parameter is undefined. */
  readonly mayShare: (need: Need, other: Need | undefined) => boolean;
}

interface Built {
  readonly wiring: Wiring;
  readonly heir: TypeSymbol;
  readonly bean: Bean;
}

/**
 * For each need that can do without a parameter of its own, the existing one or the other need that gets the same
 * object. Of two needs that could serve each other, the earlier keeps its parameter.
 */
export function sharedParameters(
  codebase: Codebase,
  needs: readonly Need[],
  receiver: Receiver,
  { assumeUnique }: Comparison,
): Map<Move, Point | Need> {
  let built: Built[] | undefined;
  const serves = (point: Point, type: JvmType, need: Need, lookupIn: (one: Built) => Lookup | undefined): boolean => {
    const wanted = need.move.point;
    if (!isSubtype(codebase, type, need.type) || !askAlike(codebase, point, wanted)) return false;
    built ??= builtBy(codebase, receiver);
    const getsTheSame = (one: Built): boolean => {
      const [own, offered] = [one.wiring.lookupIn(wanted, one.heir, one.bean), lookupIn(one)];
      return !!offered && givesOneObject(codebase, offered) && !divergenceAnywhere(own, offered, { assumeUnique });
    };
    return built.length > 0 && built.every(getsTheSame);
  };
  const existingServes = (point: Point, need: Need): boolean =>
    receiver.mayShare(need, undefined) &&
    serves(point, point.variable.type, need, (one) => {
      const origin = receiver.originOf(point, one.bean);
      return origin && askAlike(codebase, origin, need.move.point)
        ? injectionIn(codebase, origin, one)?.lookup
        : undefined;
    }) &&
    !isReassigned(receiver.method?.body, point.variable);
  const otherServes = (other: Need, need: Need): boolean =>
    receiver.mayShare(need, other) &&
    serves(other.move.point, other.type, need, ({ wiring, heir, bean }) =>
      wiring.lookupIn(other.move.point, heir, bean),
    );

  const sources = new Map<Move, Point | Need>();
  for (const need of needs.toReversed()) {
    const source =
      receiver.existing.find((point) => existingServes(point, need)) ??
      needs.find((other) => other !== need && !sources.has(other.move) && otherServes(other, need));
    if (!source) continue;
    for (const [move, earlier] of sources) if (earlier === need) sources.set(move, source);
    sources.set(need.move, source);
  }
  return sources;
}

function builtBy(codebase: Codebase, { classes, isFor }: Receiver): Built[] {
  return [...classes()].flatMap((heir) =>
    wiringsWith(codebase, heir).flatMap((wiring) =>
      wiring
        .beansOf(heir)
        .filter(isFor)
        .map((bean) => ({ wiring, heir, bean })),
    ),
  );
}

function injectionIn(codebase: Codebase, point: Point, { wiring, bean }: Built): Injection | undefined {
  return injectionsOf(codebase, point).find(
    ({ lookup }) => lookup.application === wiring.application && lookup.bean === bean,
  );
}

/** A type variable or a raw type fits more than a compiler would accept without a warning. */
function isSubtype({ hierarchy }: Codebase, from: JvmType, to: JvmType): boolean {
  if (printType(from) === printType(to)) return true;
  const mayBeBelow = from.kind === 'class' && to.kind === 'class' && !!from.declaration;
  return mayBeBelow && isAssignable(hierarchy, from, to) === 'yes';
}

/** A point on a cycle may yet be made lazy. */
function askAlike(codebase: Codebase, ...points: [Point, Point]): boolean {
  const [{ request: left }, { request: right }] = points;
  return (
    left.isRequired === right.isRequired &&
    left.isLazy === right.isLazy &&
    points.every((point) => point.request.mode !== 'value' && !codebase.once(pointsOnCycles).has(point))
  );
}

function pointsOnCycles(codebase: Codebase): Set<Point | undefined> {
  return new Set(codebase.once(dependencyGraphs).flatMap(({ cyclic }) => cyclic.map((edge) => edge.injection?.point)));
}

/** Each point gets its own collection or prototype. A factory bean or a library may make a new object each time too. */
function givesOneObject({ libraries }: Codebase, lookup: Lookup): boolean {
  const { shape } = lookup;
  const { beans, failures } = possibleChoices(lookup);
  const isSingleton = ({ isPrototype, origin, makers, factory }: Bean): boolean =>
    !isPrototype && origin !== 'possible' && (makers.length === 0 || !!factory);
  if (shape.gathers || !beans.every(isSingleton)) return false;
  const { element } = shape;
  const isOurs = element.kind === 'class' && (!!element.declaration || (beans.length > 0 && failures.length === 0));
  return isOurs || isResolvable(shape) || (element.kind === 'class' && libraries.that('singletons').has(element));
}
