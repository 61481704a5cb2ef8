import type { CodemodOptions } from '../../config/options';
import { instanceFields } from '../../jvm/symbols/declared';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import type { Difference, Extent } from '../../plan/project';
import { cached, groupBy } from '../../support/collections';
import { declaredBeans } from '../beans/all-beans';
import { beanSignature } from '../beans/bean';
import { placeOf, placeOfPoint } from '../points/members';
import type { Codebase } from '../project/codebase';
import { describe } from '../resolution/describe';
import { divergence } from '../resolution/divergence';
import { areObviouslyAlike } from '../resolution/obvious';
import { possibleChoices } from '../resolution/possible-choices';
import { type DependencyGraph, type Edge, graphOf } from './dependency-graph';
import { type Destination, destinationOf } from './destinations';
import { type Injection, isDuringCreation, type Wiring, wirings } from './injections';
import { type Filling, holderKey, type Matching, matchInjections } from './matching';
import { isDeferred, targetsOf } from './targets';

/** How `after` is wired differently from `before`, application by application. */
export function compareWiring(
  before: Codebase,
  after: Codebase,
  options: CodemodOptions,
  extent?: Extent,
): Difference[] {
  if (extent === 'names' && haveSameBeans(before, after)) return [];
  const differences = new Map<string, Difference>();
  const olds = before.once(wirings);
  after.once(wirings).forEach((wiring) => {
    const { name } = wiring.application.deployment;
    const old = olds.length === 1 ? olds[0] : olds.find(({ application }) => application.deployment.name === name);
    const matched = old && matchInjections(old, wiring);
    const found = matched ? changedBeans(matched, wiring, options) : [];
    const cycles = matched && extent && !mayCloseCycle(matched, old) ? [] : newCycles(graphOf(wiring), old);
    for (const difference of [...found, ...cycles]) differences.set(JSON.stringify(difference), difference);
  });
  return [...differences.values()];
}

/** Where nothing but names was written, all else follows from these. */
function haveSameBeans(before: Codebase, after: Codebase): boolean {
  const [olds, beans] = [before.once(declaredBeans), after.once(declaredBeans)];
  return (
    olds.length === beans.length && olds.every((old, index) => beanSignature(old) === beanSignature(beans[index]!))
  );
}

function changedBeans({ pairs, lost }: Matching, after: Wiring, options: CodemodOptions): Difference[] {
  const differences = lost.flatMap((filling) => lostInjection(filling, after));
  for (const { was, is, destination } of pairs) {
    const found = divergence(was.lookup, is.lookup, options);
    if (!found) continue;
    const place = (destination.isField ? placeOfField(destination) : undefined) ?? placeOfPoint(is.point);
    differences.push({ ...place, kind: 'bean', before: found.before, after: found.after });
  }
  return differences;
}

/**
 * Where beans and code are as they were, the graph has other edges only if an injection leads elsewhere. With the same
 * edges, a constructor gets onto a cycle only in the place of a member that was on it.
 */
function mayCloseCycle({ pairs, hasNew }: Matching, before: Wiring): boolean {
  let onCycles: ReadonlySet<Injection | undefined> | undefined;
  const wasOnCycle = (injection: Injection): boolean =>
    (onCycles ??= new Set(graphOf(before).cyclic.map((edge) => edge.injection))).has(injection);
  return (
    hasNew ||
    pairs.some(
      ({ was, is }) =>
        isDeferred(was) !== isDeferred(is) ||
        !(areObviouslyAlike(was.lookup, is.lookup) || hasNoNewTarget(was, is)) ||
        (isDuringCreation(is) && !isDuringCreation(was) && wasOnCycle(was)),
    )
  );
}

function hasNoNewTarget(was: Injection, is: Injection): boolean {
  const olds = targetsOf(was);
  return targetsOf(is).every(({ id }, index) => olds[index]?.id === id);
}

function placeOfField({ owner, name }: Destination): ReturnType<typeof placeOf> | undefined {
  const found = instanceFields(owner).find((field) => field.name === name);
  return found && placeOf(owner, name, found.offset);
}

const classesByName = new WeakMap<Wiring, ReadonlyMap<string, TypeSymbol>>();

/** A field that is still there, in a class that is still a bean, and that nothing fills any more. */
function lostInjection({ destination, injections }: Filling, after: Wiring): Difference[] {
  const classes = cached(classesByName, after, () => new Map([...after.classes].map((type) => [type.fullName, type])));
  const owner = destination.isField ? classes.get(destination.owner.fullName) : undefined;
  const place = owner && placeOfField({ ...destination, owner });
  if (!place) return [];
  const [choice] = possibleChoices(injections.at(-1)!.lookup).successes;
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
function newCycles(graph: DependencyGraph, before: Wiring | undefined): Difference[] {
  const edges = constructorEdges(graph);
  if (edges.length === 0) return [];
  const keyIn = ({ wiring }: DependencyGraph, { injection }: Edge): string =>
    `${holderKey(injection!)} ${destinationOf(wiring.application.codebase, injection!.point).key}`;
  const old = before && graphOf(before);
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
