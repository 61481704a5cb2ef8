import { isIgnored } from '../../../src/java/code/ignore-comments';
import { simpleName } from '../../../src/java/facts';
import { named } from '../../../src/java/model/annotation';
import type { Declaration } from '../../../src/java/model/declaration';
import { ownType } from '../../../src/java/model/types';
import type { Bean } from '../../../src/spring/beans/bean';
import { componentScans } from '../../../src/spring/beans/scans';
import { xmlClass } from '../../../src/spring/beans/xml-beans';
import type { Codebase } from '../../../src/spring/codebase';
import type { XmlBean } from '../../../src/spring/external/model';
import { AUTOWIRED, CONFIGURATION, CONFIGURATION_PROPERTIES, FACTORY_BEAN, LAZY } from '../../../src/spring/names';
import { type Constructor, constructorsOf } from '../../../src/spring/points/constructors';
import { BUILDERS, LombokClass } from '../../../src/spring/points/lombok';
import { beansOfClass, foreignCreator, managedClasses } from '../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { dependencyGraphs } from '../../../src/spring/wiring/dependency-graph';
import { type Holder, isBean } from '../../../src/spring/wiring/injections';
import { groupBy } from '../../../src/support/collections';
import type { Move } from './moves';
import { outsideMentionObstacle, selfCopyObstacle } from './reflective-uses';

/** What keeps the class from getting any new constructor parameter, its callers in Java aside. */
export function classObstacle(
  codebase: Codebase,
  type: Declaration,
  canEdit: (path: string) => boolean,
): Obstacle | undefined {
  const [constructor, another] = constructorsOf(codebase, type);
  if (isIgnored(type, constructor?.written))
    return obstacle('ignored', `A beanshift-ignore comment covers ${type.name} or its constructor.`);
  if (!canEdit(type.file.path))
    return obstacle('excluded-file', `${type.name} would need a new constructor parameter.`, type.location);
  if (!constructor || another) return obstacle('several-constructors', `${type.name} has several constructors.`);
  return (
    foreignCreator(codebase, type) ??
    lombokObstacle(codebase, type, constructor) ??
    constructorObstacle(codebase, type, constructor) ??
    earlyCreationObstacle(codebase, type) ??
    xmlObstacle(codebase, type) ??
    outsideMentionObstacle(codebase, type) ??
    selfCopyObstacle(type) ??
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
  if (copier)
    return obstacle('lombok', `Lombok's @${copier.simpleName} on ${type.name} relies on its present constructor.`);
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
  if (written?.parameters.at(-1)?.isVarargs)
    return obstacle('constructor-form', `The constructor of ${type.name} takes varargs.`);
  if (named(annotations, LAZY))
    return obstacle('constructor-form', `@Lazy on the constructor of ${type.name} would cover the new parameters too.`);
  const fixesSignature = annotations.find(({ simpleName }) =>
    /^(?:ConstructorProperties|JsonCreator|ConstructorBinding|PersistenceC\w+)$/.test(simpleName),
  );
  if (fixesSignature)
    return obstacle(
      'constructor-form',
      `@${fixesSignature.simpleName} gives the constructor of ${type.name} another use.`,
    );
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
  if (isPrototype && parameters.some(({ variable }) => isPlainValue(codebase, type, variable.type))) {
    return obstacle(
      'instantiated-by-hand',
      `${type.name} is a prototype whose constructor arguments its users may supply.`,
    );
  }
  return undefined;
}

/** Whether a type is no bean of the project. */
export function isPlainValue(codebase: Codebase, scope: Declaration, text: string): boolean {
  const type = codebase.program.type(text, scope);
  return codebase.once(dependencyGraphs).every(({ wiring }) => wiring.application.candidates(type).length === 0);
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
  if (cause)
    return obstacle(
      'created-early',
      `Spring creates ${type.name} for a post-processor, before it can inject anything.`,
      cause.locate?.(),
    );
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

const xmlBeansByClass = (codebase: Codebase): Map<unknown, XmlBean[]> =>
  groupBy(codebase.surroundings.xml.beans, (bean) => {
    const type = xmlClass(codebase, bean);
    return type.kind === 'class' ? type.declaration : undefined;
  });

function xmlDefinitions(codebase: Codebase, type: Declaration): readonly XmlBean[] {
  return codebase.once(xmlBeansByClass).get(type) ?? [];
}

function xmlObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  const { workspace, xml } = codebase.surroundings;
  for (const definition of xmlDefinitions(codebase, type)) {
    const { constructorArguments, factoryMethod, autowire } = definition;
    if (constructorArguments.length > 0 || factoryMethod || autowire) {
      return obstacle('xml-bean', `An XML definition says how ${type.name} is constructed or wired.`, definition);
    }
    const enables = (file: string): boolean =>
      /<[\w.-]+:(?:annotation-config|component-scan)\b/.test(workspace.read(file)?.replace(/<!--[^]*?-->/g, '') ?? '');
    const isMain = (file: string): boolean => !codebase.surroundings.isTest(file);
    const isAnnotationDriven =
      enables(definition.file) ||
      (isMain(definition.file) &&
        (codebase.once(componentScans).length > 0 || [...xml.files].filter(isMain).some(enables)));
    if (!isAnnotationDriven)
      return obstacle(
        'xml-bean',
        `An XML file defines ${type.name}, and nothing shows that its container reads annotations.`,
        definition,
      );
  }
  return undefined;
}

/** Set if an XML `<property>` overrides the move's injection, or needs its setter. */
export function xmlPropertyObstacle(
  codebase: Codebase,
  type: Declaration,
  { point, variable }: Move,
): Obstacle | undefined {
  const names = [variable.name.text, point.member.replace(/^set/, '')].map((name) => name.toLowerCase());
  for (const { file, properties } of xmlDefinitions(codebase, type)) {
    const property = properties.find(({ name }) => names.includes(name?.toLowerCase().replace(/[.[].*/, '') ?? ''));
    if (property)
      return obstacle('xml-bean', `An XML definition sets the property ${property.name}.`, {
        file,
        line: property.line,
      });
  }
  return undefined;
}

function unknownCreatorObstacle(codebase: Codebase, type: Declaration): Obstacle | undefined {
  if (!type.isConcrete) return undefined;
  if (codebase.isTest(type)) return obstacle('test-class', `${type.name} is test code.`);
  const unknown = beansOfClass(codebase, type).find(
    ({ origin, path }) => origin === 'possible' && path !== type.file.path,
  );
  if (unknown)
    return obstacle('reflection', `Code that registers beans by itself mentions ${type.name}.`, unknown.locate?.());
  if (type.isInner) return obstacle('constructor-form', `${type.name} is an inner class.`);
  return codebase.once(managedClasses).has(type)
    ? undefined
    : obstacle('not-a-bean', `Nothing in the source makes ${type.name} a Spring bean.`);
}
