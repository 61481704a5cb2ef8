import { cached, unique } from '../../support/collections';
import { type Bean, creationFact, exists, nameOf } from '../beans/bean';
import { type Choice, choose, fails, NOTHING_OUTSIDE, type Outside, possibleElements } from './choose';
import { isSelfReference, passes } from './filter';
import { outsideOf } from './libraries';
import { beansConsidered, type Lookup } from './lookup';
import { obviousBean } from './obvious';
import type { Candidate } from './type-index';
import { forEachWorld, type World } from './worlds';

/** The different ways in which a lookup can end. */
export interface Prospects {
  readonly successes: readonly Choice[];
  readonly failures: readonly Choice[];
  /** The project's beans that it may get. */
  readonly beans: readonly Bean[];
}

const prospectsByLookup = new WeakMap<Lookup, Prospects>();

/** How the lookup can end among the project's own beans. */
export function prospectsOf(lookup: Lookup): Prospects {
  const bean = obviousBean(lookup);
  if (!bean) return cached(prospectsByLookup, lookup, () => explore(lookup, NOTHING_OUTSIDE));
  const beans = [bean];
  return {
    successes: [{ rule: lookup.named.length > 0 ? 'resource-name' : 'only-candidate', beans }],
    failures: [],
    beans,
  };
}

/** The project's beans that the lookup may get, or a few more. */
export function reachableBeans(lookup: Lookup): readonly Bean[] {
  const { candidates, named, wholes } = lookup;
  // Each of several conditional beans may be the only one there, which is not worth trying out.
  const areAlternatives =
    candidates.length > 2 &&
    named.length + wholes.length === 0 &&
    candidates.every(({ bean }) => bean.conditions.length > 0 && !isSelfReference(lookup, bean));
  return areAlternatives ? possibleElements(lookup, candidates) : prospectsOf(lookup).beans;
}

/** How it can end once libraries have their say. */
export function prospectsWithLibraries(lookup: Lookup): Prospects {
  return explore(lookup, outsideOf([lookup], false));
}

function explore(lookup: Lookup, outside: Outside): Prospects {
  const choices = new Map<string, Choice>();
  const isRelevant = (world: World): boolean => !lookup.bean || exists(lookup.bean, world);
  const isExhausted = forEachWorld((world) => {
    const choice = choose(lookup, outside, world);
    const key = `${choice.rule} ${choice.rule === 'all-candidates' ? '' : choice.beans.map(({ id }) => id).join()}`;
    if (!choices.has(key) && isRelevant(world)) choices.set(key, choice);
    return true;
  });
  const all = [...choices.values()];
  const successes = all.filter((choice) => !fails(lookup, choice));
  const isOpenEnded = !isExhausted || !!lookup.request.dynamic;
  const beans = isOpenEnded ? beansConsidered(lookup) : unique(successes.flatMap((choice) => choice.beans));
  return {
    successes,
    failures: all.filter((choice) => fails(lookup, choice)),
    beans: beans.filter(({ origin }) => origin !== 'library'),
  };
}

/** Why the lookup can work in no world, if it cannot. */
export function certainFailure(lookup: Lookup): Choice | undefined {
  const failsHere = (world: World): boolean =>
    fails(lookup, choose(lookup, NOTHING_OUTSIDE, world)) || (!!lookup.bean && !exists(lookup.bean, world));
  if (obviousBean(lookup) || !forEachWorld(failsHere)) return undefined;
  const { successes, failures } = prospectsWithLibraries(lookup);
  return successes.length > 0 ? undefined : (failures.find(({ rule }) => rule !== 'missing') ?? failures[0]);
}

/** The names of the one bean of the project that these lookups can get, if there is just one. */
export function namesOfSoleBean(lookups: readonly Lookup[]): readonly string[] {
  const beans = unique(lookups.flatMap((lookup) => prospectsOf(lookup).beans));
  const isSole = beans.every((bean) => bean.namesAreKnown && nameOf(bean) === nameOf(beans[0]!));
  return isSole ? (beans[0]?.names ?? []) : [];
}

/** A bean for which it matters whether Spring has created it by the time of the lookup. Any rewrite may change that. */
export function beanThatShowsLate(lookup: Lookup): Bean | undefined {
  const mayShowLate = ({ bean, fits }: Candidate): boolean =>
    fits === 'once-created' || bean.showsLate.priority || bean.showsLate.tags.length > 0;
  const outcome = (candidate: Candidate, world: World, isCreated: boolean): string => {
    const settled: World = { holds: (fact) => (fact === creationFact(candidate.bean) ? isCreated : world.holds(fact)) };
    const { rule, beans } = choose(lookup, NOTHING_OUTSIDE, settled);
    return rule === 'all-candidates' ? String(passes(lookup, candidate, settled)) : beans.map(({ id }) => id).join();
  };
  const matters = (candidate: Candidate): boolean =>
    !forEachWorld((world) => outcome(candidate, world, false) === outcome(candidate, world, true));
  return lookup.candidates.filter(mayShowLate).find(matters)?.bean;
}
