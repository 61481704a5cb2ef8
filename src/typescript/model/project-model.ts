import { cached } from '../../support/collections';
import type { Layout } from '../packages/layout';
import { CallSites } from '../symbols/call-sites';
import { Hierarchy } from '../symbols/hierarchy';
import { type Key, Keys } from '../symbols/keys';
import { LoadOrder } from '../symbols/load-order';
import { identityOf } from '../symbols/origins';
import { hasParameterMetadata, type ProjectClass } from '../symbols/project-class';
import type { Sources } from '../symbols/sources';
import { Symbols } from '../symbols/symbols';
import type { DecoratorFacts, MemberFacts, Variable } from '../syntax/facts';
import type {
  Answer,
  Bean,
  Container,
  InjectionPoint,
  MemberPoint,
  Model,
  ParameterPoint,
  Provider,
  Recogniser,
  ResolvedDecorator,
} from './model';
import { Providers } from './providers';

/** Works each part of the model out on first use. */
export class ProjectModel extends Symbols implements Model {
  readonly keys = new Keys(this);
  private readonly providers = new Providers(this);
  private readonly resolved = new Map<DecoratorFacts, ResolvedDecorator>();
  private readonly points = new Map<ProjectClass, InjectionPoint[]>();
  private readonly answers = new Map<InjectionPoint, Answer>();
  private readonly requests = new Map<Container, Set<string | undefined>>();
  private readonly suspects = new Map<string, Container | undefined>();
  private readonly parts: { hierarchy?: Hierarchy; callSites?: CallSites; loadOrder?: LoadOrder } = {};

  constructor(
    sources: Sources,
    layout: Layout,
    readonly recogniser: Recogniser,
  ) {
    super(sources, layout, (module, name) => {
      const id = recogniser.offering(module, name)?.id;
      // The declarations of a project's own decorators are read, even if the user named their file.
      return id !== undefined && !(id === 'spring-style' && module.startsWith('.'));
    });
  }

  get hierarchy(): Hierarchy {
    return (this.parts.hierarchy ??= new Hierarchy(this));
  }

  get callSites(): CallSites {
    return (this.parts.callSites ??= new CallSites(this, this.hierarchy, {
      isContainerDecorator: (owner, decorator) => !!this.decoratorsOf(owner, { decorators: [decorator] })[0]!.container,
      isContainerModule: (specifier) => this.recogniser.isSource(specifier),
    }));
  }

  get loadOrder(): LoadOrder {
    return (this.parts.loadOrder ??= new LoadOrder(this));
  }

  providersUnder(container: Container, key: Key): readonly Provider[] {
    return this.providers.under(container, key);
  }

  decoratorsOf(owner: ProjectClass, { decorators }: Pick<Variable, 'decorators'> = owner): ResolvedDecorator[] {
    return decorators.map((decorator) =>
      cached(this.resolved, decorator, () => {
        const origin = this.origins.of(owner.file, decorator.callee);
        const container = this.recogniser.containerOf(origin);
        const name = origin.name.at(-1) ?? '';
        return { ...decorator, origin, name, container, role: container?.decorators[name] };
      }),
    );
  }

  beanOf(owner: ProjectClass): Bean | undefined {
    const decorators = this.decoratorsOf(owner);
    const main =
      decorators.find(({ role }) => role === 'bean') ?? decorators.find(({ role }) => role === 'implied-bean');
    return main && { owner, main, container: main.container! };
  }

  pointsOf(owner: ProjectClass): readonly InjectionPoint[] {
    return cached(this.points, owner, () => {
      const members = this.memberPoints(owner);
      return [
        ...members,
        ...this.parameterPoints(owner, members.find(({ container }) => container.id !== 'unknown')?.container),
      ];
    });
  }

  membersOf(owner: ProjectClass): MemberPoint[] {
    return this.pointsOf(owner).filter((point) => point.style !== 'constructor');
  }

  pointsIn(container: Container): InjectionPoint[] {
    return this.classes.flatMap((owner) => this.pointsOf(owner).filter((point) => point.container === container));
  }

  answer(point: InjectionPoint): Answer {
    return cached(this.answers, point, () => point.container.resolve(point, this));
  }

  isRequested(container: Container, name: string): boolean {
    return cached(this.requests, container, () => {
      const byPoints = this.pointsIn(container).map((point) => this.answer(point).wanted.string);
      return new Set([...byPoints, ...this.sources.files.flatMap(({ lookups }) => lookups)]);
    }).has(name);
  }

  seesTypeAtRunTime({ owner: { file }, variable: { type } }: InjectionPoint): boolean {
    if (!type?.name || this.layout.settingsOf(file.path).emitsMetadata === false) return false;
    if (file.imports.get(type.name[0]!)?.typeOnly) return false;
    const origin = this.origins.of(file, type.name);
    return origin.kind !== 'project' || this.classNamed(file, type.name) !== undefined;
  }

  private memberPoints(owner: ProjectClass): MemberPoint[] {
    return owner.members.flatMap((variable) => {
      const decorators = this.decoratorsOf(owner, variable);
      const main = decorators.find(({ role }) => role === 'inject') ?? this.suspectedIn(owner, variable);
      if (!main) return [];
      const style = variable.kind === 'property' ? 'field' : 'setter';
      return [{ owner, variable, decorators, main, style, container: main.container! }];
    });
  }

  /** A decorator that no container claims but that seems to inject, so that its property is at least listed. */
  private suspectedIn(owner: ProjectClass, member: MemberFacts): ResolvedDecorator | undefined {
    if (member.kind !== 'property' && member.kind !== 'setter') return undefined;
    for (const decorator of this.decoratorsOf(owner, member).filter(({ role }) => !role)) {
      const container = cached(this.suspects, identityOf(decorator.origin), () =>
        this.recogniser.suspectedContainerOf(decorator, owner.file, this),
      );
      if (container) return { ...decorator, container, role: 'inject' };
    }
    return undefined;
  }

  private parameterPoints(owner: ProjectClass, ofMembers: Container | undefined): ParameterPoint[] {
    const parameters = (owner.ctor?.parameters ?? []).map((variable) => {
      const decorators = this.decoratorsOf(owner, variable);
      return {
        owner,
        variable,
        decorators,
        main: decorators.find(({ role }) => role === 'inject'),
        style: 'constructor' as const,
      };
    });
    const all = parameters.flatMap(({ decorators }) => decorators);
    const named = all.find(({ role }) => role === 'inject' || role === 'modifier')?.container;
    const container = named ?? this.beanOf(owner)?.container ?? ofMembers;
    if (!container || container.id === 'unknown') return [];
    const rule = container.injectsBareParameters;
    const injectsBare = rule === 'always' ? hasParameterMetadata(owner) : rule && this.beanOf(owner);
    return parameters
      .filter(({ main, decorators }) => main ?? (injectsBare && decorators.every(({ role }) => role === 'modifier')))
      .map((parameter) => ({ ...parameter, container: parameter.main?.container ?? container }));
  }
}
