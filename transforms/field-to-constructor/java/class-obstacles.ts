import { isIgnored } from '../../../src/jvm/java/code/ignore-comments';
import { constructorCall } from '../../../src/jvm/java/code/statements';
import { simpleName } from '../../../src/jvm/java/facts';
import { named } from '../../../src/jvm/java/model/annotation';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { ownType } from '../../../src/jvm/java/model/types';
import type { Bean } from '../../../src/spring/beans/bean';
import type { Codebase } from '../../../src/spring/codebase';
import { subjectsOf } from '../../../src/spring/mockito/subjects';
import { AUTOWIRED, CONFIGURATION, CONFIGURATION_PROPERTIES, FACTORY_BEAN, LAZY } from '../../../src/spring/names';
import { type Constructor, constructorsOf, injectionMarker } from '../../../src/spring/points/constructors';
import { BUILDERS, LombokClass } from '../../../src/spring/points/lombok';
import { applications } from '../../../src/spring/resolution/application';
import { beansOfClass, foreignCreator, managedClasses } from '../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { dependencyGraphs } from '../../../src/spring/wiring/dependency-graph';
import { type Holder, isBean } from '../../../src/spring/wiring/injections';
import type { Move } from './moves';
import { copyObstacle, outsideMentionObstacle } from './reflective-uses';
import { xmlObstacle } from './xml-definitions';

/** The only constructor or, in a class that only Spring builds, the only annotated one. */
export function constructorToExtend(codebase: Codebase, type: Declaration): Constructor | undefined {
  const all = constructorsOf(codebase, type);
  if (all.length === 1) return all[0];
  const [annotated, another] = all.filter(injectionMarker);
  if (!annotated || another) return undefined;
  const standsApart = (other: Constructor): boolean =>
    !!other.written?.body &&
    !constructorCall(type.file.tokensIn(other.written.body), 'this') &&
    other.parameters.length <= annotated.parameters.length;
  const { hierarchy, program } = codebase;
  const hasOtherCallers =
    !!hierarchy.superclass(type) ||
    hierarchy.subclasses(type).length > 0 ||
    subjectsOf(codebase, type).length > 0 ||
    program.index.usesOf(type.name).some(({ kind }) => kind === 'new');
  return all.every(standsApart) && !hasOtherCallers ? annotated : undefined;
}

/** What keeps the class from getting any new constructor parameter, its callers in Java aside. */
export function classObstacle(
  codebase: Codebase,
  type: Declaration,
  canEdit: (path: string) => boolean,
): Obstacle | undefined {
  const constructor = constructorToExtend(codebase, type);
  if (isIgnored(type, constructor?.written)) {
    return obstacle('ignored', `A beanshift-ignore comment covers ${type.name} or its constructor.`);
  }
  if (!canEdit(type.file.path)) {
    return obstacle('excluded-file', `${type.name} would need a new constructor parameter.`, type.location);
  }
  if (!constructor) return obstacle('several-constructors', `${type.name} has several constructors.`);
  return (
    foreignCreator(codebase, type) ??
    lombokObstacle(codebase, type, constructor) ??
    constructorObstacle(codebase, type, constructor) ??
    earlyCreationObstacle(codebase, type) ??
    xmlObstacle(codebase, type) ??
    outsideMentionObstacle(codebase, type) ??
    copyObstacle(codebase, type) ??
    unknownCreatorObstacle(codebase, type)
  );
}

function lombokObstacle(
  codebase: Codebase,
  type: Declaration,
  { generator, written }: Constructor,
): Obstacle | undefined {
  const lombok = new LombokClass(codebase, type);
  const copier =
    lombok.has(...BUILDERS, 'lombok.With') ??
    (written && named(codebase.program.annotations(written, type), ...BUILDERS));
  if (copier) {
    return obstacle('lombok', `Lombok's @${copier.simpleName} on ${type.name} relies on its present constructor.`);
  }
  if (generator?.attributes.has('staticName') || generator?.attributes.has('staticConstructor')) {
    return obstacle('lombok', `Lombok generates a static factory method for ${type.name}.`);
  }
  const hasHiddenConstructor =
    lombok.setting('lombok.noargsconstructor.extraprivate') === 'true' && lombok.has('lombok.Data', 'lombok.Value');
  if (hasHiddenConstructor || (generator && lombok.stripsPrefixes)) {
    return obstacle('lombok', `The Lombok configuration changes the constructors that ${type.name} gets.`);
  }
  return undefined;
}

