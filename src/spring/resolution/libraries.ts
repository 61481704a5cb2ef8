import { type JavaType, declarationOf, partsOf } from '../../java/model/types';
import { cached, unique } from '../../support/collections';
import { type Bean, makeBean } from '../beans/bean';
import { type Condition, openQuestion } from '../beans/conditions';
import { deployments } from '../beans/deployments';
import type { ObservedBean } from '../external/model';
import { IMPORT } from '../names';
import type { Application } from './application';
import { type Outside, possibleElements } from './choose';
import { isResolvable, type Lookup } from './lookup';
import type { Candidate } from './type-index';
import type { World } from './worlds';

/** Names that Spring and Spring Boot give their own beans and that a field could have by chance. */
const COMMON_NAMES = new Set(
  `environment systemProperties systemEnvironment messageSource lifecycleProcessor applicationEventMulticaster
  applicationStartup applicationAvailability conversionService dataSource transactionManager transactionTemplate
  entityManagerFactory sqlSessionFactory jdbcTemplate jdbcClient redisTemplate mongoTemplate rabbitTemplate kafkaTemplate
  jmsTemplate cacheManager taskExecutor taskScheduler mailSender validator error viewResolver localeResolver themeResolver
  multipartResolver dispatcherServlet messageConverters servletContext contextParameters contextAttributes flyway
  liquibase gson templateEngine`.split(/\s+/),
);

/** The JDK types that Spring Boot declares beans of. */
const SUPPLIED_JDK_TYPE = /^java\.(?:util\.concurrent\.\w*Executor\w*|util\.(?:Map|Properties)|lang\.Object)$/;

/**
 * Stand-ins for what libraries may declare, as far as it bears on these lookups of one point: a bean with
 * each name that they use, a bean with each of their qualifiers as a tag, a primary one and just another one.
 */
export function outsideOf(lookups: readonly Lookup[], isSaidUnique: boolean): Outside {
  const lookup = lookups[0]!;
  const assumeUnique =
    isSaidUnique || (isProjectType(lookup) && lookups.every(({ request }) => request.mode === 'type'));
  const { application, shape } = lookup;
  const observed = observedBeans(lookup);
  const isOwn = (name: string): boolean => lookups.some((one) => one.application.named(name).length > 0);
  const own = ownAnswers(lookup);
  const isOpen =
    !isResolvable(shape) &&
    (own.length === 0 || (!assumeUnique && librariesMaySupply(application, shape.element, own)));
  const takesName = (name: string, world: World): boolean => {
    if (isOwn(name) || (isOpen && !shape.gathers && !declarationOf(shape.element))) return false;
    return observed ? observed.has(name) : COMMON_NAMES.has(name) && world.holds(`a library has a bean called ${name}`);
  };
  if (!isOpen) return { candidates: [], takesName };

  const tags = lookups.flatMap(({ request }) => request.qualifiers);
  const pointNames = shape.gathers ? [] : lookups.map(({ request }) => request.name);
  const names = unique([...pointNames, ...tags.flatMap(({ name }) => name ?? [])]).filter(
    (name) => !isOwn(name) && (observed?.has(name) ?? true),
  );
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
  const isSettled = !!observed && names.length > 0;
  // By type, Spring would have preferred a primary bean to the one that it is seen to have injected.
  const wasInjected =
    lookup.request.mode === 'type' &&
    names.some((name) => dependenciesOf(lookup, observed).includes(observed?.get(name)?.names[0] ?? ''));

  const beans = [
    ...names.map((name) =>
      standIn(`a library's bean "${name}"`, { names: [name], ...(observed ? { conditions: [] } : {}) }),
    ),
    standIn("a library's bean"),
    ...(own.length === 0 && tags.length > 0 && !isSettled ? [standIn("a library's tagged bean", { tags })] : []),
    // Spring Boot's primary beans stand back when the project declares one of the type.
    ...(own.length === 0 && !wasInjected && !assumeUnique
      ? [standIn("a library's primary bean", { isPrimary: true })]
      : []),
  ];
  const isGeneric = partsOf(shape.element).some((part, index) => index > 0 && part.kind !== 'wildcard');
  const candidate = (bean: Bean): Candidate => ({
    bean,
    fits: isGeneric && !assumeUnique && bean.names.length > 0 ? 'maybe' : 'yes',
  });
  return { candidates: (assumeUnique ? onlyOneOf(beans) : beans).map(candidate), takesName };
}

/**
 * A library that implements one of the project's own types does so once. Without a build file we may have been
 * given only some of the sources, so a type missing from its own package counts too.
 */
function isProjectType({ shape: { element }, application }: Lookup): boolean {
  if (element.kind !== 'class') return false;
  const isMissing = !!element.isGuess && !element.name.startsWith('?');
  return !!element.declaration || (isMissing && !application.codebase.surroundings.hasBuildFile);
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
    candidates.some((one) => one.bean === bean && one.fits === 'maybe') && !isNamed(bean);
  const known = answers.filter(
    (bean) => bean.origin !== 'possible' && (declarationOf(lookup.shape.element) || !isGuess(bean)),
  );
  return known.length === 0 && request.mode === 'resource'
    ? named.filter((bean) => candidates.some((one) => one.bean === bean))
    : known;
}

function librariesMaySupply(application: Application, type: JavaType, own: readonly Bean[]): boolean {
  if (type.kind !== 'class' || partsOf(type).some(declarationOf) || own.some(({ origin }) => origin === 'library'))
    return false;
  if (type.name.startsWith('java.') && !SUPPLIED_JDK_TYPE.test(type.name)) return false;
  return cached(withLibraryBeans, application, () => hasLibraryBeans(application));
}

const withLibraryBeans = new WeakMap<Application, boolean>();

/** Without Spring Boot, a library's beans come in only where the project asks for them. */
function hasLibraryBeans({ codebase, deployment }: Application): boolean {
  const { surroundings, files } = codebase;
  const { bootVersion, springVersion, libraries } = deployment.top;
  if (bootVersion || !springVersion || deployment.entryPoints.length > 0 || surroundings.xml.files.size > 0)
    return true;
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
      holds: (world) => beans.findIndex((one) => one.conditions.every((condition) => condition.holds(world))) === index,
    };
    return { ...bean, conditions: [isFirst] };
  });
}

type Observed = ReadonlyMap<string, ObservedBean>;

const observedByName = ({ surroundings }: Application['codebase']): Observed =>
  new Map(surroundings.observed?.flatMap((bean) => bean.names.map((name) => [name, bean] as const)));

const observedByType = ({ surroundings }: Application['codebase']): ReadonlyMap<string | undefined, ObservedBean> =>
  new Map(surroundings.observed?.map((bean) => [bean.type, bean]));

/** The beans from `--beans`, if they are those of this lookup's application. */
function observedBeans({ application, owner, bean }: Lookup): Observed | undefined {
  const { codebase, deployment } = application;
  if (!codebase.surroundings.observed) return undefined;
  const witnesses = deployment.entryPoints.length > 0 ? deployment.entryPoints : (bean?.classes ?? [owner]);
  const isThisOne =
    codebase.once(deployments).length === 1 ||
    witnesses.some((type) => codebase.once(observedByType).has(type.binaryName));
  return isThisOne ? codebase.once(observedByName) : undefined;
}

function dependenciesOf({ application, owner, bean }: Lookup, observed: Observed | undefined): readonly string[] {
  const type = bean?.classes[0] ?? owner;
  return (observed && application.codebase.once(observedByType).get(type.binaryName)?.dependencies) ?? [];
}
