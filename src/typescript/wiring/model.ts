import { cached, groupBy } from '../../support/collections';
import type { Container } from '../containers/container';
import type { Recogniser } from '../containers/decorator-sources';
import { unknownContainer } from '../containers/look-alikes';
import type { Layout } from '../modules/layout';
import { Origins } from '../modules/origins';
import { isModule, type Sources } from '../sources';
import type { DecoratorFacts, FileFacts, Name, Slot } from '../syntax/facts';
import { Creations } from './creations';
import { Hierarchy } from './hierarchy';
import { Keys } from './keys';
import { LoadOrder } from './load-order';
import { Providers } from './providers';
import type { Answer, Bean, Mark, MemberPoint, ParameterPoint, Point, ProjectClass } from './types';

const classesByFile = new WeakMap<FileFacts, ProjectClass[]>();

function classesIn(file: FileFacts): ProjectClass[] {
  return cached(classesByFile, file, () => file.classes.map((facts) => ({ ...facts, file })));
}

/** The classes, injection points and providers of one state of the project. Each part is worked out on first use. */
export class Model {
  readonly classes: readonly ProjectClass[];
  readonly origins: Origins;
  readonly keys = new Keys(this);
  readonly providers = new Providers(this);
  private readonly byName: ReadonlyMap<string, ProjectClass[]>;
  private readonly marks = new Map<DecoratorFacts, Mark>();
  private readonly points = new Map<ProjectClass, Point[]>();
  private readonly answers = new Map<Point, Answer>();
  private readonly requests = new Map<Container, Set<string | undefined>>();
  private readonly parts: { hierarchy?: Hierarchy; creations?: Creations; loadOrder?: LoadOrder } = {};

  constructor(
    readonly sources: Sources,
    readonly layout: Layout,
    readonly recogniser: Recogniser,
  ) {
    const offers = (module: string, name: string): boolean => recogniser.offering(module, name) !== undefined;
    this.origins = new Origins(layout, sources, offers);
    this.classes = sources.files.flatMap(classesIn);
    this.byName = groupBy(this.classes, ({ name }) => name);
  }

  get hierarchy(): Hierarchy {
    return (this.parts.hierarchy ??= new Hierarchy(this));
  }

  get creations(): Creations {
    return (this.parts.creations ??= new Creations(this));
  }

  get loadOrder(): LoadOrder {
    return (this.parts.loadOrder ??= new LoadOrder(this));
  }

  /** The class that a name means. Of several with that name in one file, the last one that starts before `offset`. */
  classNamed(file: FileFacts, name: Name | undefined, offset = Infinity): ProjectClass | undefined {
    const origin = name && this.origins.of(file, name);
    const home = origin?.kind === 'project' ? this.sources.factsOf(origin.module) : undefined;
    const namesakes = home ? classesIn(home).filter((one) => one.name === origin!.name.at(-1)) : [];
    return namesakes.findLast(({ start }) => home !== file || start < offset) ?? namesakes[0];
  }

  /** The classes that a name may mean, going by its spelling where an import cannot be followed. */
  classesPossiblyNamed(file: FileFacts, name: Name): readonly ProjectClass[] {
    const origin = this.origins.of(file, name);
    const spelled = this.classesSpelled(
      origin.name.at(-1) === 'default' && origin.kind !== 'project' ? name : origin.name,
    );
    if (spelled.length === 0) return spelled;
    if (origin.kind === 'project') {
      const own = spelled.filter((one) => one.file.path === origin.module);
      return own.length > 0 ? own : spelled;
    }
    if (origin.kind === 'global') return spelled.filter((one) => !isModule(one.file));
    const { packages } = this.layout;
    const isLibrary = origin.kind === 'package' && packages.isLibrary(file.path, origin.module);
    return isLibrary ? [] : spelled;
  }

  classesSpelled(name: Name): readonly ProjectClass[] {
    return this.byName.get(name.at(-1) ?? '') ?? [];
  }

