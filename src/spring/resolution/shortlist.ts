import { append, cached, compareText, unique } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Request } from '../points/request';
import type { Candidate } from './type-index';

/** Shorter lists are not worth indexing. */
const LONG_LIST = 32;
/** Two beans make a tie, and one more allows for the asker being among them. */
const ENOUGH_FOR_A_TIE = 3;

interface Index {
  readonly byName: ReadonlyMap<string, readonly Candidate[]>;
  /** Those that a tie-break or a qualifier may single out other than by a name that we know. */
  readonly notable: readonly Candidate[];
  /** Some that are always there and that nothing singles out. */
  readonly ordinary: readonly Candidate[];
}

const indexes = new WeakMap<readonly Candidate[], Index>();

/**
 * The candidates that can bear on which single bean a request gets. Without this, a thousand beans of one
 * interface that ask for each other by name would take a million steps.
 */
export function shortlist(candidates: readonly Candidate[], { name, qualifiers }: Request): readonly Candidate[] {
  if (candidates.length < LONG_LIST || qualifiers.some(({ isKnown }) => !isKnown)) return candidates;
  const { byName, notable, ordinary } = cached(indexes, candidates, () => indexOf(candidates));
  if (ordinary.length < ENOUGH_FOR_A_TIE) return candidates;
  const names = [
    name,
    ...qualifiers.flatMap((qualifier) => [qualifier, ...qualifier.carried]).map((one) => one.name ?? ''),
  ];
  return unique([...notable, ...ordinary, ...names.flatMap((one) => byName.get(one) ?? [])]).sort((left, right) =>
    compareText(left.bean.id, right.bean.id),
  );
}

function isNotable({ isPrimary, mayBePrimary, isFallback, priority, namesAreKnown, tags, origin }: Bean): boolean {
  return (
    isPrimary ||
    mayBePrimary ||
    isFallback ||
    priority !== undefined ||
    !namesAreKnown ||
    tags.length > 0 ||
    origin === 'possible'
  );
}

function indexOf(candidates: readonly Candidate[]): Index {
  const byName = new Map<string, Candidate[]>();
  const byMaker = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const { bean, fits } = candidate;
    for (const name of bean.names) append(byName, name, candidate);
    const isAlwaysEligible =
      fits === 'yes' && bean.conditions.length === 0 && bean.isCandidate && bean.isDefaultCandidate;
    if (byMaker.size < ENOUGH_FOR_A_TIE && isAlwaysEligible && !isNotable(bean)) {
      byMaker.set((bean.makers[0] ?? bean).id, candidate);
    }
  }
  return { byName, notable: candidates.filter(({ bean }) => isNotable(bean)), ordinary: [...byMaker.values()] };
}
