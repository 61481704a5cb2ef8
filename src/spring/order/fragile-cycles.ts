import { fieldBehind } from '../../jvm/bodies/accessors';
import type { Frame } from '../../jvm/bodies/execution';
import { hasModifier } from '../../jvm/symbols/declared';
import type { FieldSymbol } from '../../jvm/symbols/symbols';
import { unique } from '../../support/collections';
import { nameOf } from '../beans/bean';
import type { DependencyGraph, Edge } from '../wiring/dependency-graph';
import { type Holder, isBean } from '../wiring/injections';
import { constructionFrames, execution, framesOf } from '../wiring/start-up-reach';
import { startedIn } from '../wiring/started-by-code';
import { mayBeReplacedLate } from './post-processing';

/** Whether the cycles of these edges may start from some of their beans only. */
export function dependsOnEntry(graph: DependencyGraph, edges: readonly Edge[]): boolean {
  return edges.some(({ isEarly }) => isEarly) || !!fragilityOf(graph, unique(edges.map(({ from }) => from)));
}

/** Why even a cycle of fields may depend on where Spring enters it, if it may. It ends the words "a cycle". */
export function fragilityOf(graph: DependencyGraph, group: readonly Holder[]): string | undefined {
  const { application } = graph.wiring;
  const beans = group.filter(isBean);
  if (beans.length < 2) return undefined;
  const caller = callerOnCycle(graph, group);
  if (caller) return `on which ${isBean(caller) ? nameOf(caller) : caller.name} uses a bean that may not be filled yet`;
  const prototype = beans.find(({ isPrototype }) => isPrototype);
  if (prototype) return `that does not start when entered at the prototype ${nameOf(prototype)}`;
  const replaced = beans.find((bean) => mayBeReplacedLate(application, bean));
  return replaced && `that may not start when entered at ${nameOf(replaced)}, which a post-processor may wrap`;
}

/** A holder whose start-up code may come upon another bean of the cycle that is not complete. */
export function callerOnCycle(graph: DependencyGraph, group: readonly Holder[]): Holder | undefined {
  const { codebase } = graph.wiring.application;
  const classes = codebase.hierarchy.withSuperclasses(group.filter(isBean).flatMap((bean) => bean.classes));
  const members = new Set([...group, ...classes]);
  const isSetLater = (field: FieldSymbol): boolean =>
    members.has(field.owner) && !hasModifier(field, 'final') && !hasModifier(field, 'static');
  const readsUnfilled = ({ body, instance }: Frame): boolean =>
    codebase
      .once(execution)
      .running(body)
      .some((node) => {
        const field = fieldBehind(codebase.program, node);
        const isOfOther =
          !!field &&
          codebase.once(execution).instanceOf('receiver' in node ? node.receiver : undefined, instance) === 'shared';
        return isOfOther && isSetLater(field);
      });
  const looksUpUnconstructed = (holder: Holder): boolean =>
    !isBean(holder) && startedIn(graph.wiring, constructionFrames(codebase, holder)).some((bean) => members.has(bean));
  return [...members].find((holder) => framesOf(codebase, holder).some(readsUnfilled) || looksUpUnconstructed(holder));
}
