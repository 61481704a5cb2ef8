import { isAssignable } from '../../jvm/symbols/assignability';
import { erase } from '../../jvm/symbols/types';
import { cached } from '../../support/collections';
import { type Bean, exists, hasName, isPrimary, withConditions } from '../beans/bean';
import type { Scenario } from '../beans/scenarios';
import { mayBeConverted } from './conversion';
import { fitsType, isSelfReference, passes } from './filter';
import { isResolvable, type Lookup } from './lookup';
import { isWrapped } from './shape';
import { breakTie, hasPointName, hasQualifierName, isModern, type TieRule } from './tie-break';
import type { Candidate } from './type-index';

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

/** What a point gets in one scenario, and why. */
export interface Choice {
  readonly rule: Rule;
  /** For `all-candidates` those that may exist; for `ambiguous` and `wrong-type` the beans at fault. */
  readonly beans: readonly Bean[];
}

/** What the project's own beans leave open. */
export interface LibraryBeans {
  /** Stand-ins for beans of the element type that libraries may declare. */
  readonly candidates: readonly Candidate[];
  /** Whether a library has a bean of this name and another type. */
  takesName(name: string, scenario: Scenario): boolean;
}

export const NO_LIBRARY_BEANS: LibraryBeans = { candidates: [], takesName: () => false };

/** Whether the application would not start. */
export function fails(lookup: Lookup, { rule }: Choice): boolean {
  if (rule === 'wrong-type') return true;
  const waits = lookup.shape.wrapper === 'provider' && lookup.request.naming !== 'explicit';
  return (rule === 'missing' || rule === 'ambiguous') && !waits;
}

export function choose(lookup: Lookup, libraryBeans: LibraryBeans, scenario: Scenario): Choice {
  const { request, shape } = lookup;
  if (request.mode === 'value' || request.dynamic) return { rule: 'run-time', beans: [] };
  const candidates =
    libraryBeans.candidates.length > 0 ? [...lookup.candidates, ...libraryBeans.candidates] : lookup.candidates;
  if (request.mode === 'resource') {
    const byName = chooseByName(lookup, candidates, libraryBeans, scenario);
    if (byName) return byName;
  }
  if (isResolvable(shape)) return { rule: 'container', beans: [] };
  const choice = shape.gathers
    ? gather(lookup, candidates, libraryBeans, scenario)
    : chooseOne(lookup, candidates, scenario);
  const mayBeAbsent = !request.isRequired || shape.wrapper === 'optional';
  return choice.rule === 'missing' && mayBeAbsent ? { rule: 'absent', beans: [] } : choice;
}

function chooseByName(
  lookup: Lookup,
  candidates: readonly Candidate[],
  libraryBeans: LibraryBeans,
  scenario: Scenario,
): Choice | undefined {
  const { request, shape } = lookup;
  const unsure = candidates.map(({ bean }) => bean).filter((bean) => !bean.namesAreKnown || bean.origin === 'library');
  const bean = [...lookup.named, ...unsure].find(
    (one) => hasName(one, request.name, scenario) && exists(one, scenario),
  );
  if (!bean) {
    if (libraryBeans.takesName(request.name, scenario)) return { rule: 'wrong-type', beans: [] };
    if (request.naming !== 'explicit') return undefined;
    return { rule: isWrapped(shape) ? 'converted' : 'missing', beans: [] };
  }

  // A lookup by name checks the instance against the erased type, and converts it if it can.
  const erased = isAssignable(lookup.application.codebase.hierarchy, bean.type, erase(request.type));
  if (erased === 'yes') return { rule: 'resource-name', beans: [bean] };
  const candidate = candidates.find((one) => one.bean === bean);
  if (isWrapped(shape)) return { rule: shape.wrapper === 'provider' ? 'wrong-type' : 'converted', beans: [bean] };
  const isDeclaredWider = bean.origin !== 'class' && (bean.mayBeSubtype || bean.classes.length > 0);
  const fits = bean.mayBeSubtype || (!!candidate && (isDeclaredWider || fitsType(lookup, candidate, scenario)));
  const otherwise = mayBeConverted(lookup.application.codebase, request.type) ? 'converted' : 'wrong-type';
  return { rule: fits ? 'resource-name' : otherwise, beans: [bean] };
}

