import { append, flatMap, groupBy, mapDefined, NONE, unique } from '../../support/collections';
import { stronglyConnected } from '../../support/graph';
import { nameOf } from '../beans/bean';
import { beanThatShowsLate } from '../resolution/possible-choices';
import { type DependencyGraph, type Edge } from '../wiring/dependency-graph';
import { type Holder, type Injection, isBean } from '../wiring/injections';
import { isDeferred, targetsOf } from '../wiring/targets';
import { callerOnCycle, fragilityOf } from './fragile-cycles';
import { hasHeadStart } from './head-start';

/** Something whose outcome depends on which bean Spring happens to create first. */
export interface Hazard {
  /** Ends the sentence "Both lead to". */
  readonly description: string;
  readonly cycle?: () => string[];
  /** The holders that it consists of, if it is a cycle. */
  readonly group?: readonly Holder[];
  /** Whether start-up code on the cycle can see its beans half filled. */
  readonly showsHalfFilled?: boolean;
}

/** How a creation comes to a hazard: harmlessly, always at one holder, or in a way that may decide its outcome. */
type Entry = 'harmless' | Holder | 'any';
type Exposure = ReadonlyMap<Hazard, Entry>;

const NO_EXPOSURE: Exposure = new Map();

/** Beyond this size, every way into a cycle is taken to be a wrong one. */
const MAX_TESTED_GROUP = 300;

/** The hazards of one application: cycles that start from some beans only, and lookups that race with a creation. */
export class OrderHazards {
  private readonly exposures = new Map<Holder, Exposure>();

  constructor(private readonly graph: DependencyGraph) {
    const own = new Map<Holder, [Hazard, Entry][]>();
    if (graph.allowsCycles) this.addCycles(own);
    this.addRaces(own);
    for (const group of own.size > 0 ? graph.groups : []) {
      const edges = flatMap(group, (holder) => graph.edgesFrom(holder));
      const below = unique(mapDefined(edges, ({ to }) => this.exposures.get(to)));
      const races = flatMap(group, (holder) => own.get(holder) ?? NONE).filter(([hazard]) => !hazard.group);
      // Most beans add nothing to what their dependencies lead to, and can share its exposure.
      const shared =
        below.length < 2 && races.length === 0
          ? (below[0] ?? NO_EXPOSURE)
          : merged([...flatMap(below, (exposure) => exposure), ...races]);
      for (const holder of group) {
        const exposure = own.has(holder) ? merged([...shared, ...own.get(holder)!]) : shared;
        if (exposure.size > 0) this.exposures.set(holder, exposure);
      }
    }
  }

  /** A hazard that may end otherwise if `second` is filled before `first`. */
  between(first: readonly Injection[], second: readonly Injection[]): Hazard | undefined {
    const earlier = this.exposureOf(first);
    for (const [hazard, entry] of this.exposureOf(second)) {
      const isOnIt = second.some(({ holder }) => this.graph.group(holder) === hazard.group);
      // The beans further on would find `first` empty.
      if (isOnIt && hazard.showsHalfFilled) return hazard;
      const usual = earlier.get(hazard);
      if (!usual || entry === 'harmless' || (entry !== 'any' && entry === usual)) continue;
      if (!hasHeadStart(this.graph, hazard.group ?? [], second)) return hazard;
    }
    return undefined;
  }

  private exposureOf(injections: readonly Injection[]): Exposure {
    const entries = (this.exposures.size > 0 ? injections : [])
      .filter((injection) => !isDeferred(injection))
      .flatMap((injection) => {
        const late = beanThatShowsLate(injection.lookup);
        const own = this.graph.group(injection.holder);
        return [...targetsOf(injection), ...(late ? [late] : [])]
          .flatMap((bean) => [...(this.exposures.get(bean) ?? [])])
          .map(([hazard, entry]): [Hazard, Entry] => [hazard, hazard.group && hazard.group === own ? 'any' : entry]);
      });
    return merged(entries);
  }

  private addCycles(own: Map<Holder, [Hazard, Entry][]>): void {
    const { graph } = this;
    const between = graph.cyclic.filter(({ from, to }) => from !== to);
    for (const [group, edges] of groupBy(between, ({ from }) => graph.group(from)!)) {
      const early = edges.filter(({ isEarly }) => isEarly);
      const fragility = fragilityOf(graph, group);
      if (early.length === 0 && !fragility) continue;
      const hazard: Hazard = {
        description: `a cycle ${early.length > 0 ? 'that starts only when entered at a field' : fragility}`,
        cycle: () => graph.cycleThrough(early[0] ?? edges[0]!),
        group,
        showsHalfFilled: !!fragility && !!callerOnCycle(graph, group),
      };
      for (const holder of group) {
        append(own, holder, [hazard, !fragility && this.isSafeEntry(holder, group, early) ? 'harmless' : holder]);
      }
    }
  }

  private addRaces(own: Map<Holder, [Hazard, Entry][]>): void {
    for (const { holder, lookup } of this.graph.wiring.injections) {
      const late = beanThatShowsLate(lookup);
      if (!late) continue;
      const hazard = { description: `a lookup that depends on whether ${nameOf(late)} is created before it` };
      for (const party of [holder, late]) append(own, party, [hazard, 'any']);
    }
  }

  /** A cycle with a constructor on it starts only if Spring enters it at a field. */
  private isSafeEntry(entry: Holder, group: readonly Holder[], early: readonly Edge[]): boolean {
    if (group.length > MAX_TESTED_GROUP || !isBean(entry) || early.some(({ from }) => from === entry)) return false;
    const rest = new Set(group.filter((holder) => holder !== entry));
    const parts = stronglyConnected(rest, (holder) =>
      this.graph
        .edgesFrom(holder)
        .map(({ to }) => to)
        .filter((to) => rest.has(to)),
    );
    return !parts.some(
      (part) => part.length > 1 && early.some(({ from, to }) => part.includes(from) && part.includes(to)),
    );
  }
}

function merged(entries: readonly (readonly [Hazard, Entry])[]): Exposure {
  const exposure = new Map<Hazard, Entry>();
  for (const [hazard, entry] of entries) {
    const known = exposure.get(hazard) ?? entry;
    exposure.set(hazard, known === entry ? entry : 'any');
  }
  return exposure;
}
