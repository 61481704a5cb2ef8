import { type Bean, hasName, isCreatedAlready, isPrimary } from '../beans/bean';
import type { Scenario } from '../beans/scenarios';
import type { Lookup } from './lookup';

export type TieRule = 'primary' | 'fallback' | 'name' | 'qualifier-name' | 'priority' | 'default-candidate';

/** Spring 6.2 changed the order of the tie-break and added a shortcut by name. */
export function isModern({ application, owner }: Lookup, scenario: Scenario): boolean {
  return application.codebase.platformOf(owner).isAtLeast(6, 2) ?? scenario.holds('Spring is 6.2 or later');
}

export function hasPointName(lookup: Lookup, bean: Bean, scenario: Scenario): boolean {
  const { name, naming } = lookup.request;
  return hasName(bean, name, scenario) && (naming !== 'fragile' || scenario.holds('parameter names are kept'));
}

export function hasQualifierName(lookup: Lookup, bean: Bean, scenario: Scenario): boolean {
  const suggested = lookup.request.qualifiers.find(
    ({ countsItself, isOnMethod, name }) => countsItself && !isOnMethod && name !== undefined,
  )?.name;
  return suggested !== undefined && hasName(bean, suggested, scenario);
}

/** Picks one of several beans as `DefaultListableBeanFactory.determineAutowireCandidate` does. */
export function breakTie(
  lookup: Lookup,
  beans: readonly Bean[],
  scenario: Scenario,
): { bean: Bean; rule: TieRule } | undefined {
  const primaries = beans.filter((bean) => isPrimary(bean, scenario));
  if (primaries.length > 0) return primaries.length === 1 ? { bean: primaries[0]!, rule: 'primary' } : undefined;

  const finders: Record<Exclude<TieRule, 'primary'>, () => readonly Bean[]> = {
    fallback: () => sole(beans.filter((bean) => !bean.isFallback)),
    name: () => beans.filter((bean) => hasPointName(lookup, bean, scenario)).slice(0, 1),
    'qualifier-name': () => beans.filter((bean) => hasQualifierName(lookup, bean, scenario)).slice(0, 1),
    priority: () => highestPriority(beans, scenario),
    'default-candidate': () => sole(beans.filter((bean) => bean.isDefaultCandidate)),
  };
  const order = isModern(lookup, scenario)
    ? (['fallback', 'name', 'qualifier-name', 'priority', 'default-candidate'] as const)
    : (['priority', 'name'] as const);
  for (const rule of order) {
    const found = finders[rule]();
    if (found.length > 0) return found.length === 1 ? { bean: found[0]!, rule } : undefined;
  }
  return undefined;
}

function sole(beans: readonly Bean[]): readonly Bean[] {
  return beans.length === 1 ? beans : [];
}

function highestPriority(beans: readonly Bean[], scenario: Scenario): readonly Bean[] {
  const ranked = beans.filter(
    (bean) => bean.priority !== undefined && (!bean.showsLate.priority || isCreatedAlready(bean, scenario)),
  );
  if (ranked.length < 2) return ranked;
  const unread = ranked.filter(({ priority }) => Number.isNaN(priority));
  const winner = unread.find(({ id }) => scenario.holds(`${id} has the highest priority`));
  if (winner) return [winner];
  const lowest = Math.min(...ranked.map(({ priority }) => priority!).filter((priority) => !Number.isNaN(priority)));
  return ranked.filter(({ priority }) => priority === lowest);
}
