import { hasModifier, methodsNamedIn } from '../../jvm/symbols/declared';
import type { JvmType, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { hasVariables, substitute } from '../../jvm/symbols/types';
import { LAZY } from '../../libraries/spring/framework';
import { append, cached, flatMap, NONE } from '../../support/collections';
import type { Bean } from '../beans/bean';
import { setsProperty } from '../beans/xml-beans';
import { type Constructor, constructorsUsedBySpring, parametersOf } from '../points/constructors';
import { type InjectedMember, injectedMembers, isLive, parameterPoint, type Point } from '../points/members';
import type { Request } from '../points/request';
import type { Codebase } from '../project/codebase';
import { type Application, applications } from '../resolution/application';
import { beansConsidered, lookUp, type Lookup } from '../resolution/lookup';

/** A bean, or a class standing for all the beans that inherit from it. */
export type Holder = Bean | TypeSymbol;

/** One point being filled in one application. */
export interface Injection {
  readonly point: Point;
  readonly holder: Holder;
  readonly lookup: Lookup;
  /** What `targetsOf` has found. */
  targets?: readonly Bean[];
}

export function isBean(holder: Holder): holder is Bean {
  return 'origin' in holder;
}

export function isDuringCreation({ point }: Injection): boolean {
  return point.style === 'constructor' || point.style === 'bean-method';
}

const creationPointsByBean = (): Map<Bean, readonly Point[]> => new Map();

function liveMembersByClass(codebase: Codebase): Map<TypeSymbol, readonly InjectedMember[]> {
  return new Map(
    [...codebase.once(injectedMembers)].map(([type, all]) => [type, all.filter((member) => isLive(codebase, member))]),
  );
}

/** Every injection of one application. */
export class Wiring {
  readonly injections: Injection[] = [];
  /** The classes that beans are instances of, and their superclasses. */
  readonly classes: ReadonlySet<TypeSymbol>;
  private readonly beansByClass = new Map<TypeSymbol, Bean[]>();
  private readonly heirsByClass = new Map<TypeSymbol, readonly Heir[]>();

  constructor(readonly application: Application) {
    const { codebase, beans } = application;
    const known = codebase.once(creationPointsByBean);
    for (const bean of beans) {
      for (const point of cached(known, bean, () => creationPoints(codebase, bean))) {
        this.add(point, bean, lookUp(point.request, application, point.owner, bean));
      }
      for (const type of bean.classes) append(this.beansByClass, type, bean);
    }
    this.classes = codebase.hierarchy.withSuperclasses(this.beansByClass.keys());
    const members = codebase.once(liveMembersByClass);
    for (const type of this.classes) for (const member of members.get(type) ?? NONE) this.addMember(member);
  }

  /** The beans whose class is exactly `type`. */
  beansOf(type: TypeSymbol): readonly Bean[] {
    return this.beansByClass.get(type) ?? NONE;
  }

  /** The lookup that `point` makes in a bean of class `heir`. */
  lookupIn(point: Point, heir: TypeSymbol, bean: Bean): Lookup {
    return lookUp(requestIn(this.application.codebase, point, heir), this.application, point.owner, bean);
  }

  private add(point: Point, holder: Holder, lookup: Lookup): void {
    this.injections.push({ point, holder, lookup, targets: undefined });
  }

  private addMember(member: InjectedMember): void {
    const { owner } = member;
    const { codebase } = this.application;
    const isExtended = codebase.hierarchy.subclasses(owner).length > 0;
    if (!isExtended && member.kind === 'field') {
      for (const point of member.points) {
        for (const bean of this.beansOf(owner)) this.add(point, bean, this.lookupIn(point, owner, bean));
      }
      return;
    }
    const overriders = isExtended ? overridersOf(codebase, member) : [];
    // Spring does not inject through a setter whose property an XML definition sets.
    const isSetByXml = ({ bean }: Heir): boolean => member.kind === 'method' && setsProperty(bean, member.symbol.name);
    const isAlikeForAll =
      isExtended && overriders.length === 0 && !(member.kind === 'method' && this.heirs(owner).some(isSetByXml));
    for (const point of member.points) {
      // One injection for all heirs keeps a deep hierarchy linear.
      const shared =
        isAlikeForAll && !hasVariables(point.request.type) ? lookUp(point.request, this.application, owner) : undefined;
      if (shared && !beansConsidered(shared).some((bean) => this.isOrIsMadeByHeir(bean, owner))) {
        this.add(point, owner, shared);
      } else {
        for (const { type, bean } of this.heirs(owner)) {
          const isOverridden =
            overriders.length > 0 && [...codebase.hierarchy.lineage(type)].some((at) => overriders.includes(at));
          if (!isOverridden && !isSetByXml({ type, bean })) this.add(point, bean, this.lookupIn(point, type, bean));
        }
      }
    }
  }

  private heirs(owner: TypeSymbol): readonly Heir[] {
    return cached(this.heirsByClass, owner, () =>
      flatMap(this.application.codebase.hierarchy.descendants(owner), (type) =>
        this.beansOf(type).map((bean) => ({ type, bean })),
      ),
    );
  }

  private isOrIsMadeByHeir(bean: Bean, owner: TypeSymbol): boolean {
    const { hierarchy } = this.application.codebase;
    const inherits = (type: TypeSymbol): boolean => {
      for (const at of hierarchy.lineage(type)) if (at === owner) return true;
      return false;
    };
    return [bean, ...bean.makers].some(({ classes }) => classes.some(inherits));
  }
}

interface Heir {
  readonly type: TypeSymbol;
  readonly bean: Bean;
}

export function wirings(codebase: Codebase): Wiring[] {
  return codebase.once(applications).map((application) => new Wiring(application));
}

function wiringsByClass(codebase: Codebase): ReadonlyMap<TypeSymbol, readonly Wiring[]> {
  const byClass = new Map<TypeSymbol, Wiring[]>();
  for (const wiring of codebase.once(wirings)) for (const type of wiring.classes) append(byClass, type, wiring);
  return byClass;
}

/** Those of the applications in which a bean is of this class, or inherits from it. */
export function wiringsWith(codebase: Codebase, type: TypeSymbol): readonly Wiring[] {
  return codebase.once(wiringsByClass).get(type) ?? NONE;
}

export function wiringOf({ lookup: { application } }: Injection): Wiring {
  return application.codebase.once(wiringsByApplication).get(application)!;
}

const wiringsByApplication = (codebase: Codebase): ReadonlyMap<Application, Wiring> =>
  new Map(codebase.once(wirings).map((wiring) => [wiring.application, wiring]));

export function injectionsByPoint(codebase: Codebase): ReadonlyMap<Point, readonly Injection[]> {
  const byPoint = new Map<Point, Injection[]>();
  for (const { injections } of codebase.once(wirings)) {
    for (const injection of injections) append(byPoint, injection.point, injection);
  }
  return byPoint;
}

export function injectionsOf(codebase: Codebase, point: Point): readonly Injection[] {
  return codebase.once(injectionsByPoint).get(point) ?? [];
}

/** The point's request with the type arguments that `heir` gives. Spring does not look those up for `@Resource`. */
export function requestIn(codebase: Codebase, { request, owner }: Point, heir: TypeSymbol): Request {
  if (heir === owner || request.mode === 'resource' || !hasVariables(request.type)) return request;
  return { ...request, type: substitute(request.type, codebase.hierarchy.viewFrom(heir, owner)) };
}

/** The subclasses that override an injected method, which ends its injection as inherited. */
export function overridersOf(codebase: Codebase, member: InjectedMember): TypeSymbol[] {
  if (member.kind !== 'method' || hasModifier(member.symbol, 'private')) return [];
  const { name, parameters } = member.symbol;
  const below = [...codebase.hierarchy.descendants(member.owner)].slice(1);
  const className = (type: JvmType): string | undefined => (type.kind === 'class' ? type.name : undefined);
  return methodsNamedIn(below, name)
    .filter(
      (method) =>
        method.parameters.length === parameters.length &&
        parameters.every(
          ({ type }, at) => type.kind !== 'class' || type.name === className(method.parameters[at]!.type),
        ),
    )
    .map(({ owner }) => owner);
}

const creationPointCache = (): Map<object, readonly Point[]> => new Map();

/** The parameters of the constructor or the `@Bean` method that Spring calls. */
function creationPoints(codebase: Codebase, bean: Bean): readonly Point[] {
  const { factory, xml, classes, origin } = bean;
  if (factory) return beanMethodPoints(codebase, factory);
  const [type] = classes;
  const isConstructed =
    origin === 'xml' ? !!xml && !xml.factoryMethod && xml.constructorArguments.length === 0 : origin !== 'method';
  if (!type || !isConstructed) return [];
  return flatMap(constructorsUsedBySpring(codebase, type), (constructor) =>
    constructorPoints(codebase, type, constructor),
  );
}

export function beanMethodPoints(codebase: Codebase, method: MethodSymbol): readonly Point[] {
  return cached(codebase.once(creationPointCache), method, () =>
    parametersOf(method.parameters).map((parameter) => parameterPoint(codebase, method.owner, parameter, method)),
  );
}

export function constructorPoints(codebase: Codebase, type: TypeSymbol, constructor: Constructor): readonly Point[] {
  const passedOn = constructor.annotations.filter(({ name }) => name === LAZY);
  return cached(codebase.once(creationPointCache), constructor, () =>
    constructor.parameters.map((parameter) =>
      parameterPoint(codebase, type, { ...parameter, annotations: [...parameter.annotations, ...passedOn] }),
    ),
  );
}
