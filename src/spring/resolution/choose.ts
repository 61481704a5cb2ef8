import { isAssignable } from '../../jvm/java/model/assignability';
import { erase } from '../../jvm/java/model/types';
import { type Bean, exists, hasName } from '../beans/bean';
import { fitsType, isSelfReference, passes } from './filter';
import { isResolvable, type Lookup } from './lookup';
import { isWrapped } from './shape';
import { breakTie, hasPointName, hasQualifierName, isModern, type TieRule } from './tie-break';
import type { Candidate } from './type-index';
import type { World } from './worlds';

export type Rule =
  | TieRule
  | 'resource-name'
  | 'only-candidate'
  | 'all-candidates'
  | 'collection-bean'
  | 'container'
  | 'run-time'
  | 'converted'
  | 'absent'
  | 'missing'
  | 'ambiguous'
  | 'wrong-type';

/** What a point gets in one world, and why. */
export interface Choice {
  readonly rule: Rule;
  /** For `all-candidates` those that may exist; for `ambiguous` and `wrong-type` the beans at fault. */
  readonly beans: readonly Bean[];
}

/** What the project's own beans leave open. */
export interface Outside {
  /** Stand-ins for beans of the element type that libraries may declare. */
  readonly candidates: readonly Candidate[];
  /** Whether a library has a bean of this name and another type. */
  takesName(name: string, world: World): boolean;
}

export const NOTHING_OUTSIDE: Outside = { candidates: [], takesName: () => false };

/** Whether the application would not start. */
export function fails(lookup: Lookup, { rule }: Choice): boolean {
  if (rule === 'wrong-type') return true;
  const waits = lookup.shape.wrapper === 'provider' && lookup.request.naming !== 'explicit';
  return (rule === 'missing' || rule === 'ambiguous') && !waits;
}

export function choose(lookup: Lookup, outside: Outside, world: World): Choice {
  const { request, shape } = lookup;
  if (request.mode === 'value' || request.dynamic) return { rule: 'run-time', beans: [] };
  const candidates = outside.candidates.length > 0 ? [...lookup.candidates, ...outside.candidates] : lookup.candidates;
  if (request.mode === 'resource') {
    const byName = chooseByName(lookup, candidates, outside, world);
    if (byName) return byName;
  }
  if (isResolvable(shape)) return { rule: 'container', beans: [] };
  const choice = shape.gathers ? gather(lookup, candidates, world) : chooseOne(lookup, candidates, world);
  const mayBeAbsent = !request.isRequired || shape.wrapper === 'optional';
  return choice.rule === 'missing' && mayBeAbsent ? { rule: 'absent', beans: [] } : choice;
}

function chooseByName(
  lookup: Lookup,
  candidates: readonly Candidate[],
  outside: Outside,
  world: World,
): Choice | undefined {
  const { request, shape } = lookup;
  const unsure = candidates.map(({ bean }) => bean).filter((bean) => !bean.namesAreKnown || bean.origin === 'library');
  const bean = [...lookup.named, ...unsure].find((one) => hasName(one, request.name, world) && exists(one, world));
  if (!bean) {
    if (outside.takesName(request.name, world)) return { rule: 'wrong-type', beans: [] };
    if (request.naming !== 'explicit') return undefined;
    return { rule: isWrapped(shape) ? 'converted' : 'missing', beans: [] };
  }

  // A lookup by name checks the instance against the erased type, and converts it if it can.
  const erased = isAssignable(lookup.application.codebase.hierarchy, bean.type, erase(request.type));
  if (erased === 'yes') return { rule: 'resource-name', beans: [bean] };
  const candidate = candidates.find((one) => one.bean === bean);
  if (isWrapped(shape)) return { rule: shape.wrapper === 'provider' ? 'wrong-type' : 'converted', beans: [bean] };
  const isDeclaredWider = bean.origin !== 'class' && (bean.mayBeSubtype || bean.classes.length > 0);
  const fits = bean.mayBeSubtype || (!!candidate && (isDeclaredWider || fitsType(lookup, candidate, world)));
  return { rule: fits ? 'resource-name' : 'wrong-type', beans: [bean] };
}

function chooseOne(lookup: Lookup, candidates: readonly Candidate[], world: World): Choice {
  const others = contenders(lookup, candidates, world, false);
  const beans = others.length > 0 ? others : contenders(lookup, candidates, world, true);
  if (beans.length < 2) return { rule: beans.length === 1 ? 'only-candidate' : 'missing', beans };
  const winner = breakTie(lookup, beans, world);
  return winner ? { rule: winner.rule, beans: [winner.bean] } : { rule: 'ambiguous', beans };
}

/** Beans with nothing to set them apart matter only as one or several, which spares asking about each. */
function contenders(lookup: Lookup, candidates: readonly Candidate[], world: World, selfReferences: boolean): Bean[] {
  const { name, qualifiers } = lookup.request;
  const beans: Bean[] = [];
  let plain = 0;
  for (const candidate of candidates) {
    const { bean } = candidate;
    if (isSelfReference(lookup, bean) !== selfReferences) continue;
    const standsOut =
      bean.isPrimary ||
      bean.isFallback ||
      bean.priority !== undefined ||
      !bean.namesAreKnown ||
      bean.names.includes(name);
    const isPlain = !standsOut && qualifiers.length === 0;
    if ((isPlain && plain >= 2 && bean.conditions.length > 0) || !passes(lookup, candidate, world)) continue;
    // Of two definitions with one name, only one becomes a bean.
    if (bean.namesAreKnown && bean.names.length > 0 && beans.some(({ names }) => names[0] === bean.names[0])) continue;
    if (isPlain) plain++;
    beans.push(bean);
  }
  return beans;
}

function gather(lookup: Lookup, candidates: readonly Candidate[], world: World): Choice {
  const wholes = lookup.wholes.filter(
    (candidate) => !isSelfReference(lookup, candidate.bean) && passes(lookup, candidate, world),
  );
  if (wholes.length > 0 && isModern(lookup, world)) {
    const hasNamesake = lookup.application
      .named(lookup.request.name)
      .some((bean) => exists(bean, world) && hasPointName(lookup, bean, world));
    const named = wholes.find(({ bean }) => (hasNamesake ? hasPointName : hasQualifierName)(lookup, bean, world))?.bean;
    const isOutranked = wholes.some(({ bean }) => bean !== named && bean.isPrimary);
    if (named && !named.isFallback && !isOutranked) return { rule: 'collection-bean', beans: [named] };
  }

  const elements = candidates.filter(({ bean }) => bean !== lookup.bean);
  if (elements.some((candidate) => passes(lookup, candidate, world))) {
    return { rule: 'all-candidates', beans: possibleElements(lookup, elements) };
  }
  const whole = chooseOne(lookup, lookup.wholes, world);
  return whole.rule === 'missing' || whole.rule === 'ambiguous' ? whole : { ...whole, rule: 'collection-bean' };
}

const EVERYTHING_HOLDS: World = { holds: () => true };

/** The candidates that pass in some world. Which of them exist is the same question for any form of the point. */
export function possibleElements(lookup: Lookup, candidates: readonly Candidate[]): Bean[] {
  const beans = candidates
    .filter(({ bean }) =>
      passes(
        lookup,
        { bean: bean.conditions.length > 0 ? { ...bean, conditions: [] } : bean, fits: 'yes' },
        EVERYTHING_HOLDS,
      ),
    )
    .map(({ bean }) => bean);
  const others = beans.filter((bean) => !isSelfReference(lookup, bean));
  return others.some(({ conditions }) => conditions.length === 0) ? others : beans;
}
