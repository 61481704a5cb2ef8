import { decapitalize } from '../../support/identifiers';
import { unknownMetadata } from '../model/compilation';
import { decoratorNamed, propertiesOnly } from '../model/decorators';
import type { Container, MemberPoint, Model, NewDecorator, ResolvedDecorator, Spelling } from '../model/model';
import { isObstacle, newObstacle, type Obstacle } from '../symbols/obstacle';
import { clashOver } from './class-or-name';
import { unconfirmedParameter } from './own-container';
import { unsetToken } from './shared-obstacles';
import { explicitKey, nameIn, resolveAsSpring } from './spring-lookup';

type Argument = NewDecorator['argument'];

const resource = (argument: Argument): NewDecorator => ({ write: 'Resource', argument, takesName: 'object' });

function withoutLookup({ decorators, main, container }: MemberPoint): ResolvedDecorator[] {
  return decorators.filter(
    (decorator) => decorator !== main && decorator !== decoratorNamed({ decorators, container }, 'Qualifier'),
  );
}

/** The name as the point spells it, so that a constant stays a constant. */
function spelledName(point: MemberPoint): Argument {
  const given = nameIn(decoratorNamed(point, 'Qualifier')) ?? nameIn(point.main);
  return given && { code: given.text };
}

/** The `@Qualifier` that a lookup by type needs to find what the point finds. */
function qualifierFor(point: MemberPoint, model: Model): NewDecorator[] {
  const { byMemberName, chosen } = model.answer(point);
  const ofType = model.providersUnder(point.container, model.keys.ofType(point.owner.file, point.variable.type));
  const typeSuffices = ofType.length === 1 && ofType[0] === chosen[0] && model.seesTypeAtRunTime(point);
  const argument = spelledName(point) ?? (byMemberName && !typeSuffices ? { name: point.variable.name } : undefined);
  return argument ? [{ write: 'Qualifier', argument }] : [];
}

/** It names nothing and finds nothing in the source, and the compiler may not record its type. */
function isUndecided(point: MemberPoint, model: Model): boolean {
  const { type } = point.variable;
  if (!type || type.isArray || explicitKey(point, model) || model.answer(point).chosen.length > 0) return false;
  return type.name ? !model.layout.settingsOf(point.owner.file.path).emitsMetadata : type.text.includes('|');
}

function lookupObstacle(point: MemberPoint, model: Model): Obstacle | undefined {
  const { fault, rule } = model.answer(point);
  if (fault) return newObstacle(fault === 'ambiguous' ? 'ambiguous' : 'no-equivalent', rule);
  const qualifiers = point.decorators.filter(({ name }) => name === 'Qualifier');
  if (qualifiers.length > 1 || qualifiers.some((one) => !nameIn(one))) {
    return newObstacle('no-equivalent', 'Its qualifiers do not come down to one name.');
  }
  const doubt = explicitKey(point, model) ? undefined : unknownMetadata(point, model);
  if (doubt) return doubt;
  if (isUndecided(point, model)) {
    return newObstacle('no-equivalent', 'No bean in the source shows whether its type or its name finds the value.');
  }
  const [first, ...more] = point.main.args ?? [];
  const options = Object.keys(first?.properties ?? {}).filter((option) => option !== 'name' && option !== 'value');
  const isPlain = point.main.name === 'Resource' ? more.length + options.length === 0 : !first;
  return isPlain
    ? undefined
    : newObstacle('no-equivalent', `No other decorator is known to mean what ${point.main.text} means.`);
}

function asParameter(point: MemberPoint, model: Model): Spelling | Obstacle {
  const spelling = parameterSpelling(point, model);
  if (isObstacle(spelling)) return spelling;
  const isNamed = spelling.some((one) => 'write' in one || !!nameIn(one));
  return unconfirmedParameter(point, isNamed, model) ?? unsetToken(point, model) ?? spelling;
}