  /** The decorators of a class, or of one of its members or parameters. */
  marksOf(owner: ProjectClass, { decorators }: Pick<Slot, 'decorators'> = owner): Mark[] {
    return decorators.map((decorator) =>
      cached(this.marks, decorator, () => {
        const origin = this.origins.of(owner.file, decorator.callee);
        const container = this.recogniser.containerOf(origin);
        const name = origin.name.at(-1) ?? '';
        return { ...decorator, origin, name, container, role: container?.decorators[name] };
      }),
    );
  }

  beanOf(owner: ProjectClass): Bean | undefined {
    const marks = this.marksOf(owner);
    const main = marks.find(({ role }) => role === 'bean') ?? marks.find(({ role }) => role === 'implied-bean');
    return main && { owner, main, container: main.container! };
  }

  /** The points that a class declares itself. */
  pointsOf(owner: ProjectClass): readonly Point[] {
    return cached(this.points, owner, () => {
      const members = this.memberPoints(owner);
      return [...members, ...this.parameterPoints(owner, members[0]?.container)];
    });
  }

  membersOf(owner: ProjectClass): MemberPoint[] {
    return this.pointsOf(owner).filter((point) => point.style !== 'constructor');
  }

  pointsIn(container: Container): Point[] {
    return this.classes.flatMap((owner) => this.pointsOf(owner).filter((point) => point.container === container));
  }

  answer(point: Point): Answer {
    return cached(this.answers, point, () => point.container.resolve(point, this));
  }

  /** Whether a point or a call asks the container for this name. */
  isRequested(container: Container, name: string): boolean {
    return cached(this.requests, container, () => {
      const byPoints = this.pointsIn(container).map((point) => this.answer(point).wanted.string);
      return new Set([...byPoints, ...this.sources.files.flatMap(({ lookups }) => lookups)]);
    }).has(name);
  }

  /** Whether the compiler records the declared type for the container to read. */
  seesTypeAtRunTime({ owner: { file }, slot: { type } }: Point): boolean {
    if (!type?.name || !this.layout.settingsOf(file.path).emitsMetadata) return false;
    if (file.imports.get(type.name[0]!)?.typeOnly) return false;
    const origin = this.origins.of(file, type.name);
    return origin.kind !== 'project' || this.classNamed(file, type.name) !== undefined;
  }

  private memberPoints(owner: ProjectClass): MemberPoint[] {
    return owner.members.flatMap((slot) => {
      const marks = this.marksOf(owner, slot);
      const main = marks.find(({ role }) => role === 'inject');
      if (!main) return [];
      const style = slot.kind === 'property' ? 'field' : 'setter';
      return [{ owner, slot, marks, main, style, container: main.container! }];
    });
  }

  private parameterPoints(owner: ProjectClass, ofMembers: Container | undefined): ParameterPoint[] {
    const parameters = (owner.ctor?.parameters ?? []).map((slot) => {
      const marks = this.marksOf(owner, slot);
      return { owner, slot, marks, main: marks.find(({ role }) => role === 'inject'), style: 'constructor' as const };
    });
    const decorators = parameters.flatMap(({ marks }) => marks);
    const named = decorators.find(({ role }) => role === 'inject' || role === 'modifier')?.container;
    const container = named ?? this.beanOf(owner)?.container ?? ofMembers;
    if (!container || container === unknownContainer) return [];
    const rule = container.injectsBareParameters;
    const injectsBare = rule === 'always' ? hasParameterMetadata(owner) : rule && this.beanOf(owner);
    return parameters
      .filter(({ main, marks }) => main ?? (injectsBare && marks.every(({ role }) => role === 'modifier')))
      .map((parameter) => ({ ...parameter, container: parameter.main?.container ?? container }));
  }
}

/** The compiler records a constructor's parameter types once the class or any parameter has a decorator. */
export function hasParameterMetadata({ decorators, ctor }: ProjectClass): boolean {
  return decorators.length > 0 || !!ctor?.parameters.some((parameter) => parameter.decorators.length > 0);
}
