import { declarationOf } from '../../jvm/symbols/types';
import type { Bean } from '../beans/bean';
import { signatureOf } from '../points/request';
import { type Lookup, lookupSignature } from './lookup';
import { isWrapped } from './shape';

/** Most points have one candidate, of one of the project's types, and nothing else to weigh. */
export function obviousBean({ request, shape, candidates, named, bean: asker }: Lookup): Bean | undefined {
  const only = candidates[0];
  if (candidates.length !== 1 || only!.fits !== 'yes' || isWrapped(shape) || !declarationOf(shape.element)) {
    return undefined;
  }
  const { bean } = only!;
  const isPlain =
    bean.isCandidate &&
    !bean.mayBeHidden &&
    bean.isDefaultCandidate &&
    bean.namesAreKnown &&
    bean !== asker &&
    request.qualifiers.length === 0;
  const isNamedRight = named.length === 0 ? request.naming !== 'explicit' : named.length === 1 && named[0] === bean;
  return isPlain && isNamedRight && !request.dynamic ? bean : undefined;
}

/** Whether both lookups plainly get the same bean, which spares trying them in every scenario. */
export function areObviouslyAlike(before: Lookup, after: Lookup): boolean {
  if (before.application.codebase.setup.lacksModule) return false;
  const was = obviousBean(before);
  const is = was && obviousBean(after);
  if (!was || !is || was.id !== is.id || before.request.isRequired !== after.request.isRequired) return false;
  const isAsOftenThere = is.conditions.every(({ label }, index) => was.conditions[index]?.label === label);
  // A name that the project does not have may be that of a library's bean.
  const triesNewName =
    after.request.mode === 'resource' &&
    after.named.length === 0 &&
    signatureOf(before.request) !== signatureOf(after.request);
  return isAsOftenThere && !triesNewName;
}

/** Whether the lookups differ at most in a name that none of the project's beans has. */
export function differOnlyInIdleName(before: Lookup, after: Lookup): boolean {
  const unnamed = (lookup: Lookup): Lookup | undefined => {
    const { request, application, candidates, wholes } = lookup;
    const isIdle =
      request.mode !== 'value' &&
      request.naming !== 'explicit' &&
      application.named(request.name).length === 0 &&
      wholes.length === 0 &&
      candidates.every(({ bean }) => bean.namesAreKnown);
    return isIdle ? { ...lookup, request: { ...request, mode: 'type', name: '', naming: 'field' } } : undefined;
  };
  const [was, is] = [unnamed(before), unnamed(after)];
  return !!was && !!is && lookupSignature(was) === lookupSignature(is);
}
