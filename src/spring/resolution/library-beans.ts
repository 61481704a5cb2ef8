import { mayExtendUnseen } from '../../jvm/symbols/assignability';
import { simpleName } from '../../jvm/symbols/names';
import type { JvmType } from '../../jvm/symbols/symbols';
import { declarationOf, isClass, partsOf } from '../../jvm/symbols/types';
import { STRING } from '../../libraries/standard/jdk';
import { cached, unique } from '../../support/collections';
import { Memo } from '../../support/memo';
import { type Bean, makeBean } from '../beans/bean';
import { type Condition, openQuestion } from '../beans/conditions';
import type { Scenario } from '../beans/scenarios';
import type { Application } from './application';
import { type LibraryBeans, possibleElements } from './choose';
import { mayBeConverted } from './conversion';
import { hasLibraryBeans } from './library-imports';
import { evidenceFor, type LibraryEvidence } from './library-evidence';
import { isResolvable, type Lookup } from './lookup';
import { observerFor } from './observed';
import type { Candidate } from './type-index';

/** What libraries may declare, as far as it bears on these lookups of one point. The first is how it asks today. */
export function libraryBeansFor(lookups: readonly Lookup[], isSaidUnique: boolean): LibraryBeans {
  const today = lookups[0]!;
  const { application, shape } = today;
  const { lacksModule } = application.codebase.setup;
  const staysByType = lookups.every(({ request }) => request.mode === 'type');
  const isUnique = isSaidUnique || (!lacksModule && isProjectType(today) && staysByType);
  const own = ownAnswers(today);
  const rivals = hiddenRivals(today);
  const hasHiddenPrimary = rivals.some((bean) => bean.isPrimary);
  const mayBeSupplied =
    own.length === 0 || (!isUnique && (lacksModule || librariesMaySupply(application, shape.element, own)));
  const mayHaveRival = hasHiddenPrimary || (!isUnique && rivals.length > 0);
  const isOpen = !isResolvable(shape) && (mayBeSupplied || mayHaveRival);
  const observe = observerFor(today);
  const known = new Map<Lookup, LibraryEvidence | undefined>();
  const evidence = (): LibraryEvidence | undefined =>
    lacksModule ? undefined : cached(known, today, () => evidenceFor(today, own.length > 0));
  const isFree = (name: string): boolean => lookups.every((one) => one.application.named(name).length === 0);
  const takesName = (name: string, scenario: Scenario): boolean => {
    if (!isFree(name)) return false;
    if (observe) return !!observe(name);
    const isNameOfType = isOpen && !shape.gathers && isNamedAfterType(name, shape.element);
    const inJars = evidence()?.named(name);
    const mayBeTaken = evidence()
      ? inJars === 'other' || (inJars === 'unknown' && !isNameOfType)
      : !isNameOfType && (application.codebase.libraries.beanNames.has(name) || hasLibraryBeans(application));
    return mayBeTaken && scenario.holds(`a library has a bean called ${name}`);
  };
  if (!isOpen) return { candidates: [], takesName };

  const beans = standIns(lookups, isFree, evidence(), {
    hasOwn: own.length > 0,
    isUnique: isUnique || !mayBeSupplied,
    hasHiddenPrimary,
  });
  // A lookup by name ignores type arguments and may convert, so its bean need not fit the type.
  const isGeneric = partsOf(shape.element).some((part, index) => index > 0 && part.kind !== 'wildcard');
  const mayNotFit = (name: string): boolean => {
    const known = evidence()?.named(name);
    if (known === 'fits' || known === 'may-fit') return known === 'may-fit';
    const isOfClass = isNamedAfterType(name, shape.element) || !!observe?.(name)?.hasSameClass;
    return isGeneric || (!isOfClass && mayBeConverted(application.codebase, shape.element));
  };
  const candidate = (bean: Bean): Candidate => ({ bean, fits: bean.names.some(mayNotFit) ? 'maybe' : 'yes' });
  return { candidates: (isUnique && !hasHiddenPrimary ? onlyOneOf(beans) : beans).map(candidate), takesName };
}

function isNamedAfterType(name: string, type: JvmType): boolean {
  return type.kind === 'class' && simpleName(type.name).toLowerCase() === name.toLowerCase();
}

const unreadByApplication = (): Map<Application, readonly Bean[]> => new Map();
const extendersByClass = (): Map<string, Memo<JvmType, boolean>> => new Map();

/** The project's beans that may be of the point's type through a class that was not read. */
function hiddenRivals({ application, shape: { element }, candidates }: Lookup): Bean[] {
  if (element.kind !== 'class' || element.declaration || isClass(element, STRING)) return [];
  const { codebase } = application;
  const { hierarchy } = codebase;
  const unread = cached(codebase.once(unreadByApplication), application, () =>
    application.beans.filter(
      ({ type, origin }) =>
        type.kind === 'class' && origin !== 'proxy' && origin !== 'library' && !hierarchy.isFullyKnown(type),
    ),
  );
  const mayExtend = cached(
    codebase.once(extendersByClass),
    `${element.isGuess} ${element.name}`,
    () => new Memo((type: JvmType) => mayExtendUnseen(hierarchy, type, element)),
  );
  return unread.filter((bean) => mayExtend.get(bean.type) && !candidates.some((one) => one.bean === bean));
}

