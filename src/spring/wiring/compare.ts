import type { CodemodOptions } from '../../config/options';
import { instanceFields } from '../../jvm/symbols/declared';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import type { Difference } from '../../plan/project';
import { cached, groupBy, unique } from '../../support/collections';
import { placeOf, placeOfPoint } from '../points/members';
import type { Codebase } from '../project/codebase';
import { describe } from '../resolution/describe';
import { divergence } from '../resolution/divergence';
import { possibleChoices } from '../resolution/possible-choices';
import { type DependencyGraph, dependencyGraphs, type Edge } from './dependency-graph';
import { type Destination, destinationOf, destinationsOf } from './destinations';
import { type Injection, isBean, isDuringCreation, type Wiring, wirings } from './injections';

/** Stands for every bean that inherits a point. */
const ALL_HEIRS = '*';

interface Filling {
  readonly destination: Destination;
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

function destinationKey({ owner, name }: Destination): string {
  return `${owner.fullName}.${name}`;
}

function fillingsOf(wiring: Wiring): ReadonlyMap<string, Filling> {
  const fillings = new Map<string, Filling>();
  // Members come after constructors here, as they do in Spring.
  for (const injection of wiring.injections) {
    for (const destination of destinationsOf(wiring.application.codebase, injection.point)) {
      const { byHolder } = cached(fillings, destinationKey(destination), () => ({
        destination,
        byHolder: new Map<string, Injection>(),
      }));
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
      const place = found && (filling.destination.isField ? placeOfField(filling.destination) : undefined);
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

function placeOfField({ owner, name }: Destination): ReturnType<typeof placeOf> | undefined {
  const found = instanceFields(owner).find((field) => field.name === name);
  return found && placeOf(owner, name, found.offset);
}

const classesByName = new WeakMap<Wiring, ReadonlyMap<string, TypeSymbol>>();

/** A field that is still there, in a class that is still a bean, and that nothing fills any more. */
function lostInjection({ destination, byHolder }: Filling, after: Wiring): Difference[] {
  const classes = cached(classesByName, after, () => new Map([...after.classes].map((type) => [type.fullName, type])));
  const owner = destination.isField ? classes.get(destination.owner.fullName) : undefined;
  const place = owner && placeOfField({ ...destination, owner });
  if (!place) return [];
  const [choice] = possibleChoices([...byHolder.values()][0]!.lookup).successes;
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
    `${holderKey(injection!)} ${destinationKey(destinationOf(wiring.application.codebase, injection!.point))}`;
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
