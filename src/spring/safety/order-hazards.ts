import { append, groupBy } from '../../support/collections';
import { stronglyConnected } from '../../support/graph';
import { nameOf } from '../beans/bean';
import { allowsCycles } from '../beans/deployments';
import type { Lookup } from '../resolution/lookup';
import { beanThatShowsLate, possibleChoices } from '../resolution/possible-choices';
import type { DependencyGraph, Edge } from '../wiring/dependency-graph';
import { type Holder, isBean } from '../wiring/injections';

/** Something whose outcome depends on which bean Spring happens to create first. */
export interface Hazard {
  /** Ends the sentence "Both lead to". */
  readonly description: string;
  readonly cycle?: () => string[];
  /** The holders that it consists of, if it is a cycle. */
  readonly group?: readonly Holder[];
}

/** The hazards that a creation leads to, each with whether coming that way first may change its outcome. */
export type Exposure = ReadonlyMap<Hazard, boolean>;

/** Beyond this size, every way into a cycle is taken to be a wrong one. */
const MAX_TESTED_GROUP = 300;

/** The hazards of one application: cycles of fields and constructors, and lookups that race with a creation. */
export class OrderHazards {
  private readonly exposures = new Map<Holder, Exposure>();

  constructor(private readonly graph: DependencyGraph) {
    const own = new Map<Holder, [Hazard, boolean][]>();
    this.addCycles(own);
    this.addRaces(own);
    for (const group of own.size > 0 ? graph.groups : []) {
      const below = merged(
        group.flatMap((holder) => graph.edgesFrom(holder)).flatMap(({ to }) => [...(this.exposures.get(to) ?? [])]),
      );
      const races = group.flatMap((holder) => own.get(holder) ?? []).filter(([hazard]) => !hazard.group);
      const shared = merged([...below, ...races]);
      for (const holder of group) {
        const exposure = own.has(holder) ? merged([...shared, ...own.get(holder)!]) : shared;
        if (exposure.size > 0) this.exposures.set(holder, exposure);
      }
    }
  }

  get isEmpty(): boolean {
    return this.exposures.size === 0;
  }

  exposureOf(holder: Holder, lookup: Lookup): [Hazard, boolean][] {
    const isDeferred = lookup.request.isLazy || lookup.shape.wrapper === 'provider';
    if (isDeferred || lookup.application !== this.graph.wiring.application) return [];
    const late = beanThatShowsLate(lookup);
    return [...possibleChoices(lookup).beans, ...(late ? [late] : [])]
      .flatMap((bean) => [...(this.exposures.get(bean) ?? [])])
      .map(([hazard, matters]) => [hazard, matters || (!!hazard.group && hazard.group === this.graph.group(holder))]);
  }

  /** Such a cycle starts only if Spring enters it at a field. */
  private addCycles(own: Map<Holder, [Hazard, boolean][]>): void {
    const { graph } = this;
    const { codebase, deployment } = graph.wiring.application;
    const early = graph.cyclic.filter((edge) => edge.isEarly && edge.from !== edge.to);
    if (early.length === 0 || !allowsCycles(codebase, deployment)) return;
    for (const [group, edges] of groupBy(early, ({ from }) => graph.group(from)!)) {
      const hazard = {
        description: 'a cycle that starts only when entered at a field',
        cycle: () => graph.cycleThrough(edges[0]!),
        group,
      };
      for (const holder of group) append(own, holder, [hazard, !this.isSafeEntry(holder, group, edges)]);
    }
  }

  private addRaces(own: Map<Holder, [Hazard, boolean][]>): void {
    for (const { holder, lookup } of this.graph.wiring.injections) {
      const late = beanThatShowsLate(lookup);
      if (!late) continue;
      const hazard = { description: `a lookup that depends on whether ${nameOf(late)} is created before it` };
      for (const party of [holder, late]) append(own, party, [hazard, true]);
    }
  }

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

export function merged(entries: readonly (readonly [Hazard, boolean])[]): Exposure {
  const exposure = new Map<Hazard, boolean>();
  for (const [hazard, matters] of entries) exposure.set(hazard, matters || !!exposure.get(hazard));
  return exposure;
}
