import type { CodemodOptions } from '../../../../src/config/options';
import { bareVariable, isReassigned } from '../../../../src/jvm/bodies/statements';
import { conventionsOf } from '../../../../src/jvm/style/conventions';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { substitute } from '../../../../src/jvm/symbols/types';
import type { Bean } from '../../../../src/spring/beans/bean';
import type { Constructor } from '../../../../src/spring/points/constructors';
import type { Point } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { beanMethodPoints, constructorPoints } from '../../../../src/spring/wiring/injections';
import { mapDefined, unique } from '../../../../src/support/collections';
import { capitalize } from '../../../../src/support/identifiers';
import type { BeanMethodSite, Callers } from '../classes/callers';
import { isBuiltByHand } from '../classes/class-obstacles';
import { isReadInConstructor } from '../members/construction-reads';
import { canBeFinal } from '../members/finality';
import type { Move } from '../members/moves';
import { mayBeGenerated } from './limits';
import { type Need, sharedParameters } from './shared-parameters';
import { type Addition, freeName, namesIn } from './signature';

/** What a class's constructor has to take. */
export interface Intake {
  readonly type: TypeSymbol;
  readonly constructor: Constructor;
  readonly inherited: readonly Addition[];
  readonly own: readonly Move[];
  readonly callers: Callers;
}

/** What the constructor passes on to its superclass, then its own. Those have the first claim to their names. */
export function constructorAdditions(
  codebase: Codebase,
  intake: Intake,
  options: CodemodOptions,
  shares: boolean,
): Addition[] {
  const { type, constructor } = intake;
  const own = intake.own.map((move) => ({ move, type: move.point.variable.type }));
  const inherited = intake.inherited
    .filter(({ sharedWith }) => !sharedWith)
    .map(({ move, type: above }) => ({ move, type: substitute(above, type.superclass!) }));
  const sources = shares ? constructorSources(codebase, intake, [...own, ...inherited], options) : new Map();
  for (const { move, sharedWith } of intake.inherited) {
    if (sharedWith) sources.set(move, sources.get(sharedWith) ?? inherited.find((need) => need.move === sharedWith));
  }

  const { declared, used } = namesIn(constructor.written);
  const taken = new Set([...declared, ...constructor.parameters.map(({ variable }) => variable.name)]);
  const { forbidsHiding } = conventionsOf(codebase).rulesFor(sourceOf(type).file);
  const avoidsFields = forbidsHiding && !mayBeGenerated(codebase, intake, options);
  const names = new Map<Move, string>();
  for (const { move } of own.filter((need) => !sources.has(need.move))) {
    // A lambda in the constructor would capture the parameter and miss later assignments of the field.
    if (isReadInConstructor(codebase, move) && !canBeFinal(codebase, move, () => false)) taken.add(move.field.name);
    names.set(move, avoidsFields ? nameUnlikeField(move, taken) : freeName(move, taken));
  }
  for (const name of [...used, ...(avoidsFields ? type.fields.map((field) => field.name) : [])]) taken.add(name);
  for (const { move } of inherited) if (!sources.has(move)) names.set(move, freeName(move, taken));

  const needs = new Map([...inherited, ...own].map((need) => [need.move, need]));
  return [...intake.inherited.map(({ move }) => move), ...intake.own].map((move) =>
    additionFor(move, sources.get(move) ?? needs.get(move)!, names),
  );
}

function nameUnlikeField(move: Move, taken: Set<string>): string {
  for (const { name } of move.member.owner.fields) taken.add(name);
  const name = `the${capitalize(move.field.name)}`;
  if (taken.has(name)) return freeName(move, taken);
  taken.add(name);
  return name;
}

function constructorSources(
  codebase: Codebase,
  { type, constructor, callers }: Intake,
  needs: readonly Need[],
  options: CodemodOptions,
): Map<Move, Point | Need> {
  const { hierarchy } = codebase;
  const isOwn = (need: Need | undefined): boolean => need?.move.member.owner === type;
  // A subclass, or the configuration of a test, may pass anything for a parameter that is there today.
  const hasKnownCallers = hierarchy.subclasses(type).length === 0 && callers.beanMethods.every(({ bean }) => bean);
  const existing = hasKnownCallers ? constructorPoints(codebase, type, constructor) : [];
  const originOf = (parameter: Point, bean: Bean): Point | undefined => {
    const site = callers.beanMethods.find(({ method }) => method === bean.factory);
    if (!site) return parameter;
    const passed = bareVariable(site.creation.arguments[existing.indexOf(parameter)]);
    const origin = beanMethodPoints(codebase, site.method).find(({ variable }) => variable === passed);
    return origin && !isReassigned(site.method.body, origin.variable) ? origin : undefined;
  };
  const sources = sharedParameters(
    codebase,
    needs,
    {
      classes: () => hierarchy.descendants(type),
      isFor: () => true,
      existing,
      originOf,
      method: constructor.written,
      // Two fields of one class keep a parameter each, as Lombok would give them.
      mayShare: (need, other) => !isOwn(need) || (other ? !isOwn(other) : !!constructor.written),
    },
    options,
  );
  // The test of a subclass may want the two fields to differ.
  const heirs = sources.size > 0 ? [...hierarchy.descendants(type)].slice(1) : [];
  return heirs.some((heir) => isBuiltByHand(codebase, heir)) ? new Map() : sources;
}

/** What a `@Bean` method needs in order to pass the new parameters of the constructor. */
export function beanMethodAdditions(
  codebase: Codebase,
  type: TypeSymbol,
  { method, bean }: BeanMethodSite,
  additions: readonly Addition[],
  options: CodemodOptions,
): Addition[] {
  const needs = additions.filter(({ sharedWith }) => !sharedWith);
  const sources = sharedParameters(
    codebase,
    needs,
    {
      classes: () => [type],
      isFor: ({ id }) => id === bean?.id,
      existing: beanMethodPoints(codebase, method),
      originOf: (parameter) => parameter,
      method,
      mayShare: () => true,
    },
    options,
  );
  const { used } = namesIn(method);
  const names = new Map(needs.filter(({ move }) => !sources.has(move)).map(({ move }) => [move, freeName(move, used)]));
  return needs.map((need) => additionFor(need.move, sources.get(need.move) ?? need, names));
}

function additionFor(move: Move, source: Point | Need, names: ReadonlyMap<Move, string>): Addition {
  if (!('move' in source)) return { move, name: source.variable.name, type: source.variable.type, sharedWith: move };
  const sharedWith = source.move === move ? undefined : source.move;
  return { move, name: names.get(source.move)!, type: source.type, sharedWith };
}

/** Those that get a parameter. One that serves several stands where the first of them would, and is created then. */
export function newParameters(additions: readonly Addition[]): Addition[] {
  const own = new Map(additions.filter(({ sharedWith }) => !sharedWith).map((addition) => [addition.move, addition]));
  return unique(mapDefined(additions, ({ move, sharedWith }) => own.get(sharedWith ?? move)));
}
