import type { Location } from '../../plan/outcome';
import { cached, unique } from '../../support/collections';
import { readFlows } from '../flows/read-flows';
import { unknownMetadata } from '../model/compilation';
import { decoratorNamed } from '../model/decorators';
import type { Container, MemberPoint, Model, ParameterPoint, ResolvedDecorator } from '../model/model';
import { type Code, reachableCode } from '../symbols/declared-code';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { Origin } from '../symbols/origins';
import type { ProjectClass } from '../symbols/project-class';
import type { FileFacts } from '../syntax/facts';
import { isTest } from '../syntax/file-kinds';
import { ANY_KEY, INSTANCE, type Reference } from '../syntax/flow-facts';

/** What the source of a project's own container shows. */
interface Implementation {
  /** Where it creates a class that it was given, by how it passes arguments. */
  readonly withParameters: readonly Location[];
  readonly withoutParameters: readonly Location[];
  readonly readsParameterTypes: boolean;
  readonly readsPropertyTypes: boolean;
  /** A subclass gets the properties and the parameters of its base class alike. */
  readonly inherits: boolean;
}

/** With a third argument, the metadata is that of a method. */
const PARAMETER_TYPES = /['"`]design:paramtypes['"`](?!\s*,[^,()]+,\s*[^\s)])/;
const OWN_PARAMETER_TYPES = /getOwnMetadata\(\s*(?:['"`]design:paramtypes|[\w.]*param)/i;
const READS_BASES = /getPrototypeOf|__proto__|getMetadata\((?!\s*['"`]design:)/;
const GETTER = /(?<![.\w])get\s*[(:]/;
const implementations = new WeakMap<Model, Map<string, Implementation>>();
const examples = new WeakMap<Model, ParameterPoint[]>();

/**
 * Why it is not shown that the project's own container gives a parameter what it gives this property. `isNamed` says
 * that the parameter would have a qualifier.
 */
export function unconfirmedParameter(point: MemberPoint, isNamed: boolean, model: Model): Obstacle | undefined {
  const { owner, main } = point;
  const isVouchedFor = model.recogniser.isNamedByUser(main.origin);
  if (!isVouchedFor) {
    const obstacle = unconfirmedBySource(point, isNamed, model);
    if (obstacle) return obstacle;
  }
  if (isNamed && (isVouchedFor || !implementationOf(point, model).readsParameterTypes)) return undefined;
  const { emitsMetadata } = model.layout.settingsOf(owner.file.path);
  const message = 'Without emitDecoratorMetadata the container cannot see the type of a parameter.';
  return unknownMetadata(point, model) ?? (emitsMetadata ? undefined : newObstacle('compiler-settings', message));
}

function unconfirmed(message: string, culprit?: Location): Obstacle {
  return newObstacle('unconfirmed-container', message, culprit);
}

function unconfirmedBySource(point: MemberPoint, isNamed: boolean, model: Model): Obstacle | undefined {
  const { owner, main, variable } = point;
  const { withParameters, withoutParameters, readsParameterTypes, readsPropertyTypes, inherits } = implementationOf(
    point,
    model,
  );
  if (withoutParameters[0]) {
    return unconfirmed('The container creates classes without filling their parameters.', withoutParameters[0]);
  }
  const injected = injectedParameters(point.container, model);
  const hasQualifier = (one: ParameterPoint): boolean => !!decoratorNamed(one, 'Qualifier');
  const fills =
    withParameters.length > 0
      ? readsParameterTypes
      : injected.some((one) => (isNamed ? hasQualifier(one) : !hasQualifier(one)));
  if (!fills) {
    return unconfirmed("Neither the container's source nor another class shows that it fills such a parameter.");
  }
  if (withParameters.length > 0 && !inherits && model.hierarchy.childrenOf(owner).length > 0) {
    return unconfirmed('Nothing shows that a subclass inherits properties and parameters alike.');
  }

  if (codeOf(main, owner, model).some(({ text }) => GETTER.test(text))) {
    return unconfirmed(`@${main.name} defines a getter, so the property is resolved on first use.`);
  }
  const { chosen } = model.answer(point);
  if (variable.initializer && chosen.length === 0) {
    return unconfirmed('It is not known what the container does with a default.');
  }
  if (isNamed) {
    const qualifier = decoratorNamed(point, 'Qualifier')?.origin ?? { ...main.origin, name: ['Qualifier'] };
    const fits = model.origins.declarationOf(qualifier)?.signature?.fitsParameters ?? injected.some(hasQualifier);
    if (!fits) return unconfirmed('Nothing shows that the container reads a qualifier on a parameter.');
  } else if (withParameters.length > 0 && !readsPropertyTypes && chosen[0]?.keys[0]?.string !== variable.name) {
    return unconfirmed('The container finds a property by its name and a parameter by its type.');
  }
  const stereotype = model.beanOf(owner)?.main;
  const isEager =
    !!stereotype &&
    codeOf(stereotype, owner, model).some(({ text }) => /\bnew [\w$() ]+\(\s*\.\.\.|Reflect\.construct/.test(text));
  const type = model.classNamed(owner.file, variable.type?.name);
  const isThereFirst = chosen.every(
    ({ implementation }) => type && implementation === type && !model.loadOrder.mayComeLater(type, owner),
  );
  return isEager && !isThereFirst
    ? unconfirmed(`@${stereotype.name} may create the class before this dependency is registered.`)
    : undefined;
}

function codeOf({ callee }: ResolvedDecorator, { file }: ProjectClass, model: Model): Code[] {
  return reachableCode({ file, text: callee.join('.') }, model);
}

/** The parameters that the container must be filling today, since nothing else creates their classes. */
function injectedParameters(container: Container, model: Model): ParameterPoint[] {
  return cached(examples, model, () =>
    model
      .pointsIn(container)
      .filter((point) => point.style === 'constructor')
      .filter(
        ({ owner, variable }) =>
          !variable.optional && !variable.initializer && !isTest(owner.file.path) && !owner.isAbstract,
      )
      .filter(({ owner }) => model.beanOf(owner) && !model.callSites.obstacleFor(owner)),
  );
}

function implementationOf({ main, owner }: MemberPoint, model: Model): Implementation {
  const homes = unique(
    [main, model.beanOf(owner)?.main].flatMap((one) => (one?.origin.kind === 'project' ? [one.origin.module] : [])),
  );
  return cached(
    cached(implementations, model, () => new Map()),
    homes.join(),
    () => {
      const files = filesAround(homes, model);
      const creations = files.flatMap((file) =>
        (/\bnew\b|\bconstruct\b/.test(file.text) ? readFlows(file).uses : []).flatMap((use) =>
          use.kind === 'new' && isVariable(use.of) ? [{ file: file.path, line: use.line, use }] : [],
        ),
      );
      const filling = creations.filter(({ use }) => use.args === 'spread');
      // `types.length > 0 ? new type(...values) : new type()` fills all that there is to fill.
      const isShortcut = ({ file, use }: (typeof creations)[number]): boolean =>
        filling.some((one) => one.file === file && one.use.of.root === use.of.root);
      const places = (some: typeof creations): Location[] => some.map(({ file, line }) => ({ file, line }));
      const shows = (pattern: RegExp): boolean => files.some(({ text }) => pattern.test(text));
      return {
        withParameters: places(filling),
        withoutParameters: places(creations.filter((one) => !isShortcut(one))),
        readsParameterTypes: shows(PARAMETER_TYPES),
        readsPropertyTypes: shows(/['"`]design:type/),
        inherits: shows(READS_BASES) && !shows(OWN_PARAMETER_TYPES),
      };
    },
  );
}

function isVariable({ root, path }: Reference): boolean {
  return root.includes('@') || path.includes(INSTANCE) || path.includes(ANY_KEY);
}

/** The files that declare the decorators, what they import, and the files without injection points that use those. */
function filesAround(homes: readonly string[], model: Model): FileFacts[] {
  const { sources, layout } = model;
  const importsOf = ({ path, importStatements }: FileFacts): FileFacts[] =>
    importStatements.flatMap(({ source }) => sources.factsOf(layout.locate(path, source) ?? '') ?? []);
  const core = new Set(homes.flatMap((path) => sources.factsOf(path) ?? []));
  for (const file of core) for (const imported of importsOf(file)) core.add(imported);
  const paths = new Set([...core].map(({ path }) => path));
  const withPoints = new Set(model.classes.filter((owner) => model.pointsOf(owner).length > 0).map(({ file }) => file));
  const isContainers = (origin: Origin): boolean => paths.has(origin.module);
  const users = sources.files.filter((file) => {
    const used = isTest(file.path)
      ? []
      : [...file.imports.keys()].map((name) => model.origins.of(file, [name])).filter(isContainers);
    // A file that takes nothing but the decorators is a bean's.
    return used.some((origin) => !withPoints.has(file) || !model.recogniser.containerOf(origin));
  });
  return unique([
    ...core,
    ...users,
    ...users.flatMap(importsOf).filter((file) => file.classes.every(({ decorators }) => decorators.length === 0)),
  ]);
}
