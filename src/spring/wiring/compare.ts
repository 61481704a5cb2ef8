import type { Declaration } from '../../jvm/java/model/declaration';
import type { CodemodOptions } from '../../plan/options';
import type { Difference } from '../../plan/project';
import { cached, groupBy, unique } from '../../support/collections';
import type { Codebase } from '../codebase';
import { instanceVariables } from '../points/lombok';
import { placeOf, placeOfPoint } from '../points/members';
import { describe } from '../resolution/describe';
import { divergence } from '../resolution/divergence';
import { prospectsOf } from '../resolution/prospects';
import { type DependencyGraph, dependencyGraphs, type Edge } from './dependency-graph';
import { type Injection, isBean, isDuringCreation, type Wiring, wirings } from './injections';
import { type Slot, slotOf, slotsOf } from './slots';

/** Stands for every bean that inherits a point. */
const ALL_HEIRS = '*';

interface Filling {
  readonly slot: Slot;
  /** The injection that has the last word, by the id of its bean or `ALL_HEIRS`. */
  readonly byHolder: Map<string, Injection>;
}

/** How `after` is wired differently from `before`, application by application. */
export function compareWiring(before: Codebase, after: Codebase, options: CodemodOptions): Difference[] {
  const differences = new Map<string, Difference>();
  const olds = before.once(wirings);
  after.once(wirings).forEach((wiring, index) => {
    const { name } = wiring.application.deployment;
    const oldIndex = olds.length === 1 ? 0 : olds.findIndex(({ application }) => application.deployment.name === name);
    const old = olds[oldIndex];
    const found = old ? changedBeans(old, wiring, options) : [];
    const graph = after.once(dependencyGraphs)[index]!;
    for (const difference of [...found, ...newCycles(graph, () => before.once(dependencyGraphs)[oldIndex])]) {
      differences.set(JSON.stringify(difference), difference);
    }
  });
  return [...differences.values()];
}

function holderKey({ holder }: Injection): string {
  return isBean(holder) ? holder.id : ALL_HEIRS;
}

function slotKey({ owner, name }: Slot): string {
  return `${owner.fullName}.${name}`;
}

function fillingsOf(wiring: Wiring): ReadonlyMap<string, Filling> {
  const fillings = new Map<string, Filling>();
  // Members come after constructors here, as they do in Spring.
  for (const injection of wiring.injections) {
    for (const slot of slotsOf(wiring.application.codebase, injection.point)) {
      const { byHolder } = cached(fillings, slotKey(slot), () => ({ slot, byHolder: new Map<string, Injection>() }));
      if (!isBean(injection.holder)) byHolder.clear();
      byHolder.set(holderKey(injection), injection);
    }
  }
  return fillings;
}

function changedBeans(before: Wiring, after: Wiring, options: CodemodOptions): Difference[] {
  const differences: Difference[] = [];
  const fillings = fillingsOf(after);
  for (const [key, old] of fillingsOf(before)) {
    const filling = fillings.get(key);
    if (!filling) {
      differences.push(...lostInjection(old, after));
      continue;
    }
    for (const [was, is] of pairs(old.byHolder, filling.byHolder)) {
      const found = divergence(was.lookup, is.lookup, options);
      const place = found && (filling.slot.isField ? placeOfField(filling.slot) : undefined);
      if (found) {
        differences.push({
          ...(place ?? placeOfPoint(is.point)),
          kind: 'bean',
          before: found.before,
          after: found.after,
        });
      }
    }
  }
  return differences;
}

function pairs(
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

function placeOfField({ owner, name }: Slot): ReturnType<typeof placeOf> | undefined {
  const found = instanceVariables(owner).find(({ variable }) => variable.name.text === name);
  return found && placeOf(owner, name, found.variable.name.start);
}

const classesByName = new WeakMap<Wiring, ReadonlyMap<string, Declaration>>();

/** A field that is still there, in a class that is still a bean, and that nothing fills any more. */
function lostInjection({ slot, byHolder }: Filling, after: Wiring): Difference[] {
  const classes = cached(classesByName, after, () => new Map([...after.classes].map((type) => [type.fullName, type])));
  const owner = slot.isField ? classes.get(slot.owner.fullName) : undefined;
  const place = owner && placeOfField({ ...slot, owner });
  if (!place) return [];
  const [choice] = prospectsOf([...byHolder.values()][0]!.lookup).successes;
  return [
    {
      ...place,
      kind: 'bean',
      before: choice ? describe(choice) : "a library's bean",
      after: 'nothing from the container',
    },
  ];
}

function constructorEdges({ cyclic }: DependencyGraph): Edge[] {
  return cyclic.filter(({ injection }) => injection && isDuringCreation(injection));
}

/** A cycle with one constructor on it starts or fails by the order of creation, so that counts too. */
function newCycles(graph: DependencyGraph, oldGraph: () => DependencyGraph | undefined): Difference[] {
  const edges = constructorEdges(graph);
  if (edges.length === 0) return [];
  const keyIn = ({ wiring }: DependencyGraph, { injection }: Edge): string =>
    `${holderKey(injection!)} ${slotKey(slotOf(wiring.application.codebase, injection!.point))}`;
  const old = oldGraph();
  const known = new Set(old ? constructorEdges(old).map((edge) => keyIn(old, edge)) : []);
  const fresh = groupBy(
    edges.filter((edge) => !known.has(keyIn(graph, edge))),
    ({ injection }) => injection!,
  );
  return [...fresh].map(([{ point }, [edge]]) => ({
    ...placeOfPoint(point),
    kind: 'cycle',
    cycle: graph.cycleThrough(edge!),
  }));
}
