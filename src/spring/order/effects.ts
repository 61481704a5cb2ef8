import type { Frame } from '../../jvm/bodies/execution';
import { mayMean } from '../../jvm/bodies/usages';
import { hasModifier } from '../../jvm/symbols/declared';
import type { CodeNode, FieldSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { cached } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../project/codebase';
import { constructionFrames, framesOf } from '../wiring/start-up-reach';
import { type Access, accessesIn, type Use, useOf } from './accesses';
import { isInitializedBy } from './field-roles';

/** For each shared state that some code uses, one access for each way in which it does. */
export type Effects = ReadonlyMap<Access['state'], readonly Access[]>;

const NONE: Effects = new Map();

function including(known: Effects, accesses: Iterable<Access>): Effects {
  let effects: Map<Access['state'], readonly Access[]> | undefined;
  for (const access of accesses) {
    const present = (effects ?? known).get(access.state) ?? [];
    if (!present.some(({ use, isVague }) => use === access.use && !isVague === !access.isVague)) {
      (effects ??= new Map(known)).set(access.state, [...present, access]);
    }
  }
  return effects ?? known;
}

function withFrames(codebase: Codebase, known: Effects, frames: readonly Frame[]): Effects {
  return including(
    known,
    frames.flatMap((frame) => accessesIn(codebase, frame)),
  );
}

const ofConstruction = (): Map<TypeSymbol, Effects> => new Map();
const ofStartUp = (): Map<TypeSymbol, Effects> => new Map();
const ofUnfilledBean = (): Map<Bean, Effects> => new Map();
const changedFields = (): Map<FieldSymbol, boolean> => new Map();
const ofBean = (): Map<Bean, Effects> => new Map();

/** What creating the bean does, the creation of its dependencies aside. */
export function effectsOf(codebase: Codebase, bean: Bean): Effects {
  return cached(codebase.once(ofBean), bean, () =>
    combined(codebase, bean, (type) =>
      codebase.hierarchy.inherit(type, codebase.once(ofStartUp), (at, above = NONE) =>
        withFrames(codebase, above, framesOf(codebase, at)),
      ),
    ),
  );
}

/** The part of that which happens before any member is filled: its `@Bean` method and its constructors. */
export function effectsBeforeFilling(codebase: Codebase, bean: Bean): Effects {
  return cached(codebase.once(ofUnfilledBean), bean, () =>
    combined(codebase, bean, (type) =>
      codebase.hierarchy.inherit(type, codebase.once(ofConstruction), (at, above = NONE) =>
        withFrames(codebase, above, constructionFrames(codebase, at)),
      ),
    ),
  );
}

export function effectsIn(codebase: Codebase, frames: readonly Frame[]): Effects {
  return withFrames(codebase, NONE, frames);
}

/** Whether effects are worth comparing with those of all dependencies, which means reading all their start-up code. */
export function mayConflict(codebase: Codebase, effects: Effects): boolean {
  return [...effects.values()].flat().some(({ state, use, isVague, isGlobalSetting }) => {
    if (isVague || (isGlobalSetting && use === 'read')) return false;
    return use !== 'read' || typeof state === 'string' || isEverChanged(codebase, state);
  });
}

/** Whether any code may assign the field or change its value, once its class is initialized. */
function isEverChanged(codebase: Codebase, field: FieldSymbol): boolean {
  if (!hasModifier(field, 'final')) return true;
  const { program } = codebase;
  const { owner, name } = field;
  const mayChange = (node: CodeNode): boolean => {
    const { parent } = node;
    return (
      mayMean(program, node, field) &&
      (parent?.kind !== 'call' || parent.receiver !== node || (useOf(parent) ?? 'read') !== 'read')
    );
  };
  return cached(codebase.once(changedFields), field, () =>
    (hasModifier(field, 'private') ? [owner.file] : program.filesMentioning(owner.name))
      .flatMap((file) => (file.mentions(name) ? program.source(file).bodiesWith(name) : []))
      .some((body) => !isInitializedBy(body, field) && (!body.isKnown || body.nodes.some(mayChange))),
  );
}

function combined(codebase: Codebase, bean: Bean, ofClass: (type: TypeSymbol) => Effects): Effects {
  const [first = NONE, ...others] = bean.classes.map(ofClass);
  const inClasses = including(
    first,
    others.flatMap((effects) => [...effects.values()].flat()),
  );
  return withFrames(codebase, inClasses, framesOf(codebase, bean));
}

/** Whether to count only what shows that the order matters, or all that leaves room for it. */
export type Caution = 'shown' | 'conceivable';

/** The writes by which it matters which of two pieces of code runs first, one for each state. */
export function conflicts(left: Effects, right: Effects, caution: Caution): Access[] {
  if (left.size > right.size) return conflicts(right, left, caution);
  return [...left].flatMap(([state, one]) => {
    const other = right.get(state);
    const write = other && [...one, ...other].find(({ use }) => use !== 'read');
    return write &&
      (caution === 'conceivable' || dependsOnOrder([one, other].map((side) => side.filter(({ isVague }) => !isVague))))
      ? write
      : [];
  });
}

/** Two writers get along if each has a key of its own, or makes what it needs only when that is missing. */
function dependsOnOrder(sides: readonly (readonly Access[])[]): boolean {
  if (sides.some((side) => side.length === 0) || sides.flat().every(({ use }) => use === 'read')) return false;
  const has = (side: readonly Access[], wanted: Use): boolean => side.some(({ use }) => use === wanted);
  return (
    sides.some((side) => side.every(({ use }) => use === 'read')) ||
    sides.every((side) => has(side, 'append')) ||
    (sides.every((side) => has(side, 'assign')) && !sides.every((side) => has(side, 'read')))
  );
}
