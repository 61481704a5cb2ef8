import { cached, unique } from '../../support/collections';
import { type Bean, creationFact, exists, nameOf } from '../beans/bean';
import { forEachScenario, type Scenario } from '../beans/scenarios';
import { type Choice, choose, fails, type LibraryBeans, NO_LIBRARY_BEANS, possibleElements } from './choose';
import { isSelfReference, passes } from './filter';
import { libraryBeansFor } from './library-beans';
import { beansConsidered, type Lookup } from './lookup';
import { obviousBean } from './obvious';
import type { Candidate } from './type-index';

/** The different ways in which a lookup can end. */
export interface PossibleChoices {
  readonly successes: readonly Choice[];
  readonly failures: readonly Choice[];
  /** The project's beans that it may get. */
  readonly beans: readonly Bean[];
}

const choicesByLookup = (): Map<Lookup, PossibleChoices> => new Map();

/** How the lookup can end among the project's own beans. */
export function possibleChoices(lookup: Lookup): PossibleChoices {
  const bean = obviousBean(lookup);
  if (!bean) {
    return cached(lookup.application.codebase.once(choicesByLookup), lookup, () => explore(lookup, NO_LIBRARY_BEANS));
  }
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
  if (lookup.shape.gathers && named.length === 0 && !lookup.request.dynamic) return gatherable(lookup);
  // Each of several conditional beans may be the only one there, which is not worth trying out.
  const areAlternatives =
    candidates.length > 2 &&
    named.length + wholes.length === 0 &&
    candidates.every(({ bean }) => bean.conditions.length > 0 && !isSelfReference(lookup, bean));
  return areAlternatives ? possibleElements(lookup, candidates) : possibleChoices(lookup).beans;
}

/** The elements that a collection may have, and the beans that may stand for all of it. */
function gatherable(lookup: Lookup): readonly Bean[] {
  const { request, candidates, wholes, bean: asker } = lookup;
  const others = candidates.filter(({ bean }) => bean !== asker && bean.origin !== 'library');
  const elements = possibleElements(lookup, others);
  const isFilled = others.some(
    ({ bean, fits }) => fits === 'yes' && bean.conditions.length === 0 && elements.includes(bean),
  );
  const mayBeNamed = (bean: Bean): boolean =>
    !bean.namesAreKnown || bean.names.includes(request.name) || request.qualifiers.length > 0;
  return unique([...elements, ...possibleElements(lookup, wholes).filter((bean) => !isFilled || mayBeNamed(bean))]);
}

/** How it can end once libraries have their say. */
export function choicesWithLibraries(lookup: Lookup): PossibleChoices {
  return explore(lookup, libraryBeansFor([lookup], false));
}

function explore(lookup: Lookup, libraryBeans: LibraryBeans): PossibleChoices {
  const choices = new Map<string, Choice>();
  const isRelevant = (scenario: Scenario): boolean => !lookup.bean || exists(lookup.bean, scenario);
  const isExhausted = forEachScenario((scenario) => {
    const choice = choose(lookup, libraryBeans, scenario);
    const key = `${choice.rule} ${choice.rule === 'all-candidates' ? '' : choice.beans.map(({ id }) => id).join()}`;
    if (!choices.has(key) && isRelevant(scenario)) choices.set(key, choice);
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

/** Why the lookup can work in no scenario, if it cannot. */
export function certainFailure(lookup: Lookup): Choice | undefined {
  const failsHere = (scenario: Scenario): boolean =>
    fails(lookup, choose(lookup, NO_LIBRARY_BEANS, scenario)) || (!!lookup.bean && !exists(lookup.bean, scenario));
  if (obviousBean(lookup) || !forEachScenario(failsHere)) return undefined;
  const { successes, failures } = choicesWithLibraries(lookup);
  return successes.length > 0 ? undefined : (failures.find(({ rule }) => rule !== 'missing') ?? failures[0]);
}

/** The names of the one bean of the project that these lookups can get, if there is just one. */
export function namesOfSoleBean(lookups: readonly Lookup[]): readonly string[] {
  const beans = unique(lookups.flatMap((lookup) => possibleChoices(lookup).beans));
  const isSole = beans.every((bean) => bean.namesAreKnown && nameOf(bean) === nameOf(beans[0]!));
  return isSole ? (beans[0]?.names ?? []) : [];
}

/** A bean for which it matters whether Spring has created it by the time of the lookup. Any rewrite may change that. */
export function beanThatShowsLate(lookup: Lookup): Bean | undefined {
  const mayShowLate = ({ bean, fits }: Candidate): boolean =>
    fits === 'once-created' || bean.showsLate.priority || bean.showsLate.tags.length > 0;
  const outcome = (candidate: Candidate, scenario: Scenario, isCreated: boolean): string => {
    const settled: Scenario = {
      holds: (fact) => (fact === creationFact(candidate.bean) ? isCreated : scenario.holds(fact)),
    };
    const { rule, beans } = choose(lookup, NO_LIBRARY_BEANS, settled);
    return rule === 'all-candidates' ? String(passes(lookup, candidate, settled)) : beans.map(({ id }) => id).join();
  };
  const matters = (candidate: Candidate): boolean =>
    !forEachScenario((scenario) => outcome(candidate, scenario, false) === outcome(candidate, scenario, true));
  return lookup.candidates.filter(mayShowLate).find(matters)?.bean;
}
