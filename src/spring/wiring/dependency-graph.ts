import type { JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import { append, cached, flatMap, groupBy } from '../../support/collections';
import { shortestPath, stronglyConnected } from '../../support/graph';
import { type Bean, nameOf } from '../beans/bean';
import { allowsCycles } from '../beans/deployments';
import type { Codebase } from '../project/codebase';
import { type Holder, type Injection, isBean, isDuringCreation, type Wiring, wirings } from './injections';
import { beansBehindProxies, beansThatLibrariesMayTake, UNSEEN_BEAN } from './library-links';
import { ANY_BEAN, beansAskedFor } from './lookups-in-code';
import { mayStartOthers, type StartUp, startUpOfClass, startUpOfMethod } from './start-up';
import { startedByCode, startUpUsers } from './started-by-code';
import { isDeferred, targetsOf } from './targets';

/** Creating `from` may start the creation of `to`. */
export interface Edge {
  readonly from: Holder;
  readonly to: Holder;
  /** Absent for inheritance, `@DependsOn`, the owner of a `@Bean` method and lookups in code. */
  readonly injection?: Injection;
  /** Whether `from` has no instance yet at that moment, so that a way back to it fails. */
  readonly isEarly: boolean;
  /** Whether it comes from start-up code, which may not get that far. */
  readonly isByCode?: boolean;
}

/** The beans whose `@Bean` method has the name of one that the code may call, in the application's order. */
type CalledProducts = (startUp: StartUp) => Bean[];

/** Past this many beans a skip shows the start of its cycle only; `scan` has the whole. */
const PATH_SEARCH_LIMIT = 500;

export function dependencyGraphs(codebase: Codebase): DependencyGraph[] {
  return codebase.once(wirings).map(graphOf);
}

const graphsByWiring = (): Map<Wiring, DependencyGraph> => new Map();

export function graphOf(wiring: Wiring): DependencyGraph {
  return cached(wiring.application.codebase.once(graphsByWiring), wiring, () => new DependencyGraph(wiring));
}

/** The graphs without the edges that are only presumed, since a library's bean was not read. */
export function knownGraphs(codebase: Codebase): DependencyGraph[] {
  return codebase.once(dependencyGraphs).map((graph) => graph.withoutUnseenBean());
}

export class DependencyGraph {
  private readonly nextOnCycle = new Map<Holder, Holder[]>();
  private readonly groupOf = new Map<Holder, readonly Holder[]>();
  private readonly beansById = new Map<string, Bean>();
  private known?: DependencyGraph;
  readonly allowsCycles: boolean;
  /** Groups of holders that all reach each other, dependencies first. */
  readonly groups: readonly (readonly Holder[])[];
  /** The edges that lie on a cycle. */
  readonly cyclic: readonly Edge[];

  constructor(
    readonly wiring: Wiring,
    private readonly outgoing = new Map<Holder, Edge[]>(),
  ) {
    const { application } = wiring;
    this.allowsCycles = allowsCycles(application.codebase, application.deployment);
    if (outgoing.size === 0) this.addEdges();
    this.groups = stronglyConnected<Holder>(application.beans, (holder) => this.edgesFrom(holder).map(({ to }) => to));
    for (const group of this.groups) for (const holder of group) this.groupOf.set(holder, group);
    this.cyclic = flatMap(this.outgoing.values(), (edges) => {
      const group = edges[0] && this.groupOf.get(edges[0].from);
      return edges.filter((edge) => (group?.length === 1 ? edge.from === edge.to : this.isCyclic(edge)));
    });
  }

  withoutUnseenBean(): DependencyGraph {
    return (this.known ??= this.cyclic.some(({ to }) => to === UNSEEN_BEAN)
      ? new DependencyGraph(this.wiring, new Map(this.outgoing).set(UNSEEN_BEAN, []))
      : this);
  }

  edgesFrom(holder: Holder): readonly Edge[] {
    return this.outgoing.get(holder) ?? [];
  }

  /** `start` and all that creating it may start. */
  reachedFrom(start: Iterable<Holder>): Set<Holder> {
    const reached = new Set(start);
    for (const holder of reached) for (const { to } of this.edgesFrom(holder)) reached.add(to);
    return reached;
  }

  /** `start` and all that it is given, without what is only guessed or depends on how far its code gets. */
  neededBy(start: Iterable<Holder>): Set<Holder> {
    const needed = new Set(start);
    for (const holder of needed) {
      for (const { to, isByCode } of this.edgesFrom(holder)) if (!isByCode && to !== UNSEEN_BEAN) needed.add(to);
    }
    return needed;
  }

  group(holder: Holder): readonly Holder[] | undefined {
    return this.groupOf.get(holder);
  }

  /** The names of the beans on the shortest cycle through a cyclic edge, the first repeated at the end. */
  cycleThrough(edge: Edge, limit = PATH_SEARCH_LIMIT): string[] {
    const within = (holder: Holder): Holder[] =>
      cached(this.nextOnCycle, holder, () =>
        this.edgesFrom(holder)
          .filter((next) => this.isCyclic(next))
          .map(({ to }) => to),
      );
    const path = shortestPath(edge.to, edge.from, within, limit);
    const label = (holder: Holder): string => (isBean(holder) ? nameOf(holder) : holder.name);
    if (!path) return [label(edge.from), label(edge.to), '...', label(edge.from)];
    const names = path.filter(isBean).map(nameOf);
    return [names.at(-1)!, ...names];
  }

  private isCyclic({ from, to }: Edge): boolean {
    const group = this.groupOf.get(from);
    return !!group && group === this.groupOf.get(to);
  }

  private link(from: Holder, targets: Iterable<Holder>, isEarly: boolean, injection?: Injection): void {
    for (const to of targets) append(this.outgoing, from, { from, to, injection, isEarly });
  }

  private addEdges(): void {
    const { application, classes, injections } = this.wiring;
    const products = application.beans.filter(({ factory }) => factory);
    for (const bean of application.beans) this.beansById.set(bean.id, bean);
    const places = groupBy(products.keys(), (index) => products[index]!.factory!.name);
    const calledBy: CalledProducts = (startUp) =>
      startUp
        .calledAmong(places)
        .sort((left, right) => left - right)
        .map((index) => products[index]!);
    for (const bean of application.beans) this.addBean(bean, calledBy);
    const unseenTypes: JvmType[] = [];
    for (const injection of injections) {
      if (this.addInjection(injection).includes(UNSEEN_BEAN)) unseenTypes.push(injection.lookup.shape.element);
    }
    for (const type of classes) this.addClass(type, calledBy);
    // The application starts today. If it forbids cycles, no further edge can close one.
    if (!this.allowsCycles) return;
    this.link(UNSEEN_BEAN, beansThatLibrariesMayTake(application, unseenTypes), false);
    for (const holder of [...products, ...classes]) {
      const started = startedByCode(this.wiring, holder);
      if (started.length === 0) continue;
      const known = new Set(this.edgesFrom(holder).map(({ to }) => to));
      this.linkByCode(
        holder,
        started.filter((bean) => !known.has(bean)),
      );
    }
  }

  /** A class's code may run once there is an instance; a `@Bean` method runs before. */
  private linkByCode(from: Holder, targets: readonly Holder[], isEarly = isBean(from)): void {
    for (const to of targets) append(this.outgoing, from, { from, to, isEarly, isByCode: true });
  }

  private addBean(bean: Bean, calledBy: CalledProducts): void {
    const { application } = this.wiring;
    const { makers, dependsOn, properties, mayUse } = bean;
    if (makers.length + dependsOn.length + properties.length + mayUse.length > 0) this.addDeclaredNeeds(bean);
    if (bean.origin === 'proxy') this.link(bean, beansBehindProxies(application), false);
    this.link(bean, bean.classes, false);
    if (!bean.factory) return;

    const { owner } = bean.factory;
    const startUp = startUpOfMethod(application.codebase, bean.factory);
    const isReachable = (other: Bean): boolean =>
      other !== bean && (other.factory!.owner === owner || owner.file.mentions(other.factory!.owner.name));
    const called = calledBy(startUp).filter(isReachable);
    this.linkByCode(bean, [...called, ...this.lookedUp(startUp).filter((other) => other !== bean)]);
  }

  private addDeclaredNeeds(bean: Bean): void {
    const { application } = this.wiring;
    const ofType = (type: TypeSymbol): Bean[] =>
      application.candidates(ownType(type)).map((candidate) => candidate.bean);
    // Adding aliases or splitting a factory bean makes a copy, so a maker is found by its id.
    const makers = bean.makers.flatMap((maker) => this.beansById.get(maker.id) ?? []);
    const named = (names: readonly string[]): Bean[] => names.flatMap((name) => application.named(name));
    this.link(bean, [...makers, ...named(bean.dependsOn)], true);
    this.link(bean, named(bean.properties), false);
    this.link(
      bean,
      bean.mayUse
        .flatMap(ofType)
        .filter(
          (other) =>
            other !== bean && !(bean.origin === 'possible' && other.origin === 'possible' && other.path === bean.path),
        ),
      false,
    );
  }

  private addClass(type: TypeSymbol, calledBy: CalledProducts): void {
    const { codebase } = this.wiring.application;
    const superclass = codebase.hierarchy.superclass(type);
    if (superclass) this.link(type, [superclass], false);
    if (mayStartOthers(codebase, type.file)) {
      this.linkByCode(
        type,
        this.lookedUp(startUpOfClass(codebase, type)).filter(({ classes }) => !classes.includes(type)),
      );
    }
    if (type.file.outline.annotationNames.includes('Bean')) {
      const isOwn = ({ factory }: Bean): boolean => factory!.owner === type;
      this.linkByCode(type, calledBy(startUpOfClass(codebase, type)).filter(isOwn));
    }
  }

  private lookedUp({ asked }: StartUp): readonly Bean[] {
    const { application } = this.wiring;
    // A guess that wide is worth making only where such a cycle could start at all.
    return asked.includes(ANY_BEAN) && this.allowsCycles ? application.beans : beansAskedFor(application, asked);
  }

  /** Gives the beans that it has linked. A deferred dependency is no edge, unless start-up code uses it at once. */
  private addInjection(injection: Injection): readonly Bean[] {
    if (!isDeferred(injection)) {
      this.link(injection.holder, targetsOf(injection), isDuringCreation(injection), injection);
      return targetsOf(injection);
    }
    const users = startUpUsers(this.wiring, injection);
    for (const user of users) this.linkByCode(user, targetsOf(injection), false);
    return users.length > 0 ? targetsOf(injection) : [];
  }
}
