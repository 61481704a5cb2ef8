import type { Frame } from '../../jvm/bodies/execution';
import { fieldNamedIn } from '../../jvm/symbols/declared';
import type { FieldSymbol } from '../../jvm/symbols/symbols';
import { cached, groupBy, unique } from '../../support/collections';
import type { Bean } from '../beans/bean';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { destinationOf } from './destinations';
import { type Holder, type Injection, isBean, type Wiring } from './injections';
import { ANY_BEAN, beansAskedFor } from './lookups-in-code';
import { type StartUp, startUpOfClass, startUpOfMethod } from './start-up';
import { askedIn, fieldsUsedIn, framesOf } from './start-up-reach';
import { isDeferred, targetsOf } from './targets';

/** The field that ends up holding what the point gets. */
export function fieldOf(codebase: Codebase, point: Point): FieldSymbol | undefined {
  const { owner, name } = destinationOf(codebase, point);
  return fieldNamedIn([owner], name);
}

/** The beans that the holder's start-up code may look up or use lazily, itself or through the code that it calls. */
export function startedByCode(wiring: Wiring, holder: Holder): Bean[] {
  return startedIn(wiring, framesOf(wiring.application.codebase, holder)).filter((bean) =>
    isBean(holder) ? bean !== holder : !bean.classes.includes(holder),
  );
}

const deferredByField = new WeakMap<Wiring, ReadonlyMap<FieldSymbol | undefined, readonly Injection[]>>();

/** The same for any code. Without `guesses`, a lookup that names no bean counts for none. */
export function startedIn(wiring: Wiring, frames: readonly Frame[], guesses = true): readonly Bean[] {
  const { application, injections } = wiring;
  const { codebase } = application;
  if (frames.length === 0) return [];
  const asked = askedIn(codebase, frames);
  if (guesses && asked.includes(ANY_BEAN)) return application.beans;
  const deferred = cached(deferredByField, wiring, () =>
    groupBy(injections.filter(isDeferred), ({ point }) => fieldOf(codebase, point)),
  );
  const used = deferred.size > 0 ? [...fieldsUsedIn(codebase, frames)] : [];
  return unique([
    ...beansAskedFor(application, asked),
    ...used.flatMap((field) => deferred.get(field) ?? []).flatMap(targetsOf),
  ]);
}

/** The classes and `@Bean` products whose start-up code calls a method of what the injection supplies. */
export function startUpUsers(wiring: Wiring, injection: Injection): Holder[] {
  const { codebase, beans } = wiring.application;
  const { point, holder } = injection;
  const destination = destinationOf(codebase, point);
  const names = [point.variable.name, destination.name];
  const uses = (startUp: StartUp): boolean => names.some(startUp.uses);
  const classes = [...codebase.hierarchy.descendants(destination.owner)].filter((type) => wiring.classes.has(type));
  const hasProducts = classes.some(({ file }) => file.outline.annotationNames.includes('Bean'));
  const isUser = ({ factory }: Bean): boolean =>
    !!factory && classes.includes(factory.owner) && uses(startUpOfMethod(codebase, factory));
  if (point.style === 'bean-method' && isBean(holder) && holder.factory) {
    if (uses(startUpOfMethod(codebase, holder.factory))) return [holder];
    if (!destination.isField) return [];
  }
  return [
    ...classes.filter((type) => uses(startUpOfClass(codebase, type))),
    ...(hasProducts ? beans.filter(isUser) : []),
  ];
}
