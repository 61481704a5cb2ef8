import { cached } from '../../support/collections';
import { unknownMetadata } from '../model/compilation';
import type { Container, Conversion, InjectionPoint, MemberPoint, Model, Spelling } from '../model/model';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import { locationOf } from '../symbols/project-class';
import { clashOver, interchangeableName } from './class-or-name';
import { unsetToken } from './shared-obstacles';
import { resolveToken } from './tokens';

const MODULES = ['@midwayjs/core', '@midwayjs/decorator'];
const IMPLIED = 'Controller Singleton Scope Middleware Guard Catch Pipe Aspect Autoload Configuration WSController';
/** Objects that the framework registers under these names. */
const BUILT_IN = /^(?:ctx|req|res|socket|logger|baseDir|appDir)$/;

/** Midway's default name: `URLService` is `urlService`, and `My_svc` is `mySvc`. */
export function midwayName(className: string): string {
  return className
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_')
    .replace(/^_+/, '')
    .toLowerCase()
    .replace(/_+([\p{L}\p{N}]|$)/gu, (_, first: string) => first.toUpperCase())
    .replace(/\d+\p{L}/gu, (start) => start.toUpperCase());
}

function goesByClass(point: InjectionPoint, model: Model): boolean {
  const type = point.variable.type?.isArray ? undefined : model.classNamed(point.owner.file, point.variable.type?.name);
  return !!type && model.beanOf(type)?.container === midway && model.seesTypeAtRunTime(point);
}

function mayGoByUnseenClass({ owner, variable: { name, type } }: InjectionPoint, model: Model): boolean {
  return !!type?.name && model.origins.of(owner.file, type.name).kind !== 'project' && !BUILT_IN.test(name);
}

const version4Seen = new WeakMap<Model, boolean>();

function versionOf({ owner, main }: MemberPoint, model: Model): number | undefined {
  const declared = model.layout.packages.versionOf(owner.file.path, MODULES)?.[0];
  const isOld = main.origin.module === '@midwayjs/decorator';
  const usesVersion4 = (): boolean =>
    cached(version4Seen, model, () =>
      model.pointsIn(midway).some((point) => point.style === 'constructor' || point.main.name === 'LazyInject'),
    );
  return declared ?? (isOld ? 3 : usesVersion4() ? 4 : undefined);
}

function versionObstacle(point: MemberPoint, model: Model): Obstacle | undefined {
  const version = versionOf(point, model);
  if (version === undefined) {
    return newObstacle(
      'container-version',
      "No package.json states Midway's version, and only 4 injects constructors.",
    );
  }
  return version < 4 ? newObstacle('container-version', `Midway ${version} does not inject constructors.`) : undefined;
}

function asParameter(point: MemberPoint, model: Model): Spelling | Obstacle {
  const { owner, variable, main, decorators } = point;
  const outdated = versionObstacle(point, model);
  if (outdated) return outdated;
  const doubt = main.args?.length ? unsetToken(point, model) : unknownMetadata(point, model);
  if (doubt) return doubt;
  const given = model.callSites.withArguments(owner);
  if (given || model.decoratorsOf(owner).some(({ name }) => name === 'Framework')) {
    return newObstacle(
      'instantiated-by-hand',
      `${owner.name} is created with arguments, which replace injection.`,
      given,
    );
  }
  const { candidates, byMemberName } = model.answer(point);
  const factory = candidates.find(({ traits }) => traits.includes('provider'));
  if (factory) {
    return newObstacle('provider-kind', 'A parameter would get the provider function, not its result.', factory.at);
  }
  const type = model.classNamed(owner.file, variable.type?.name);
  if (main.args?.length || (!byMemberName && !model.loadOrder.mayComeLater(type!, owner))) return decorators;

  // Midway reads parameter names from the first parentheses in the class's text, so write the name out.
  const isNameCertain = byMemberName
    ? !mayGoByUnseenClass(point, model)
    : interchangeableName(point, model, variable.name) === variable.name;
  if (isNameCertain) return [{ write: main.name, argument: { name: variable.name } }];
  const earlier = owner.members.find(({ start, kind, initializer }) =>
    kind === 'property' ? initializer?.text.includes('(') : start < (owner.ctor?.start ?? variable.start),
  );
  if (!earlier && !owner.heritage?.text.includes('(')) return decorators;
  const message = "Midway may look it up by name, and would misread the names of this constructor's parameters.";
  return newObstacle('constructor-shape', message, locationOf(owner, earlier));
}

const toName: Conversion = (point, model) => {
  if (point.main.name !== 'Inject' || point.main.args?.length) return undefined;
  if (mayGoByUnseenClass(point, model)) {
    return newObstacle('no-equivalent', `${point.variable.type!.text} is not in the source, so its name is not known.`);
  }
  if (!goesByClass(point, model)) return undefined;
  const name = interchangeableName(point, model, point.variable.name);
  return typeof name === 'string' ? respelled(point, name) : name;
};

function respelled({ decorators, main }: MemberPoint, name?: string): Spelling {
  const argument = name === undefined ? undefined : { name };
  return decorators.map((decorator) => (decorator === main ? { write: 'Inject', argument } : decorator));
}

export const midway: Container = {
  id: 'midway',
  title: 'Midway',
  modules: MODULES,
  decorators: {
    Inject: 'inject',
    LazyInject: 'inject',
    Provide: 'bean',
    Framework: 'implied-bean',
    ...Object.fromEntries(IMPLIED.split(' ').map((name) => [name, 'implied-bean'])),
  },
  bindings: /^(?:provider|registerObject)$/,
  needsLegacyDecorators: true,

  register({ owner, main }, { keys }) {
    const given = main.role === 'bean' ? (main.args ?? []).map((name) => keys.of(owner.file, name)) : [];
    return { keys: [keys.ofClass(owner), ...given, keys.ofName(midwayName(owner.name))], traits: [] };
  },

  resolve(point, model) {
    const given = point.main?.args?.[0];
    const byMemberName = !given && !goesByClass(point, model);
    const answer = resolveToken(point, model, { token: byMemberName ? model.keys.ofName(point.variable.name) : given });
    const rule = `Several classes have the name ${answer.wanted.label}, and the last one that is bound takes it.`;
    return answer.chosen.length > 1
      ? { ...answer, byMemberName, rule, fault: 'ambiguous' }
      : { ...answer, byMemberName };
  },

  asParameter,

  limitation(point, model) {
    const version = versionOf(point, model);
    const message = `Midway ${version} does not inject constructors, so none of its properties can become a parameter before version 4.`;
    return version !== undefined && version < 4 ? message : undefined;
  },

  naming: {
    nameFor({ owner, main }, model) {
      if (main.args?.length) return undefined;
      const name = midwayName(owner.name);
      return clashOver(name, { container: midway, owner }, model) ?? name;
    },
    qualifiedToName: toName,
    unqualifiedToName: toName,
    nameToType(point, model) {
      if (point.main.name !== 'Inject' || !point.main.args?.length) return undefined;
      const name = interchangeableName(point, model, point.variable.name);
      return typeof name === 'string' ? respelled(point) : name;
    },
  },
};
