import { mayExtendUnseen } from '../../jvm/symbols/assignability';
import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf } from '../../jvm/symbols/types';
import { RESOLVABLE_TYPES } from '../../libraries/spring/framework';
import { cached, NONE, unique } from '../../support/collections';
import { type Bean, beanSignature } from '../beans/bean';
import { type Request, signatureOf } from '../points/request';
import type { Application } from './application';
import { type Shape, shapeOf } from './shape';
import { shortlist } from './shortlist';
import type { Candidate } from './type-index';

/** A request, put to one application. */
export interface Lookup {
  readonly request: Request;
  readonly shape: Shape;
  readonly application: Application;
  /** The class that has the point. */
  readonly owner: TypeSymbol;
  /** The bean being filled; absent where the answer is the same for all that inherit the point. */
  readonly bean?: Bean;
  /** The beans of the element type or, among very many, those that can matter. */
  readonly candidates: readonly Candidate[];
  /** The beans that are themselves a collection, map or array of the right type. */
  readonly wholes: readonly Candidate[];
  /** The beans that have the request's name, whatever their type. */
  readonly named: readonly Bean[];
}

export function lookUp(request: Request, application: Application, owner: TypeSymbol, bean?: Bean): Lookup {
  const shape = shapeOf(request.type);
  if (request.mode === 'value') {
    return { request, shape, application, owner, bean, candidates: NONE, wholes: NONE, named: NONE };
  }
  const named = request.mode === 'resource' ? application.named(request.name) : NONE;
  const all = isResolvable(shape) ? NONE : application.candidates(shape.element);
  const typed = shape.gathers || shape.wrapper === 'provider' ? all : shortlist(all, request);
  const candidates = declarationOf(shape.element) ? typed : withNamesakes(typed, request, shape, application);
  const wholes = shape.gathers ? application.candidates(shape.gathers) : NONE;
  return { request, shape, application, owner, bean, candidates, wholes, named };
}

/** The same lookup with another request. */
export function asking(lookup: Lookup, request: Request): Lookup {
  return lookUp(request, lookup.application, lookup.owner, lookup.bean);
}

export function isResolvable({ element, gathers }: Shape): boolean {
  return !gathers && element.kind === 'class' && RESOLVABLE_TYPES.has(element.name);
}

/** Without its jar we cannot see what a library type extends. A bean that the point names may well fit. */
function withNamesakes(
  typed: readonly Candidate[],
  request: Request,
  shape: Shape,
  application: Application,
): readonly Candidate[] {
  const { element } = shape;
  if (element.kind !== 'class' || isResolvable(shape)) return typed;
  const { hierarchy } = application.codebase;
  const isUnrelatedSoFar = (bean: Bean): boolean =>
    !typed.some((candidate) => candidate.bean === bean) &&
    (mayExtendUnseen(hierarchy, bean.type, element) ||
      (bean.mayBeSubtype &&
        bean.type.kind === 'class' &&
        !bean.type.declaration &&
        !hierarchy.viewAs(bean.type, element)));
  const names = [...(shape.gathers ? [] : [request.name]), ...request.qualifiers.flatMap(({ name }) => name ?? [])];
  const namesakes = unique(names.flatMap((name) => application.named(name))).filter(isUnrelatedSoFar);
  return namesakes.length === 0 ? typed : [...typed, ...namesakes.map((bean): Candidate => ({ bean, fits: 'maybe' }))];
}

/** Every bean of the project that the lookup considers. */
export function beansConsidered({ candidates, wholes, named }: Lookup): Bean[] {
  return unique([...named, ...candidates.map(({ bean }) => bean), ...wholes.map(({ bean }) => bean)]);
}

const listSignatures = new WeakMap<readonly Candidate[], string>();

/** Lookups with one signature have one answer in every scenario. */
export function lookupSignature({ request, candidates, wholes, named }: Lookup): string {
  const list = (some: readonly Candidate[]): string =>
    cached(listSignatures, some, () => some.map(({ bean, fits }) => `${fits} ${beanSignature(bean)}`).join(';'));
  return `${signatureOf(request)}|${list(candidates)}|${list(wholes)}|${named.map(beanSignature).join(';')}`;
}

/**
 * The lookup as the build's own compiler settings leave it, for reports. Rewrites allow for both outcomes,
 * since an IDE may keep the parameter names that the build drops.
 */
export function asBuilt(lookup: Lookup): Lookup {
  const { request, application, owner } = lookup;
  const losesName = request.naming === 'fragile' && application.codebase.platformOf(owner).dropsParameterNames;
  return losesName ? { ...lookup, request: { ...request, name: '' } } : lookup;
}
