import { declarationOf } from '../../jvm/symbols/types';
import type { Bean } from '../beans/bean';
import { obviousBean } from '../resolution/obvious';
import { reachableBeans } from '../resolution/possible-choices';
import { beanNamesIn } from './expressions';
import type { Injection } from './injections';
import { beansBehindLibraryType } from './library-links';

/** Whether the bean is fetched only when it is used. */
export function isDeferred({ lookup }: Injection): boolean {
  return lookup.request.isLazy || lookup.shape.wrapper === 'provider';
}

/** The project's beans that filling a point may create. */
export function targetsOf(injection: Injection): readonly Bean[] {
  return (injection.targets ??= findTargets(injection));
}

function findTargets(injection: Injection): readonly Bean[] {
  const { lookup } = injection;
  const { request, application, shape } = lookup;
  if (request.mode === 'value') return beanNamesIn(request.name).flatMap((name) => application.named(name));
  const obvious = obviousBean(lookup);
  if (obvious) return [obvious];
  // A @Bean method that takes its own library type refines a library's bean; it could not take itself.
  const isRefining = injection.point.style === 'bean-method' && !declarationOf(shape.element);
  const beans = reachableBeans(lookup).filter((bean) => !isRefining || bean !== lookup.bean);
  if (beans.length > 0 && !shape.gathers) return beans;
  return [...beans, ...beansBehindLibraryType(application, shape.element)];
}