function chooseOne(lookup: Lookup, candidates: readonly Candidate[], scenario: Scenario): Choice {
  const others = contenders(lookup, candidates, scenario, false);
  const beans = others.length > 0 ? others : contenders(lookup, candidates, scenario, true);
  if (beans.length < 2) return { rule: beans.length === 1 ? 'only-candidate' : 'missing', beans };
  const winner = breakTie(lookup, beans, scenario);
  return winner ? { rule: winner.rule, beans: [winner.bean] } : { rule: 'ambiguous', beans };
}

/** Beans with nothing to set them apart matter only as one or several, which spares asking about each. */
function contenders(
  lookup: Lookup,
  candidates: readonly Candidate[],
  scenario: Scenario,
  selfReferences: boolean,
): Bean[] {
  const { name, qualifiers } = lookup.request;
  const beans: Bean[] = [];
  let plain = 0;
  for (const candidate of candidates) {
    const { bean } = candidate;
    if (isSelfReference(lookup, bean) !== selfReferences) continue;
    const standsOut =
      bean.isPrimary ||
      bean.mayBePrimary ||
      bean.isFallback ||
      bean.priority !== undefined ||
      !bean.namesAreKnown ||
      bean.names.includes(name);
    const isPlain = !standsOut && qualifiers.length === 0;
    const isUncertain = bean.conditions.length > 0 || candidate.fits !== 'yes';
    if ((isPlain && plain >= 2 && isUncertain) || !passes(lookup, candidate, scenario)) continue;
    // Of two definitions with one name, only one becomes a bean.
    if (bean.namesAreKnown && bean.names.length > 0 && beans.some(({ names }) => names[0] === bean.names[0])) continue;
    if (isPlain) plain++;
    beans.push(bean);
  }
  return beans;
}

/** The elements are the same in every scenario, and there may be thousands of each. */
const gathered = new WeakMap<Lookup, Map<LibraryBeans, readonly Bean[]>>();

function gather(
  lookup: Lookup,
  candidates: readonly Candidate[],
  libraryBeans: LibraryBeans,
  scenario: Scenario,
): Choice {
  const named = namedWhole(lookup, scenario);
  if (named) return { rule: 'collection-bean', beans: [named] };

  const isElement = ({ bean }: Candidate): boolean => bean !== lookup.bean;
  if (candidates.some((candidate) => isElement(candidate) && passes(lookup, candidate, scenario))) {
    const known = cached(gathered, lookup, () => new Map<LibraryBeans, readonly Bean[]>());
    const beans = cached(known, libraryBeans, () => possibleElements(lookup, candidates.filter(isElement)));
    return { rule: 'all-candidates', beans };
  }
  const whole = chooseOne(lookup, lookup.wholes, scenario);
  return whole.rule === 'missing' || whole.rule === 'ambiguous' ? whole : { ...whole, rule: 'collection-bean' };
}

/** From Spring 6.2 on, a bean that is itself the collection wins if the point names it. */
function namedWhole(lookup: Lookup, scenario: Scenario): Bean | undefined {
  if (lookup.wholes.length === 0 || !isModern(lookup, scenario)) return undefined;
  const counts = (whole: Candidate): boolean => !isSelfReference(lookup, whole.bean) && passes(lookup, whole, scenario);
  const hasNamesake = lookup.application
    .named(lookup.request.name)
    .some((bean) => exists(bean, scenario) && hasPointName(lookup, bean, scenario));
  const isNamed = hasNamesake ? hasPointName : hasQualifierName;
  const named = lookup.wholes.find((whole) => isNamed(lookup, whole.bean, scenario) && counts(whole))?.bean;
  if (!named || named.isFallback) return undefined;
  const isOutranked = lookup.wholes.some(
    (whole) => whole.bean !== named && isPrimary(whole.bean, scenario) && counts(whole),
  );
  return isOutranked ? undefined : named;
}

const EVERYTHING_HOLDS: Scenario = { holds: () => true };

/** The candidates that pass in some scenario. Which of them exist is the same question for any form of the point. */
export function possibleElements(lookup: Lookup, candidates: readonly Candidate[]): Bean[] {
  const beans = candidates
    .filter(({ bean }) =>
      passes(
        lookup,
        { bean: bean.conditions.length > 0 ? withConditions(bean, []) : bean, fits: 'yes' },
        EVERYTHING_HOLDS,
      ),
    )
    .map(({ bean }) => bean);
  const others = beans.filter((bean) => !isSelfReference(lookup, bean));
  return others.some(({ conditions }) => conditions.length === 0) ? others : beans;
}
