import { declarationOf } from '../../java/model/types';
import { cached } from '../../support/collections';
import { type Bean, exists, isSameBean, nameOf } from '../beans/bean';
import { type Request, signatureOf } from '../points/request';
import { type Choice, choose, fails, NOTHING_OUTSIDE, type Outside, possibleElements } from './choose';
import { outsideOf } from './libraries';
import { beansConsidered, type Lookup, lookupSignature } from './lookup';
import { isWrapped } from './shape';
import { forEachWorld, type World } from './worlds';

/** A world in which two lookups end differently. */
export interface Divergence {
  readonly before: string;
  readonly after: string;
  /** Whether it takes a bean from outside the source to show it. */
  readonly needsLibrary: boolean;
}

export interface Comparison {
  readonly assumeUnique: boolean;
  /** Do not let a parameter's name choose between the project's beans, whatever the build promises. */
  readonly distrustNames?: boolean;
}

/** How `after` can get something else than `before`, in any world in which `before` works. */
export function divergence(
  before: Lookup,
  after: Lookup,
  { assumeUnique, distrustNames }: Comparison,
): Divergence | undefined {
  const [was, is] = [obviousBean(before), obviousBean(after)];
  const keepsForm =
    after.request.mode === 'type' ||
    after.named.length > 0 ||
    signatureOf(before.request) === signatureOf(after.request);
  if (
    was &&
    is &&
    keepsForm &&
    was.id === is.id &&
    isAsOftenThere(was, is) &&
    before.request.isRequired === after.request.isRequired
  )
    return undefined;
  const nameless =
    distrustNames && after.request.naming === 'parameter' ? withRequest(after, { naming: 'fragile' }) : after;
  if (lookupSignature(before) === lookupSignature(nameless)) return undefined;
  const own = firstDivergence(before, nameless, NOTHING_OUTSIDE);
  if (own) return { ...own, needsLibrary: false };
  const outside = firstDivergence(before, after, outsideOf([before, after], assumeUnique));
  return outside && { ...outside, needsLibrary: true };
}

/** Most points have one candidate, of one of the project's types, and nothing else to weigh. */
function obviousBean({ request, shape, candidates, named, bean: asker }: Lookup): Bean | undefined {
  const [only] = candidates;
  if (candidates.length !== 1 || only!.fits !== 'yes' || isWrapped(shape) || !declarationOf(shape.element))
    return undefined;
  const { bean } = only!;
  const isPlain =
    bean.isCandidate &&
    bean.isDefaultCandidate &&
    bean.namesAreKnown &&
    bean !== asker &&
    request.qualifiers.length === 0;
  const isNamedRight = named.length === 0 ? request.naming !== 'explicit' : named.length === 1 && named[0] === bean;
  return isPlain && isNamedRight && !request.dynamic ? bean : undefined;
}

function isAsOftenThere(was: Bean, is: Bean): boolean {
  return is.conditions.every(({ label }, index) => was.conditions[index]?.label === label);
}

function withRequest(lookup: Lookup, change: Partial<Request>): Lookup {
  return { ...lookup, request: { ...lookup.request, ...change } };
}

function firstDivergence(
  before: Lookup,
  after: Lookup,
  outside: Outside,
): Omit<Divergence, 'needsLibrary'> | undefined {
  let found: Omit<Divergence, 'needsLibrary'> | undefined;
  const isExhausted = forEachWorld((world) => {
    const old = choose(before, outside, world);
    if (fails(before, old)) return true;
    const now = choose(after, outside, world);
    if (!fails(after, now) && isSameChoice([before, old], [after, now], outside)) return true;
    if (before.bean && !exists(before.bean, world)) return true;
    found = { before: describe(old), after: describe(now) };
    return false;
  });
  return isExhausted
    ? undefined
    : (found ?? { before: 'its bean', after: 'one that depends on too many conditions to tell' });
}

function isSameChoice([before, old]: [Lookup, Choice], [after, now]: [Lookup, Choice], outside: Outside): boolean {
  if (formOf(old) !== formOf(now)) return false;
  if (old.rule === 'run-time' || old.rule === 'converted')
    return signatureOf(before.request) === signatureOf(after.request);
  if (old.rule !== 'ambiguous' && !areSameBeans(old.beans, now.beans)) return false;
  if (
    old.rule === 'all-candidates' &&
    isMap(before) &&
    old.beans.some((bean) => !now.beans.some((one) => nameOf(one) === nameOf(bean)))
  )
    return false;
  // A provider can also be asked for all its candidates.
  const reach = (lookup: Lookup): Bean[] => possibleElements(lookup, [...lookup.candidates, ...outside.candidates]);
  return before.shape.wrapper !== 'provider' || areSameBeans(reach(before), reach(after));
}

