import { simpleName } from '../../jvm/symbols/names';
import type { JvmType } from '../../jvm/symbols/symbols';
import { declarationOf, partsOf } from '../../jvm/symbols/types';
import { SUPPLIED_JDK_TYPE } from '../../libraries/spring/boot';
import { IMPORT } from '../../libraries/spring/framework';
import { cached, unique } from '../../support/collections';
import { type Bean, makeBean } from '../beans/bean';
import { type Condition, openQuestion } from '../beans/conditions';
import type { Scenario } from '../beans/scenarios';
import type { Application } from './application';
import { type LibraryBeans, possibleElements } from './choose';
import { isResolvable, type Lookup } from './lookup';
import { observerFor } from './observed';
import type { Candidate } from './type-index';

/** What libraries may declare, as far as it bears on these lookups of one point. The first is how it asks today. */
export function libraryBeansFor(lookups: readonly Lookup[], isSaidUnique: boolean): LibraryBeans {
  const today = lookups[0]!;
  const { application, shape } = today;
  const isUnique = isSaidUnique || (isProjectType(today) && lookups.every(({ request }) => request.mode === 'type'));
  const own = ownAnswers(today);
  const isOpen =
    !isResolvable(shape) && (own.length === 0 || (!isUnique && librariesMaySupply(application, shape.element, own)));
  const observe = observerFor(today);
  const isFree = (name: string): boolean => lookups.every((one) => one.application.named(name).length === 0);
  const takesName = (name: string, scenario: Scenario): boolean => {
    if (!isFree(name)) return false;
    if (observe) return !!observe(name);
    const isNameOfType =
      isOpen &&
      !shape.gathers &&
      shape.element.kind === 'class' &&
      simpleName(shape.element.name).toLowerCase() === name.toLowerCase();
    return (
      application.codebase.libraries.beanNames.has(name) &&
      !isNameOfType &&
      scenario.holds(`a library has a bean called ${name}`)
    );
  };
  if (!isOpen) return { candidates: [], takesName };

  const beans = standIns(lookups, isFree, { hasOwn: own.length > 0, isUnique });
  // A lookup by name ignores type arguments, so that bean may have others.
  const isGeneric = !isUnique && partsOf(shape.element).some((part, index) => index > 0 && part.kind !== 'wildcard');
  const candidate = (bean: Bean): Candidate => ({ bean, fits: isGeneric && bean.names.length > 0 ? 'maybe' : 'yes' });
  return { candidates: (isUnique ? onlyOneOf(beans) : beans).map(candidate), takesName };
}

/** A bean with each name that the lookups use, one with their qualifiers as tags, a primary one and just another one. */
function standIns(
  lookups: readonly Lookup[],
  isFree: (name: string) => boolean,
  { hasOwn, isUnique }: { hasOwn: boolean; isUnique: boolean },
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
  const names = unique(asked).filter((name) => isFree(name) && (!observe || observe(name)));
  const named = names.map((name) => {
    const seen = observe?.(name);
    const isCertain =
      !!seen && (seen.wasInjected || seen.hasSameClass || (request.mode === 'resource' && request.name === name));
    return standIn(`a library's bean "${name}"`, { names: [name], ...(isCertain && { conditions: [] }) });
  });
  const mayBeTagged = !hasOwn && tags.length > 0 && named.every(({ conditions }) => conditions.length > 0);
  // Spring Boot's primary beans stand back when the project declares one of the type. And by type,
  // Spring would have preferred a primary bean to one that it is seen to have injected.
  const mayBePrimary =
    !hasOwn && !isUnique && !(request.mode === 'type' && names.some((name) => observe?.(name)?.wasInjected));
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
  if (type.name.startsWith('java.') && !SUPPLIED_JDK_TYPE.test(type.name)) return false;
  return cached(withLibraryBeans, application, () => hasLibraryBeans(application));
}

const withLibraryBeans = new WeakMap<Application, boolean>();

/** Without Spring Boot, a library's beans come in only where the project asks for them. */
function hasLibraryBeans({ codebase, deployment }: Application): boolean {
  const { setup, files } = codebase;
  const { bootVersion, springVersion, libraries } = deployment.top;
  if (bootVersion || !springVersion || deployment.entryPoints.length > 0 || setup.xml.files.size > 0) {
    return true;
  }
  if ([...libraries].some((library) => /spring-boot|starter/.test(library))) return true;
  const importsLibrary = codebase
    .annotatedTypes(IMPORT)
    .some(({ annotation }) => annotation.classes('value').some(({ declaration }) => !declaration));
  return (
    importsLibrary ||
    files.some(({ outline }) => outline.annotationNames.some((name) => /^(?:Enable|ImportResource)/.test(name)))
  );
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
