import { printType } from '../../jvm/symbols/types';
import { type Bean, exists, hasName, isCreatedAlready } from '../beans/bean';
import type { Scenario } from '../beans/scenarios';
import type { Qualifier } from '../points/qualifiers';
import type { Lookup } from './lookup';
import type { Candidate } from './type-index';

/** Whether a candidate is there and passes the point's type and qualifiers. */
export function passes(lookup: Lookup, candidate: Candidate, scenario: Scenario): boolean {
  const { bean } = candidate;
  const { qualifiers } = lookup.request;
  if (!bean.isCandidate || (qualifiers.length === 0 && !bean.isDefaultCandidate)) return false;
  return (
    qualifiers.every((qualifier) => admits(qualifier, bean, scenario)) &&
    exists(bean, scenario) &&
    (!bean.mayBeHidden || scenario.holds(`${bean.id} is a candidate`)) &&
    fitsType(lookup, candidate, scenario)
  );
}

export function fitsType({ shape }: Lookup, { bean, fits }: Candidate, scenario: Scenario): boolean {
  if (fits === 'once-created') return isCreatedAlready(bean, scenario);
  return fits === 'yes' || scenario.holds(`${bean.id} is a ${printType(shape.element)}`);
}

function admits(qualifier: Qualifier, bean: Bean, scenario: Scenario): boolean {
  const { countsItself, carried } = qualifier;
  if (countsItself && matches(qualifier, bean, scenario)) return true;
  // A qualifier without a value on a custom one only marks it as a qualifier.
  return (
    carried.length > 0 &&
    carried.every((inner) => (!countsItself || inner.name !== undefined) && matches(inner, bean, scenario))
  );
}

function matches(qualifier: Qualifier, bean: Bean, scenario: Scenario): boolean {
  const tag = bean.tags.find(({ type }) => type === qualifier.type);
  if (tag?.key === qualifier.key && (!bean.showsLate.tags.includes(tag) || isCreatedAlready(bean, scenario))) {
    return true;
  }
  const isOpen = !qualifier.isKnown || tag?.isKnown === false || bean.origin === 'possible';
  if (isOpen && scenario.holds(`${bean.id} answers to ${qualifier.key}`)) return true;
  return qualifier.name !== undefined && hasName(bean, qualifier.name, scenario);
}

/** A bean refers to itself when it asks for itself or for a product of its own `@Bean` methods. */
export function isSelfReference({ bean: asker }: Lookup, bean: Bean): boolean {
  return !!asker && (bean === asker || (!!bean.factory && bean.makers.some(({ id }) => id === asker.id)));
}
