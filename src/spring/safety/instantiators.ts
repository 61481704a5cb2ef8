import { simpleName } from '../../jvm/java/facts';
import type { Declaration } from '../../jvm/java/model/declaration';
import { ownType, type TypeName } from '../../jvm/java/model/types';
import { groupBy } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../codebase';
import { obstacle, type Obstacle } from './obstacle';

/** Who creates a class that has one of these supertypes or annotations, by package prefix and simple name. */
const CREATORS: readonly (readonly [creator: string, packages: RegExp, names: string])[] = [
  [
    'Quartz',
    /^org\.(?:quartz|springframework\.scheduling\.quartz)\./,
    'Job StatefulJob InterruptableJob QuartzJobBean',
  ],
  ['the WebSocket container', /\.websocket\./, 'ServerEndpoint ClientEndpoint Endpoint'],
  ['JPA', /\.persistence\./, 'Entity Embeddable MappedSuperclass Converter AttributeConverter'],
  ['JPA', /\.persistence\./, 'PrePersist PostPersist PreUpdate PostUpdate PreRemove PostRemove PostLoad'],
  [
    'the servlet container',
    /\.servlet\./,
    'WebServlet WebFilter WebListener Tag SimpleTag TagSupport BodyTagSupport SimpleTagSupport',
  ],
  [
    'the servlet container',
    /^org\.springframework\./,
    'WebApplicationInitializer SpringBootServletInitializer SpringBeanAutowiringSupport',
  ],
  ['MapStruct', /^org\.mapstruct\./, 'Mapper'],
  ['MyBatis', /^org\.apache\.ibatis\.type\./, 'TypeHandler BaseTypeHandler'],
  [
    'a CDI or EJB container',
    /\.(?:enterprise|ejb|faces)\./,
    'ApplicationScoped RequestScoped SessionScoped ViewScoped Dependent Stateless Stateful Singleton MessageDriven',
  ],
  ['its own callers', /^org\.springframework\./, 'Configurable'],
  [
    'Spring, before any bean exists,',
    /^org\.springframework\./,
    'ImportSelector DeferredImportSelector ImportBeanDefinitionRegistrar Condition SpringBootCondition',
  ],
  ['the service loader', /^com\.google\.auto\./, 'AutoService'],
  ['serialization', /^java\.io\./, 'Externalizable'],
];

const CREATORS_BY_NAME = groupBy(
  CREATORS.flatMap(([creator, packages, names]) => names.split(' ').map((name) => ({ creator, packages, name }))),
  ({ name }) => name,
);

function creatorOf({ name, declaration, isGuess }: TypeName): string | undefined {
  const entries = declaration ? [] : (CREATORS_BY_NAME.get(simpleName(name)) ?? []);
  return entries.find(({ packages }) => isGuess || packages.test(name))?.creator;
}

/** Set if something other than Spring's bean factory creates the class, even if it is also a bean. */
export function foreignCreator(codebase: Codebase, type: Declaration): Obstacle | undefined {
  const mayHaveCallbacks = type.file.outline.annotationNames.some((name) =>
    /^P(?:re|ost)(?:Persist|Update|Remove|Load)$/.test(name),
  );
  const annotations = [
    ...codebase.annotationsOf(type),
    ...(mayHaveCallbacks ? type.facts.methods.flatMap((method) => codebase.program.annotations(method, type)) : []),
  ];
  for (const sign of [
    ...annotations.map((annotation) => annotation.type),
    ...codebase.hierarchy.libraryAncestors(ownType(type)),
  ]) {
    const creator = creatorOf(sign);
    if (creator) {
      return obstacle('foreign-instantiation', `${type.name} is created by ${creator} (${simpleName(sign.name)}).`);
    }
  }
  return undefined;
}

function beansByClass(codebase: Codebase): Map<Declaration, Bean[]> {
  const pairs = codebase.once(allBeans).flatMap((bean) => bean.classes.map((type) => ({ type, bean })));
  return new Map([...groupBy(pairs, ({ type }) => type)].map(([type, group]) => [type, group.map(({ bean }) => bean)]));
}

/** The beans whose class is exactly `type`, in any application. */
export function beansOfClass(codebase: Codebase, type: Declaration): readonly Bean[] {
  return codebase.once(beansByClass).get(type) ?? [];
}

/** The classes that a known bean is an instance of, and their superclasses. */
export function managedClasses(codebase: Codebase): ReadonlySet<Declaration> {
  const known = [...codebase.once(beansByClass)].filter(([, beans]) =>
    beans.some(({ origin }) => origin !== 'possible'),
  );
  return codebase.hierarchy.withSuperclasses(known.map(([type]) => type));
}
