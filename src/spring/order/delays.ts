import type { FieldSymbol } from '../../jvm/symbols/symbols';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { type DependencyGraph, graphOf } from '../wiring/dependency-graph';
import { type Injection, wiringOf } from '../wiring/injections';
import { fieldsUsedIn, framesOf } from '../wiring/start-up-reach';
import { fieldOf } from '../wiring/started-by-code';
import { targetsOf } from '../wiring/targets';
import { sharedState } from './shared-state';

const usedByGraph = new WeakMap<DependencyGraph, ReadonlySet<FieldSymbol | undefined>>();

/** Whether start-up would notice if the point no longer created its bean at once. */
export function isNeededAtStartUp(codebase: Codebase, injection: Injection): boolean {
  const graph = graphOf(wiringOf(injection));
  const used = cached(usedByGraph, graph, () =>
    fieldsUsedIn(
      codebase,
      graph.cyclic.flatMap(({ from }) => framesOf(codebase, from)),
    ),
  );
  return used.has(fieldOf(codebase, injection.point)) || sharedState(graph).leadsToRace(targetsOf(injection));
}
