import type { Location } from '../../plan/outcome';
import { type Bean, exists, isSameBean, nameOf } from '../beans/bean';
import { forEachScenario } from '../beans/scenarios';
import { signatureOf } from '../points/request';
import { type Choice, choose, fails, type LibraryBeans, NO_LIBRARY_BEANS, possibleElements } from './choose';
import { describe } from './describe';
import { libraryBeansFor } from './library-beans';
import { type Lookup, lookupSignature } from './lookup';
import { areObviouslyAlike, differOnlyInIdleName } from './obvious';
import { isKeyedByName } from './shape';

/** A scenario in which two lookups end differently. */
export interface Divergence {
  readonly before: string;
  readonly after: string;
  /** Whether it takes a bean from outside the source to show it. */
  readonly needsLibrary: boolean;
  /** Set if it shows only in the container of this test. */
  readonly test?: { readonly name: string; readonly location: Location };
}

export interface Comparison {
  readonly assumeUnique: boolean;
  /** Do not let a parameter's name choose between the project's beans, whatever the build promises. */
  readonly distrustNames?: boolean;
}

/** How `after` can get something else than `before`, in any scenario in which `before` works. */
export function divergence(
  before: Lookup,
  after: Lookup,
  { assumeUnique, distrustNames }: Comparison,
): Divergence | undefined {
  if (areObviouslyAlike(before, after)) return undefined;
  const losesName = distrustNames && after.request.naming === 'parameter';
  const nameless: Lookup = losesName ? { ...after, request: { ...after.request, naming: 'fragile' } } : after;
  if (lookupSignature(before) === lookupSignature(nameless)) return undefined;
  const own = differOnlyInIdleName(before, after) ? undefined : firstDivergence(before, nameless, NO_LIBRARY_BEANS);
  if (own) return { ...own, needsLibrary: false };
  const libraryBeans = libraryBeansFor([before, after], assumeUnique);
  if (libraryBeans.candidates.length === 0 && after.request.mode === 'type') return undefined;
  const found = firstDivergence(before, after, libraryBeans);
  return found && { ...found, needsLibrary: true };
}

function firstDivergence(
  before: Lookup,
  after: Lookup,
  libraryBeans: LibraryBeans,
): Omit<Divergence, 'needsLibrary'> | undefined {
  let found: Omit<Divergence, 'needsLibrary'> | undefined;
  const isExhausted = forEachScenario((scenario) => {
    const old = choose(before, libraryBeans, scenario);
    if (fails(before, old)) return true;
    const now = choose(after, libraryBeans, scenario);
    if (!fails(after, now) && isSameChoice([before, old], [after, now], libraryBeans)) return true;
    if (before.bean && !exists(before.bean, scenario)) return true;
    found = { before: describe(old), after: describe(now) };
    return false;
  });
  return isExhausted
    ? undefined
    : (found ?? { before: 'its bean', after: 'one that depends on too many conditions to tell' });
}

function isSameChoice(
  [before, old]: [Lookup, Choice],
  [after, now]: [Lookup, Choice],
  libraryBeans: LibraryBeans,
): boolean {
  if (formOf(old) !== formOf(now)) return false;
  if (old.rule === 'run-time' || old.rule === 'converted') {
    return signatureOf(before.request) === signatureOf(after.request);
  }
  if (old.rule !== 'ambiguous' && !areSameBeans(old.beans, now.beans)) return false;
  const keys = ({ beans }: Choice): string => beans.map(nameOf).sort().join();
  if (old.rule === 'all-candidates' && isKeyedByName(before.shape) && keys(old) !== keys(now)) return false;
  // A provider can also be asked for all its candidates.
  const reach = (lookup: Lookup): Bean[] =>
    possibleElements(lookup, [...lookup.candidates, ...libraryBeans.candidates]);
  return before.shape.wrapper !== 'provider' || areSameBeans(reach(before), reach(after));
}

function formOf({ rule, beans }: Choice): string {
  return beans.length === 1 && !['all-candidates', 'converted', 'ambiguous'].includes(rule) ? 'one' : rule;
}

function areSameBeans(left: readonly Bean[], right: readonly Bean[]): boolean {
  if (left.length !== right.length) return false;
  return left.every((bean, index) => isSameBean(bean, right[index]!) || right.some((other) => isSameBean(bean, other)));
}
