import type { Location } from '../../plan/outcome';
import { cached } from '../../support/collections';
import { where } from '../../support/words';
import { lineAt } from '../../workspace/lines';
import { HARMLESS_LIBRARY } from '../flows/known-calls';
import { placeIn } from '../flows/places';
import type { DecoratorFacts, FileFacts, Name, ParameterFacts } from '../syntax/facts';
import { isJavaScript, isTemplate } from '../syntax/file-kinds';
import type { ConstructorUse } from '../syntax/flow-facts';
import { wordsIn } from '../syntax/script-text';
import type { Hierarchy } from './hierarchy';
import { newObstacle, type Obstacle } from './obstacle';
import { locationOf, type ProjectClass } from './project-class';
import type { OpaqueFile } from './sources';
import type { Symbols } from './symbols';
import { type FlowNode, ValueFlow } from './value-flow';

const MOST_PLACES = 20_000;

/** What the model knows about containers, which this layer does not. */
export interface ContainerCode {
  isContainerDecorator(owner: ProjectClass, decorator: DecoratorFacts): boolean;
  isContainerModule(specifier: string): boolean;
}

/** Finds the code outside the container that relies on a class's constructor. */
export class CallSites {
  private readonly flow: ValueFlow;
  private readonly obstacles = new Map<ProjectClass, Obstacle | undefined>();
  private readonly words = new Map<OpaqueFile, Set<string>>();

  constructor(
    private readonly symbols: Symbols,
    private readonly hierarchy: Hierarchy,
    private readonly containers: ContainerCode,
  ) {
    const ownDecorators = symbols.classes.flatMap((owner) =>
      owner.decorators
        .filter(
          (one) =>
            symbols.origins.of(owner.file, one.callee).kind === 'project' &&
            !containers.isContainerDecorator(owner, one),
        )
        .map(({ start }) => `${owner.file.path} ${start}`),
    );
    const followed = new Set(ownDecorators);
    this.flow = new ValueFlow(symbols, hierarchy, (file, offset) => followed.has(`${file.path} ${offset}`));
  }

  /** Why the class's constructor must keep its signature, if it must. */
  obstacleFor(target: ProjectClass): Obstacle | undefined {
    return cached(
      this.obstacles,
      target,
      () => this.selfCreation(target) ?? this.follow(target) ?? this.opaqueMention(target),
    );
  }

  /** Where the container is asked for the class, or for one below it, with constructor arguments. */
  withArguments(base: ProjectClass): Location | undefined {
    const family = this.hierarchy.familyFrom(base);
    for (const file of this.symbols.sources.files) {
      const site = file.lookupsWithArguments.find(({ name }) =>
        this.symbols.classesPossiblyNamed(file, name).some((one) => family.includes(one)),
      );
      if (site) return { file: file.path, line: site.line };
    }
    return undefined;
  }

  private selfCreation(target: ProjectClass): Obstacle | undefined {
    const creator = [target, ...this.hierarchy.ancestorsOf(target)].find((one) => one.createdAt);
    const message = `${target.name} can be created here, outside the container.`;
    return creator && newObstacle('instantiated-by-hand', message, locationOf(creator, { line: creator.createdAt! }));
  }

  /** Searches the names that the class has by import first, and then the places that it is handed on to. */
  private follow(target: ProjectClass): Obstacle | undefined {
    const root = target.name.startsWith('(') ? `@${target.start}-${target.end}` : target.name;
    const direct = new Set([this.flow.nodeAt(placeIn(target.file, { root, path: [] }))]);
    for (const one of direct) for (const { node, at } of this.flow.stepsFrom(one).next) if (!at) direct.add(node);
    const handedOnAt = new Map<FlowNode, Location | undefined>([...direct].map((node) => [node, undefined]));
    for (const [node, origin] of handedOnAt) {
      const { next, uses, libraries, isBoundAsValue } = this.flow.stepsFrom(node);
      const [obstacle] = uses.flatMap((use) => this.obstacleAt(use, node.place.file, target, origin) ?? []);
      if (obstacle) return obstacle;
      const library = libraries.find((one) => !HARMLESS_LIBRARY.test(one) && !this.containers.isContainerModule(one));
      if (library) {
        return newObstacle(
          'instantiated-by-hand',
          `${target.name} is handed to ${library}, which may create it.`,
          origin,
        );
      }
      // Whoever creates it gets what they got before, as long as its parameters keep their positions.
      if (isBoundAsValue && !this.keepsLeading(this.parametersOf(target).length, target)) {
        const message = `${target.name} is bound as a value, so code that asks for it may create it with arguments.`;
        return newObstacle('instantiated-by-hand', message, origin);
      }
      if (handedOnAt.size > MOST_PLACES) {
        return newObstacle(
          'instantiated-by-hand',
          `${target.name} is handed on to more places than can be followed.`,
          origin,
        );
      }
      for (const step of next) if (!handedOnAt.has(step.node)) handedOnAt.set(step.node, origin ?? step.at);
    }
    return undefined;
  }