function parameterSpelling(point: MemberPoint, model: Model): Spelling | Obstacle {
  const { main, owner, decorators } = point;
  const fits = (decorator: ResolvedDecorator): boolean | undefined =>
    model.origins.declarationOf(decorator.origin)?.signature?.fitsParameters;
  const qualifier = decoratorNamed(point, 'Qualifier');
  if (qualifier && fits(qualifier) === false) return propertiesOnly(qualifier.name);
  const keepsMain = main.name === 'Autowired' && (fits(main) ?? !!main.args?.length);
  if (keepsMain && explicitKey(point, model) && !model.answer(point).fault) return decorators;
  const isSettled = keepsMain && !model.answer(point).fault && !isUndecided(point, model);
  const obstacle = isSettled ? undefined : lookupObstacle(point, model);
  if (obstacle) return obstacle;
  const narrowing = qualifier ? [qualifier] : qualifierFor(point, model).map((one) => ({ ...one, onParameter: true }));
  const spelling = [...(keepsMain ? [main] : []), ...narrowing];
  if (spelling.length > 0 || model.beanOf(owner)?.container === springStyle) return spelling;
  return newObstacle('not-a-bean', `${owner.name} is no component, so nothing would fill its parameters.`);
}

/** A project's own container, whose decorators have Spring's names. */
export const springStyle: Container = {
  id: 'spring-style',
  title: "the project's own container",
  modules: [],
  decorators: {
    Autowired: 'inject',
    Resource: 'inject',
    Qualifier: 'modifier',
    Component: 'bean',
    Service: 'bean',
    Repository: 'bean',
    Controller: 'implied-bean',
    RestController: 'implied-bean',
    Configuration: 'implied-bean',
    Injectable: 'implied-bean',
    Primary: 'other',
  },
  injectsBareParameters: 'always',
  failsOnConstructorCycles: true,
  assumption:
    "This project has its own container. beanshift assumes that it follows Spring's rules for types, names, qualifiers and constructors, and cannot check that it does.",

  register({ owner, main }, model) {
    const decorators = { decorators: model.decoratorsOf(owner), container: springStyle };
    const given = main.role === 'bean' ? nameIn(main) : undefined;
    const tag = nameIn(decoratorNamed(decorators, 'Qualifier'));
    const name = given ? model.keys.of(owner.file, given) : model.keys.ofName(decapitalize(owner.name));
    return {
      keys: [name, ...model.keys.ofSupertypes(owner)],
      named: tag && model.keys.of(owner.file, tag),
      traits: decoratorNamed(decorators, 'Primary') ? ['primary'] : [],
    };
  },

  resolve: resolveAsSpring,
  asParameter,

  naming: {
    nameFor({ owner, main }, model) {
      if (nameIn(main)) return undefined;
      if (main.args?.length) {
        return newObstacle('no-equivalent', `It is not known where ${main.text} would take a name.`);
      }
      const name = decapitalize(owner.name);
      return clashOver(name, { container: springStyle, owner }, model) ?? name;
    },

    qualifiedToName(point, model) {
      const key = decoratorNamed(point, 'Qualifier') && explicitKey(point, model);
      if (!key || point.main.name !== 'Autowired') return undefined;
      const { chosen, isMulti } = model.answer(point);
      if (isMulti || chosen.some(({ keys }) => keys[0]?.id !== key.id)) {
        return newObstacle('no-equivalent', `${key.label} selects by qualifier here, and not one bean by its name.`);
      }
      return lookupObstacle(point, model) ?? [resource(spelledName(point)), ...withoutLookup(point)];
    },

    unqualifiedToName(point, model) {
      if (point.main.name !== 'Autowired' || decoratorNamed(point, 'Qualifier')) return undefined;
      const { chosen, isMulti } = model.answer(point);
      const namesake = model
        .providersUnder(springStyle, model.keys.ofName(point.variable.name))
        .find((one) => isMulti || one !== chosen[0]);
      const name = isMulti ? undefined : chosen[0]?.keys[0]?.string;
      if (namesake && !name) {
        return newObstacle('name-clash', `A bare @Resource would find ${namesake.label} by its name.`, namesake.at);
      }
      const clash = name
        ? clashOver(name, { container: springStyle, owner: chosen[0]!.implementation! }, model)
        : undefined;
      if (namesake && clash) return clash;
      const fallback = name && !clash ? { name } : undefined;
      return lookupObstacle(point, model) ?? [{ ...resource(namesake && fallback), fallback }, ...withoutLookup(point)];
    },

    nameToType(point, model) {
      if (point.main.name !== 'Resource') return undefined;
      if (point.variable.type?.isArray && (explicitKey(point, model) || model.answer(point).byMemberName)) {
        return newObstacle('no-equivalent', 'By type, an array collects beans where the name finds one.');
      }
      return (
        lookupObstacle(point, model) ?? [{ write: 'Autowired' }, ...qualifierFor(point, model), ...withoutLookup(point)]
      );
    },
  },
};