/** A bean with each name that the lookups use, one with their qualifiers as tags, a primary one and just another one. */
function standIns(
  lookups: readonly Lookup[],
  isFree: (name: string) => boolean,
  evidence: LibraryEvidence | undefined,
  { hasOwn, isUnique, hasHiddenPrimary }: { hasOwn: boolean; isUnique: boolean; hasHiddenPrimary: boolean },
): Bean[] {
  const { request, shape } = lookups[0]!;
  const observe = observerFor(lookups[0]!);
  const standIn = (id: string, parts: Partial<Bean> = {}): Bean =>
    makeBean({
      id,
      origin: 'library',
      names: [],
      type: shape.element,
      path: '',
      conditions: [openQuestion(`there is ${id}`)],
      ...parts,
    });

  const tags = lookups.flatMap((one) => one.request.qualifiers);
  const asked = [
    ...(shape.gathers ? [] : lookups.map((one) => one.request.name)),
    ...tags.flatMap(({ name }) => name ?? []),
  ];
  const names = unique(asked).filter(
    (name) => isFree(name) && (observe ? observe(name) : !evidence || evidence.named(name)),
  );
  const named = names.map((name) => {
    const seen = observe?.(name);
    const isTheOnlyOne =
      !hasOwn && evidence?.named(name) === 'fits' && evidence.beans.every((bean) => bean.names.includes(name));
    const isCertain =
      isTheOnlyOne ||
      (!!seen && (seen.wasInjected || seen.hasSameClass || (request.mode === 'resource' && request.name === name)));
    return standIn(`a library's bean "${name}"`, { names: [name], ...(isCertain && { conditions: [] }) });
  });
  const mayBeTagged = !hasOwn && tags.length > 0 && named.every(({ conditions }) => conditions.length > 0);
  // By type, Spring would have preferred a primary bean to one that it is seen to have injected.
  const isSeenUnrivalled = request.mode === 'type' && names.some((name) => observe?.(name)?.wasInjected);
  const primaryOnes = evidence?.beans.filter((bean) => bean.isPrimary) ?? [];
  // Where the jars show only the bean that the point names, it makes no difference whether that is primary.
  const hasOtherPrimary =
    !evidence ||
    (evidence.mayHavePrimary && (hasOwn || evidence.beans.length > 1 || !primaryOnes[0]?.names.includes(request.name)));
  const mayBePrimary = hasHiddenPrimary || (!isUnique && !isSeenUnrivalled && hasOtherPrimary);
  return [
    ...named,
    standIn("a library's bean"),
    ...(mayBeTagged ? [standIn("a library's tagged bean", { tags })] : []),
    ...(mayBePrimary ? [standIn("a library's primary bean", { isPrimary: true })] : []),
  ];
}

/**
 * A library that implements one of the project's own types does so once. Without a build file we may have been
 * given only some of the sources, so a type missing from its own package counts too.
 */
function isProjectType({ shape: { element }, application }: Lookup): boolean {
  if (element.kind !== 'class') return false;
  const isMissing = !!element.isGuess && !element.name.startsWith('?');
  return !!element.declaration || (isMissing && !application.codebase.setup.hasBuildFile);
}

/** The beans that the project is known to have for the lookup. */
function ownAnswers(lookup: Lookup): readonly Bean[] {
  const { request, named, candidates, wholes } = lookup;
  const answers =
    request.naming === 'explicit'
      ? named
      : possibleElements(lookup, wholes.length > 0 ? [...candidates, ...wholes] : candidates);
  const isNamed = (bean: Bean): boolean =>
    bean.names.some((name) => name === request.name || request.qualifiers.some((qualifier) => qualifier.name === name));
  const isGuess = (bean: Bean): boolean =>
    candidates.some((one) => one.bean === bean && one.fits !== 'yes') && !isNamed(bean);
  const known = answers.filter(
    (bean) => bean.origin !== 'possible' && (declarationOf(lookup.shape.element) || !isGuess(bean)),
  );
  return known.length === 0 && request.mode === 'resource'
    ? named.filter((bean) => candidates.some((one) => one.bean === bean))
    : known;
}

function librariesMaySupply(application: Application, type: JvmType, own: readonly Bean[]): boolean {
  if (type.kind !== 'class' || partsOf(type).some(declarationOf) || own.some(({ origin }) => origin === 'library')) {
    return false;
  }
  if (isClass(type, STRING)) return false;
  return hasLibraryBeans(application);
}

function onlyOneOf(beans: readonly Bean[]): Bean[] {
  const sure = beans.find(({ conditions }) => conditions.length === 0);
  if (sure) return [sure];
  return beans.map((bean, index) => {
    const isFirst: Condition = {
      label: `there is ${bean.id}`,
      holds: (scenario) =>
        beans.findIndex((one) => one.conditions.every((condition) => condition.holds(scenario))) === index,
    };
    return { ...bean, conditions: [isFirst] };
  });
}
