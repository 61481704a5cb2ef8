import type { JvmType, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { printType, shortType } from '../../jvm/symbols/types';
import type { Location } from '../../plan/outcome';
import { cached, NONE } from '../../support/collections';
import type { XmlBean } from '../external/model';
import type { Qualifier } from '../points/qualifiers';
import type { Condition } from './conditions';
import type { Scenario } from './scenarios';

export interface Bean {
  /** The same for one bean in every state of the project. */
  readonly id: string;
  /**
   * `class`: Spring calls the constructor. `proxy`: a library implements an interface. `possible`: something in
   * the project may register it in a way that we cannot follow. `library`: it stands for a bean outside the source.
   */
  readonly origin: 'class' | 'method' | 'xml' | 'proxy' | 'possible' | 'library';
  /** The name, then the aliases. */
  readonly names: readonly string[];
  /** False if it may have any other name instead. */
  readonly namesAreKnown: boolean;
  /** What it matches by before it is created. */
  readonly type: JvmType;
  /** Whether the instance may be of a subtype of `type`. */
  readonly mayBeSubtype: boolean;
  /** The project's classes that the instance is known to be of. Spring injects their members. */
  readonly classes: readonly TypeSymbol[];
  /** The file that declares it, or '' for a library's. */
  readonly path: string;
  readonly locate?: () => Location;
  readonly conditions: readonly Condition[];
  readonly tags: readonly Qualifier[];
  readonly isPrimary: boolean;
  /** Whether code or another language may make it primary. */
  readonly mayBePrimary: boolean;
  readonly isFallback: boolean;
  readonly isPrototype: boolean;
  readonly isCandidate: boolean;
  /** Whether code may have taken it from the candidates, so that only its name finds it. */
  readonly mayBeHidden: boolean;
  readonly isDefaultCandidate: boolean;
  readonly priority?: number;
  /** What is on the instance's class but not on the declared type. Spring sees it only once the bean exists. */
  readonly showsLate: { readonly priority: boolean; readonly tags: readonly Qualifier[] };
  /** Names of beans that are created first for another reason than an injection point. */
  readonly dependsOn: readonly string[];
  /** Names of beans that XML gives it as properties, once it has an instance. */
  readonly properties: readonly string[];
  /** Types whose beans it may use in ways that we cannot follow. */
  readonly mayUse: readonly TypeSymbol[];
  readonly factory?: MethodSymbol;
  /** The beans on which its `@Bean` method may be called, or the factory bean that makes it. */
  readonly makers: readonly Bean[];
  readonly xml?: XmlBean;
}

const NOTHING_LATE: Bean['showsLate'] = { priority: false, tags: [] };

type Essentials = Pick<Bean, 'id' | 'origin' | 'names' | 'type' | 'path'>;

export function makeBean(parts: Essentials & Partial<Bean>): Bean {
  // Spelled out so that all beans have one shape, which keeps the resolver's property reads fast.
  return {
    id: parts.id,
    origin: parts.origin,
    names: parts.names,
    namesAreKnown: parts.namesAreKnown ?? true,
    type: parts.type,
    mayBeSubtype: parts.mayBeSubtype ?? false,
    classes: parts.classes ?? NONE,
    path: parts.path,
    locate: parts.locate,
    conditions: parts.conditions ?? NONE,
    tags: parts.tags ?? NONE,
    isPrimary: parts.isPrimary ?? false,
    mayBePrimary: parts.mayBePrimary ?? false,
    isFallback: parts.isFallback ?? false,
    isPrototype: parts.isPrototype ?? false,
    isCandidate: parts.isCandidate ?? true,
    mayBeHidden: parts.mayBeHidden ?? false,
    isDefaultCandidate: parts.isDefaultCandidate ?? true,
    priority: parts.priority,
    showsLate: parts.showsLate ?? NOTHING_LATE,
    dependsOn: parts.dependsOn ?? NONE,
    properties: parts.properties ?? NONE,
    mayUse: parts.mayUse ?? NONE,
    factory: parts.factory,
    makers: parts.makers ?? NONE,
    xml: parts.xml,
  };
}

export function withConditions(bean: Bean, conditions: readonly Condition[]): Bean {
  return { ...bean, conditions };
}

export function exists(bean: Bean, scenario: Scenario): boolean {
  return bean.conditions.every((condition) => condition.holds(scenario));
}

export function creationFact(bean: Bean): string {
  return `${bean.id} is created already`;
}

export function isCreatedAlready(bean: Bean, scenario: Scenario): boolean {
  return scenario.holds(creationFact(bean));
}

export function hasName(bean: Bean, name: string, scenario: Scenario): boolean {
  return bean.namesAreKnown ? bean.names.includes(name) : scenario.holds(`${bean.id} is called ${name}`);
}

export function isPrimary(bean: Bean, scenario: Scenario): boolean {
  return bean.isPrimary || (bean.mayBePrimary && scenario.holds(`${bean.id} is primary`));
}

export function nameOf(bean: Bean): string {
  const isInner = bean.xml?.names.length === 0;
  return (!isInner && bean.names[0]) || shortType(bean.type);
}

/** Whether two states of a project mean one bean, although it may have been renamed or declared another way. */
export function isSameBean(left: Bean, right: Bean): boolean {
  if (left.id === right.id) return true;
  const classesOf = (bean: Bean): string => bean.classes.map(({ fullName }) => fullName).join() || printType(bean.type);
  // Conditional beans may share a name and a type and still be two.
  const isAlways = left.conditions.length + right.conditions.length === 0;
  return isAlways && nameOf(left) === nameOf(right) && classesOf(left) === classesOf(right);
}

const signatures = new WeakMap<Bean, string>();

/** Everything about the bean that bears on which points get it. */
export function beanSignature(bean: Bean): string {
  return cached(signatures, bean, () => {
    const { id, names, namesAreKnown, isPrimary, isFallback, isCandidate, isDefaultCandidate, priority } = bean;
    const flags = [namesAreKnown, isPrimary, bean.mayBePrimary, isFallback, isCandidate, isDefaultCandidate, priority];
    return [id, names, flags, bean.tags.map(({ key }) => key), bean.conditions.map(({ label }) => label)].join(' ');
  });
}
