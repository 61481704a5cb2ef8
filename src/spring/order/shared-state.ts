import type { Frame } from '../../jvm/bodies/execution';
import { append, cached, flatMap, NONE } from '../../support/collections';
import { stronglyConnected } from '../../support/graph';
import { type Bean, nameOf } from '../beans/bean';
import type { DependencyGraph } from '../wiring/dependency-graph';
import { type Holder, isBean } from '../wiring/injections';
import { framesOf } from '../wiring/start-up-reach';
import { startedByCode } from '../wiring/started-by-code';
import type { Access } from './accesses';
import { type Caution, conflicts, type Effects, effectsBeforeFilling, effectsOf, mayConflict } from './effects';

/** Two beans whose start-up code uses one state, which one of them changes. */
export interface Race {
  readonly parties: readonly [Bean, Bean];
  readonly write: Access;
  /** False where the order is merely conceivable to matter. */
  readonly isShown: boolean;
}

export function describeRace({ parties: [one, other], write }: Race): string {
  return `the start-up code of ${nameOf(one)} and of ${nameOf(other)} both use ${write.label}`;
}

const NOBODY: ReadonlySet<Bean> = new Set();

const byGraph = new WeakMap<DependencyGraph, SharedState>();

export function sharedState(graph: DependencyGraph): SharedState {
  return cached(byGraph, graph, () => new SharedState(graph));
}

/**
 * Which beans of one application must be created in the order that they are today, for what their code shares.
 * It reads the start-up code of only those beans that a question leads to.
 */
class SharedState {
  /** The beans with effects that creating a holder may create, itself included. */
  private readonly actors = new Map<Holder, ReadonlySet<Bean>>();
  /** Those among the beans that have been read. */
  private readonly races: Race[] = [];
  private readonly users = new Map<Access['state'], Bean[]>();
  private readonly needs = new Map<Bean, ReadonlySet<Holder>>();

  constructor(private readonly graph: DependencyGraph) {}

  /** The races that may end otherwise if `second` is created before `first`. */
  racesBetween(first: readonly Bean[], second: readonly Bean[], caution: Caution): Race[] {
    if (first.length === second.length && first.every((bean, index) => bean === second[index])) return [];
    const earlier = this.actorsFrom(first);
    const later = earlier.size > 0 ? this.actorsFrom(second) : NOBODY;
    const isOpen = ({ parties: [one, other], isShown }: Race): boolean =>
      (isShown || caution === 'conceivable') &&
      ((earlier.has(one) && later.has(other)) || (earlier.has(other) && later.has(one)));
    return later.size > 0 ? this.races.filter(isOpen) : [];
  }

  /** A race that may end otherwise if `dependencies` change places with some of the bean's own code, which has `effects`. */
  raceWithin(bean: Bean, effects: Effects, dependencies: readonly Bean[]): Race | undefined {
    const { graph } = this;
    for (const other of mayConflict(graph.wiring.application.codebase, effects)
      ? this.actorsFrom(dependencies)
      : NOBODY) {
      const [write] = other === bean ? [] : conflicts(effects, this.effectsOf(other), 'shown');
      if (write && !this.parametersOf(bean).has(other)) return { parties: [bean, other], write, isShown: true };
    }
    return undefined;
  }

  /** Whether creating these beans may create one that races with any other. */
  leadsToRace(start: readonly Bean[]): boolean {
    const actors = this.actorsFrom(start);
    this.actorsFrom(this.graph.wiring.application.beans);
    return this.races.some(({ parties, isShown }) => isShown && parties.some((party) => actors.has(party)));
  }

  /** Whether creating these beans may run any code but assignments, the libraries' included. */
  runsCode(start: readonly Bean[]): boolean {
    const { codebase } = this.graph.wiring.application;
    const calls = ({ body }: Frame): boolean =>
      !body.isKnown || body.nodes.some(({ kind }) => kind === 'call' || kind === 'new');
    const isForeign = (holder: Holder): boolean => isBean(holder) && holder.classes.length === 0;
    return [...this.graph.reachedFrom(start)].some(
      (holder) => isForeign(holder) || framesOf(codebase, holder).some(calls),
    );
  }

  private addRacesOf(bean: Bean): void {
    const effects = this.effectsOf(bean);
    for (const other of new Set([...effects.keys()].flatMap((state) => this.users.get(state) ?? []))) {
      const isOpen = (write: Access): boolean =>
        !this.alwaysFollows(bean, other, write) && !this.alwaysFollows(other, bean, write);
      const shown = conflicts(effects, this.effectsOf(other), 'shown').find(isOpen);
      const write = shown ?? conflicts(effects, this.effectsOf(other), 'conceivable').find(isOpen);
      if (write) this.races.push({ parties: [other, bean], write, isShown: !!shown });
    }
    for (const state of effects.keys()) append(this.users, state, bean);
  }

  private effectsOf(bean: Bean): Effects {
    return effectsOf(this.graph.wiring.application.codebase, bean);
  }

  /** Whether `bean` has `other` as a dependency by the time that it uses the state, whoever asks for which first. */
  private alwaysFollows(bean: Bean, other: Bean, { state }: Access): boolean {
    const { graph } = this;
    if (graph.group(bean) === graph.group(other)) return false;
    if (!effectsBeforeFilling(graph.wiring.application.codebase, bean).has(state)) {
      return cached(this.needs, bean, () => graph.neededBy([bean])).has(other);
    }
    return this.parametersOf(bean).has(other);
  }

  /** All that exists before the bean is constructed. */
  private parametersOf(bean: Bean): Set<Holder> {
    const edges = this.graph.edgesFrom(bean).filter(({ isEarly, isByCode }) => isEarly && !isByCode);
    return this.graph.neededBy(edges.map(({ to }) => to));
  }

  private actorsFrom(start: readonly Bean[]): ReadonlySet<Bean> {
    if (start.some((bean) => !this.actors.has(bean))) this.readFrom(start);
    return union(start.map((bean) => this.actors.get(bean)!));
  }

  private readFrom(start: readonly Bean[]): void {
    const isNew = (holder: Holder): boolean => !this.actors.has(holder);
    const next = new Map<Holder, readonly Holder[]>();
    const successors = (holder: Holder): Holder[] => cached(next, holder, () => this.startedBy(holder)).filter(isNew);
    for (const group of stronglyConnected<Holder>(start.filter(isNew), successors)) {
      const own = group.filter(isBean).filter((bean) => this.effectsOf(bean).size > 0);
      for (const bean of own) this.addRacesOf(bean);
      const below = flatMap(group, (holder) => next.get(holder)!).map((holder) => this.actors.get(holder) ?? NOBODY);
      const actors = union(own.length > 0 ? [new Set(own), ...below] : below);
      for (const holder of group) this.actors.set(holder, actors);
    }
  }

  /** Where cycles are forbidden, the graph has no need of the lookups that start-up code leaves to other code. */
  private startedBy(holder: Holder): readonly Holder[] {
    const { graph } = this;
    const direct = graph.edgesFrom(holder).map(({ to }) => to);
    return graph.allowsCycles ? direct : [...direct, ...startedByCode(graph.wiring, holder)];
  }
}

/** Shares a set where it can, as long chains of beans lead to the same few. */
function union(sets: readonly ReadonlySet<Bean>[]): ReadonlySet<Bean> {
  const largest = sets.reduce((most, set) => (set.size > most.size ? set : most), NOBODY);
  const missing = flatMap(new Set(sets), (set) =>
    set === largest ? NONE : [...set].filter((bean) => !largest.has(bean)),
  );
  return missing.length === 0 ? largest : new Set([...largest, ...missing]);
}