  private obstacleAt(
    use: ConstructorUse,
    file: FileFacts,
    target: ProjectClass,
    origin: Location | undefined,
  ): Obstacle | undefined {
    const here = { file: file.path, line: use.line };
    if (use.kind === 'new') {
      // That is a project's own container filling the parameters.
      if (use.args === 'spread' && origin && file.text.includes('design:paramtypes')) return undefined;
      const message = origin ? `is handed on, and may be created at ${where(here)}` : 'is created with new';
      return newObstacle('instantiated-by-hand', `${target.name} ${message}.`, origin ?? here);
    }
    if (use.kind === 'extends') {
      const subclass = this.symbols
        .classesSpelled([use.subclass])
        .find((one) => one.file === file && one.start === use.start);
      if (subclass && this.hierarchy.baseOf(subclass) === target) return undefined;
      return newObstacle(
        'subclass',
        `${use.subclass} may extend ${target.name} in a way that cannot be followed.`,
        here,
      );
    }
    if (use.kind === 'leading' && this.keepsLeading(use.count, target)) return undefined;
    const { like, isInferred } = use.kind === 'type' ? use : { like: undefined, isInferred: false };
    const models = like?.map((name) => ({ name, type: this.symbols.classNamed(file, name) }));
    const mayBeClass = ({ name, type }: { name: Name; type?: ProjectClass }): boolean =>
      !!type ||
      (!isInferred && /^\p{Lu}/u.test(name.at(-1)!) && this.symbols.origins.of(file, name).kind !== 'project');
    if (models && (models.some(({ type }) => type === target) || !models.some(mayBeClass))) return undefined;
    if (isInferred && isJavaScript(file.path)) return undefined;
    const type = models ? `typeof ${models.find(mayBeClass)!.name.join('.')}` : 'a type';
    return newObstacle(
      'constructor-type',
      `${target.name} must fit ${type} at ${where(here)}, which fixes its constructor's parameters.`,
      origin ?? here,
    );
  }

  /** New parameters go after those that are required and have a decorator. */
  private keepsLeading(count: number, target: ProjectClass): boolean {
    const parameters = this.parametersOf(target);
    const stays = parameters.every(({ decorators }) => decorators.length > 0);
    return stays && parameters.findLastIndex(({ optional, initializer }) => !optional && !initializer) >= count - 1;
  }

  private parametersOf(target: ProjectClass): readonly ParameterFacts[] {
    return [target, ...this.hierarchy.ancestorsOf(target)].find(({ ctor }) => ctor)?.ctor!.parameters ?? [];
  }

  private opaqueMention({ name }: ProjectClass): Obstacle | undefined {
    for (const file of this.symbols.sources.opaque) {
      if (!cached(this.words, file, () => wordsIn(file.text)).has(name)) continue;
      const word = name.replaceAll('$', '\\$');
      const mention = isTemplate(file.path) ? String.raw`\b(?:new|extends)\s+(?:\w+\.)*${word}\b` : word;
      const offset = file.text.search(new RegExp(mention));
      if (offset === -1) continue;
      const at = { file: file.path, line: lineAt(file.text, offset) };
      return isTemplate(file.path)
        ? newObstacle('instantiated-by-hand', `${name} is created or extended in a component file.`, at)
        : newObstacle('broken-file', `${name} is mentioned in ${file.path}, which does not parse.`, at);
    }
    return undefined;
  }
}