function constructorObstacle(codebase: Codebase, type: Declaration, constructor: Constructor): Obstacle | undefined {
  const { written, parameters, annotations } = constructor;
  const own = codebase.annotationsOf(type);
  if (written?.parameters.at(-1)?.isVarargs) {
    return obstacle('constructor-form', `The constructor of ${type.name} takes varargs.`);
  }
  if (written?.typeParameters.length) {
    return obstacle('constructor-form', `The constructor of ${type.name} is generic.`);
  }
  if (named(annotations, LAZY)) {
    return obstacle('constructor-form', `@Lazy on the constructor of ${type.name} would cover the new parameters too.`);
  }
  const fixesSignature = annotations.find(({ simpleName }) =>
    /^(?:ConstructorProperties|JsonCreator|ConstructorBinding|PersistenceC\w+)$/.test(simpleName),
  );
  if (fixesSignature) {
    return obstacle(
      'constructor-form',
      `@${fixesSignature.simpleName} gives the constructor of ${type.name} another use.`,
    );
  }
  if (named(own, CONFIGURATION_PROPERTIES) && parameters.length > 0 && !named(annotations, AUTOWIRED)) {
    return obstacle('constructor-form', `Spring Boot may bind the constructor of ${type.name} from properties.`);
  }
  if (named(own, CONFIGURATION) && codebase.platformOf(type).isAtLeast(4, 3) === false) {
    return obstacle(
      'constructor-form',
      'Before Spring 4.3 a @Configuration class needs a constructor without parameters.',
    );
  }
  const isPrototype = beansOfClass(codebase, type).some((bean) => bean.isPrototype && bean.origin === 'class');
  if (
    isPrototype &&
    mayGetArguments(
      codebase,
      type,
      parameters.map(({ variable }) => variable),
    )
  ) {
    return obstacle(
      'instantiated-by-hand',
      `${type.name} is a prototype whose constructor arguments its users may supply.`,
    );
  }
  return undefined;
}

const passesArguments = ({ files }: Codebase): boolean =>
  files.some(({ text }) =>
    /\bgetBean\([^;]*,(?!\s*[\w.]+\.class\))|\.getObject\([^)]|@Lookup[^;{]*\(\s*[^)"\s]/.test(text),
  );

/** Whether the users of a prototype may supply these parameters, so that the list cannot grow. */
export function mayGetArguments(
  codebase: Codebase,
  scope: Declaration,
  parameters: readonly { readonly type: string }[],
): boolean {
  const isBean = ({ type }: { readonly type: string }): boolean =>
    codebase
      .once(applications)
      .some((application) => application.candidates(codebase.program.type(type, scope)).length > 0);
  return parameters.length > 0 && (!parameters.every(isBean) || codebase.once(passesArguments));
}

const EARLY_TYPE =
  /(?:Factory|Registry)PostProcessor$|^(?:\w*Placeholder|MapperScanner|CustomScope|CustomEditor|CustomAutowire|PropertyOverride)Configurer$/;

/** The classes that Spring creates before it can inject anything, each with the bean that needs it so early. */
function earlyClasses(codebase: Codebase): Map<Declaration, Bean> {
  const classes = new Map<Declaration, Bean>();
  const isEarly = ({ type }: Bean): boolean => {
    const names =
      type.kind === 'class' ? codebase.hierarchy.libraryAncestors(type).map(({ name }) => simpleName(name)) : [];
    return (
      names.some((name) => EARLY_TYPE.test(name)) ||
      (names.includes('PriorityOrdered') && names.some((name) => name.endsWith('BeanPostProcessor')))
    );
  };
  for (const graph of codebase.once(dependencyGraphs)) {
    for (const cause of graph.wiring.application.beans.filter(isEarly)) {
      const needed = new Set<Holder>([cause]);
      for (const holder of needed) {
        for (const type of isBean(holder) ? holder.classes : []) classes.set(type, cause);
        for (const edge of graph.edgesFrom(holder)) if (edge.isEarly) needed.add(edge.to);
      }
    }
  }
  return classes;
}

function earlyCreationObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  const cause = codebase.once(earlyClasses).get(type);
  if (cause) {
    return obstacle(
      'created-early',
      `Spring creates ${type.name} for a post-processor, before it can inject anything.`,
      cause.locate?.(),
    );
  }
  const isFactory = codebase.hierarchy.libraryAncestors(ownType(type)).some(({ name }) => name === FACTORY_BEAN);
  const product = isFactory
    ? codebase.hierarchy.viewAs(ownType(type), { name: FACTORY_BEAN })?.arguments[0]
    : undefined;
  const hidesProduct =
    isFactory && type.isConcrete && (product?.kind !== 'class' || product.name === 'java.lang.Object');
  return hidesProduct
    ? obstacle('created-early', `Spring constructs the factory bean ${type.name} early, just to ask what it makes.`)
    : undefined;
}

/** Deserialization calls the constructor without parameters of the first superclass that is not serializable. */
export function serializationObstacle(codebase: Codebase, type: Declaration, { member }: Move): Obstacle | undefined {
  const isSerializable = (one: Declaration): boolean =>
    codebase.hierarchy.libraryAncestors(ownType(one)).some(({ name }) => simpleName(name) === 'Serializable');
  const breaks = member.owner !== type && isSerializable(type) && !isSerializable(member.owner);
  return breaks
    ? obstacle('constructor-form', `Deserializing ${type.name} needs the present constructor of ${member.owner.name}.`)
    : undefined;
}

function unknownCreatorObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  if (!type.isConcrete) return undefined;
  if (codebase.isTest(type)) return obstacle('test-class', `${type.name} is test code.`);
  const unknown = beansOfClass(codebase, type).find(
    ({ origin, path }) => origin === 'possible' && path !== type.file.path,
  );
  if (unknown) {
    return obstacle('reflection', `Code that registers beans by itself mentions ${type.name}.`, unknown.locate?.());
  }
  if (type.isInner) return obstacle('constructor-form', `${type.name} is an inner class.`);
  return codebase.once(managedClasses).has(type)
    ? undefined
    : obstacle('not-a-bean', `Nothing in the source makes ${type.name} a Spring bean.`);
}
