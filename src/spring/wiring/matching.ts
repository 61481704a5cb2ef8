import { unique } from '../../support/collections';
import { type Destination, destinationsOf } from './destinations';
import { type Injection, isBean, type Wiring } from './injections';

/** Stands for every bean that inherits a point. */
const ALL_HEIRS = '*';

/** The injections that fill one destination, in the order in which Spring makes them. */
export interface Filling {
  readonly destination: Destination;
  readonly injections: Injection[];
}

/** The injections of one application in two states of the project, each followed to where its value ends up. */
export interface Matching {
  readonly pairs: readonly { readonly was: Injection; readonly is: Injection; readonly destination: Destination }[];
  /** What nothing fills any more. */
  readonly lost: readonly Filling[];
  /** Whether some injection of the later state is in no pair. */
  readonly hasNew: boolean;
}

export function matchInjections(before: Wiring, after: Wiring): Matching {
  const [olds, fillings] = [fillingsOf(before), fillingsOf(after)];
  const pairs: Matching['pairs'][number][] = [];
  const lost: Filling[] = [];
  let [pairedFillings, pairedAll] = [0, true];
  for (const old of olds.values()) {
    const filling = fillings.get(old.destination.key);
    if (!filling) {
      lost.push(old);
      continue;
    }
    const { destination, injections } = filling;
    pairedFillings++;
    if (old.injections.length === 1 && injections.length === 1) {
      pairs.push({ was: old.injections[0]!, is: injections[0]!, destination });
      continue;
    }
    const found = pairsByHolder(lastWords(old), lastWords(filling));
    for (const [was, is] of found) pairs.push({ was, is, destination });
    const paired = new Set(found.map(([, is]) => is));
    pairedAll &&= injections.every((injection) => paired.has(injection));
  }
  return { pairs, lost, hasNew: !pairedAll || pairedFillings < fillings.size };
}

export function holderKey({ holder }: Injection): string {
  return isBean(holder) ? holder.id : ALL_HEIRS;
}

function fillingsOf({ injections, application }: Wiring): ReadonlyMap<string, Filling> {
  const fillings = new Map<string, Filling>();
  // Members come after constructors here, as they do in Spring.
  for (const injection of injections) {
    for (const destination of destinationsOf(application.codebase, injection.point)) {
      const filling = fillings.get(destination.key);
      if (filling) filling.injections.push(injection);
      else fillings.set(destination.key, { destination, injections: [injection] });
    }
  }
  return fillings;
}

/** The injection that has the last word, by the id of its bean or `ALL_HEIRS`. */
function lastWords({ injections }: Filling): Map<string, Injection> {
  const byHolder = new Map<string, Injection>();
  for (const injection of injections) {
    if (!isBean(injection.holder)) byHolder.clear();
    byHolder.set(holderKey(injection), injection);
  }
  return byHolder;
}

function pairsByHolder(
  before: ReadonlyMap<string, Injection>,
  after: ReadonlyMap<string, Injection>,
): [Injection, Injection][] {
  // A bean that is declared another way has another id.
  if (before.size === 1 && after.size === 1) return [[[...before.values()][0]!, [...after.values()][0]!]];
  return unique([...before.keys(), ...after.keys()]).flatMap((key): [Injection, Injection][] => {
    const was = before.get(key) ?? before.get(ALL_HEIRS);
    const is = after.get(key) ?? after.get(ALL_HEIRS);
    return was && is ? [[was, is]] : [];
  });
}
