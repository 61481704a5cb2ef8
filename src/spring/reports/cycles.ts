import { readsOf } from '../../jvm/bodies/usages';
import type { CycleEdge } from '../../plan/project';
import { groupBy, unique } from '../../support/collections';
import { nameOf } from '../beans/bean';
import { placeOfPoint, type Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { knownGraphs } from '../wiring/dependency-graph';
import { type Holder, isBean } from '../wiring/injections';
import { fieldOf } from '../wiring/started-by-code';

/** For each group of beans that all depend on each other, the edges from bean to bean. */
export function cycleEdgesOf(codebase: Codebase): CycleEdge[][] {
  return codebase.once(knownGraphs).flatMap((graph) => {
    const outgoing = groupBy(graph.cyclic, ({ from }) => from);
    const groups = unique(graph.cyclic.map(({ from }) => graph.group(from)!));
    return groups.map((group) =>
      group.filter(isBean).flatMap((bean) => {
        // A bean reaches others through the members of its class and superclasses.
        const reached = new Set<Holder>([bean]);
        const edges: CycleEdge[] = [];
        for (const holder of reached) {
          for (const { to, injection } of outgoing.get(holder) ?? []) {
            if (isBean(to)) {
              edges.push({
                from: nameOf(bean),
                to: nameOf(to),
                ...(injection && detailsOf(codebase, injection.point)),
              });
            } else reached.add(to);
          }
        }
        return edges;
      }),
    );
  });
}

function detailsOf(codebase: Codebase, point: Point): Pick<CycleEdge, 'at' | 'uses'> {
  const field = fieldOf(codebase, point);
  return { at: placeOfPoint(point), ...(field && { uses: readsOf(codebase.program, field).length }) };
}