function isMap({ shape }: Lookup): boolean {
  return shape.gathers?.kind === 'class' && shape.gathers.name === 'java.util.Map';
}

function formOf({ rule, beans }: Choice): string {
  return beans.length === 1 && !['all-candidates', 'converted', 'ambiguous'].includes(rule) ? 'one' : rule;
}

function areSameBeans(left: readonly Bean[], right: readonly Bean[]): boolean {
  if (left.length !== right.length) return false;
  return left.every((bean, index) => isSameBean(bean, right[index]!) || right.some((other) => isSameBean(bean, other)));
}

export function describe({ rule, beans }: Choice): string {
  const names = beans.map((bean) => (bean.origin === 'library' && bean.conditions.length > 0 ? bean.id : nameOf(bean)));
  switch (rule) {
    case 'all-candidates':
      return `[${names.join(', ')}]`;
    case 'ambiguous':
      return `no single bean (${names.join(' or ')})`;
    case 'wrong-type':
      return `${names[0] ?? "a library's bean"}, which is of another type`;
    case 'missing':
    case 'absent':
      return 'no bean';
    case 'container':
      return 'an object of the container';
    case 'run-time':
      return 'what is looked up at run time';
    case 'converted':
      return `${names[0] ?? "a library's bean"}, converted to the type`;
    default:
      return names[0]!;
  }
}

/** The different ways in which a lookup can end. */
export interface Prospects {
  readonly successes: readonly Choice[];
  readonly failures: readonly Choice[];
  /** The project's beans that it may get. */
  readonly beans: readonly Bean[];
}

const prospectsByLookup = new WeakMap<Lookup, Prospects>();

/** How the lookup can end among the project's own beans. */
export function prospectsOf(lookup: Lookup): Prospects {
  const bean = obviousBean(lookup);
  if (!bean) return cached(prospectsByLookup, lookup, () => explore(lookup, NOTHING_OUTSIDE));
  const beans = [bean];
  return {
    successes: [{ rule: lookup.named.length > 0 ? 'resource-name' : 'only-candidate', beans }],
    failures: [],
    beans,
  };
}

/** How it can end once libraries have their say. */
export function prospectsWithLibraries(lookup: Lookup, assumeUnique = false): Prospects {
  return explore(lookup, outsideOf([lookup], assumeUnique));
}

function explore(lookup: Lookup, outside: Outside): Prospects {
  const choices = new Map<string, Choice>();
  const isRelevant = (world: World): boolean => !lookup.bean || exists(lookup.bean, world);
  const isExhausted = forEachWorld((world) => {
    const choice = choose(lookup, outside, world);
    const key = `${choice.rule} ${choice.rule === 'all-candidates' ? '' : choice.beans.map(({ id }) => id).join()}`;
    if (!choices.has(key) && isRelevant(world)) choices.set(key, choice);
    return true;
  });
  const all = [...choices.values()];
  const successes = all.filter((choice) => !fails(lookup, choice));
  const isOpenEnded = !isExhausted || !!lookup.request.dynamic;
  const beans = isOpenEnded ? beansConsidered(lookup) : [...new Set(successes.flatMap((choice) => choice.beans))];
  return {
    successes,
    failures: all.filter((choice) => fails(lookup, choice)),
    beans: beans.filter(({ origin }) => origin !== 'library'),
  };
}

/** Why the lookup can work in no world, if it cannot. */
export function certainFailure(lookup: Lookup): Choice | undefined {
  if (prospectsOf(lookup).successes.length > 0) return undefined;
  const { successes, failures } = prospectsWithLibraries(lookup);
  return successes.length > 0 ? undefined : (failures.find(({ rule }) => rule !== 'missing') ?? failures[0]);
}

/** The names of the one bean of the project that these lookups can get, if there is just one. */
export function namesOfSoleBean(lookups: readonly Lookup[]): readonly string[] {
  const beans = [...new Set(lookups.flatMap((lookup) => prospectsOf(lookup).beans))];
  const isSole = beans.every((bean) => bean.namesAreKnown && nameOf(bean) === nameOf(beans[0]!));
  return isSole ? (beans[0]?.names ?? []) : [];
}
