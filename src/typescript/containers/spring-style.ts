import { decapitalize } from '../../support/identifiers';
import type { Model } from '../wiring/model';
import { type Mark, markNamed, type MemberPoint, propertiesOnly, type Refusal, refuse } from '../wiring/types';
import type { Container, NewDecorator, Spelling } from './container';
import { explicitKey, nameIn, resolveAsSpring } from './spring-lookup';

type Argument = NewDecorator['argument'];

const resource = (argument: Argument): NewDecorator => ({ write: 'Resource', argument, takesName: 'object' });

function withoutLookup({ marks, main, container }: MemberPoint): Mark[] {
  return marks.filter((mark) => mark !== main && mark !== markNamed({ marks, container }, 'Qualifier'));
}

/** The name as the point spells it, so that a constant stays a constant. */
function spelledName(point: MemberPoint): Argument {
  const given = nameIn(markNamed(point, 'Qualifier')) ?? nameIn(point.main);
  return given && { code: given.text };
}

/** The `@Qualifier` that a lookup by type needs to find what the point finds. */
function qualifierFor(point: MemberPoint, model: Model): NewDecorator[] {
  const { byMemberName, chosen } = model.answer(point);
  const ofType = model.providers.under(point.container, model.keys.ofType(point.owner.file, point.slot.type));
  const typeSuffices = ofType.length === 1 && ofType[0] === chosen[0] && model.seesTypeAtRunTime(point);
  const argument = spelledName(point) ?? (byMemberName && !typeSuffices ? { name: point.slot.name } : undefined);
  return argument ? [{ write: 'Qualifier', argument }] : [];
}

/** It names nothing and finds nothing in the source, and the compiler may not record its type. */
function isUndecided(point: MemberPoint, model: Model): boolean {
  const { type } = point.slot;
  if (!type || type.isArray || explicitKey(point, model) || model.answer(point).chosen.length > 0) return false;
  return type.name ? !model.layout.settingsOf(point.owner.file.path).emitsMetadata : type.text.includes('|');
}

function obstacle(point: MemberPoint, model: Model): Refusal | undefined {
  const { fault, rule } = model.answer(point);
  if (fault) return refuse(fault === 'ambiguous' ? 'ambiguous' : 'no-equivalent', rule);
  const qualifiers = point.marks.filter(({ name }) => name === 'Qualifier');
  if (qualifiers.length > 1 || qualifiers.some((one) => !nameIn(one))) {
    return refuse('no-equivalent', 'Its qualifiers do not come down to one name.');
  }
  if (isUndecided(point, model)) {
    return refuse('no-equivalent', 'No bean in the source shows whether its type or its name finds the value.');
  }
  const [first, ...more] = point.main.args ?? [];
  const options = Object.keys(first?.properties ?? {}).filter((option) => option !== 'name' && option !== 'value');
  const isPlain = point.main.name === 'Resource' ? more.length + options.length === 0 : !first;
  return isPlain
    ? undefined
    : refuse('no-equivalent', `No other decorator is known to mean what ${point.main.text} means.`);
}

function asParameter(point: MemberPoint, model: Model): Spelling | Refusal {
  const { main, owner, marks } = point;
  const fits = (mark: Mark): boolean | undefined => model.origins.declarationOf(mark.origin)?.signature?.fitsParameters;
  const qualifier = markNamed(point, 'Qualifier');
  if (qualifier && fits(qualifier) === false) return propertiesOnly(qualifier.name);
  const keepsMain = main.name === 'Autowired' && (fits(main) ?? !!main.args?.length);
  if (keepsMain && explicitKey(point, model) && !model.answer(point).fault) return marks;
  const isSettled = keepsMain && !model.answer(point).fault && !isUndecided(point, model);
  const refusal = isSettled ? undefined : obstacle(point, model);
  if (refusal) return refusal;
  const narrowing = qualifier ? [qualifier] : qualifierFor(point, model).map((one) => ({ ...one, onParameter: true }));
  const spelling = [...(keepsMain ? [main] : []), ...narrowing];
  if (spelling.length > 0 || model.beanOf(owner)?.container === springStyle) return spelling;
  return refuse('not-a-bean', `${owner.name} is no component, so nothing would fill its parameters.`);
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
    const marks = { marks: model.marksOf(owner), container: springStyle };
    const given = main.role === 'bean' ? nameIn(main) : undefined;
    const tag = nameIn(markNamed(marks, 'Qualifier'));
    const name = given ? model.keys.of(owner.file, given) : model.keys.ofName(decapitalize(owner.name));
    return {
      keys: [name, ...model.keys.ofSupertypes(owner)],
      named: tag && model.keys.of(owner.file, tag),
      traits: markNamed(marks, 'Primary') ? ['primary'] : [],
    };
  },

  resolve: resolveAsSpring,
  asParameter,

  naming: {
    nameFor({ owner, main }, model) {
      if (nameIn(main)) return undefined;
      if (main.args?.length) return refuse('no-equivalent', `It is not known where ${main.text} would take a name.`);
      const name = decapitalize(owner.name);
      return model.providers.clashOver(name, springStyle, owner) ?? name;
    },

    qualifiedToName(point, model) {
      const key = markNamed(point, 'Qualifier') && explicitKey(point, model);
      if (!key || point.main.name !== 'Autowired') return undefined;
      const { chosen, isMulti } = model.answer(point);
      if (isMulti || chosen.some(({ keys }) => keys[0]?.id !== key.id)) {
        return refuse('no-equivalent', `${key.label} selects by qualifier here, and not one bean by its name.`);
      }
      return obstacle(point, model) ?? [resource(spelledName(point)), ...withoutLookup(point)];
    },

    unqualifiedToName(point, model) {
      if (point.main.name !== 'Autowired' || markNamed(point, 'Qualifier')) return undefined;
      const { chosen, isMulti } = model.answer(point);
      const namesake = model.providers
        .under(springStyle, model.keys.ofName(point.slot.name))
        .find((one) => isMulti || one !== chosen[0]);
      const name = isMulti ? undefined : chosen[0]?.keys[0]?.string;
      if (namesake && !name) {
        return refuse('name-clash', `A bare @Resource would find ${namesake.label} by its name.`, namesake.at);
      }
      const clash = name ? model.providers.clashOver(name, springStyle, chosen[0]!.implementation!) : undefined;
      if (namesake && clash) return clash;
      const fallback = name && !clash ? { name } : undefined;
      return obstacle(point, model) ?? [{ ...resource(namesake && fallback), fallback }, ...withoutLookup(point)];
    },

    nameToType(point, model) {
      if (point.main.name !== 'Resource') return undefined;
      if (point.slot.type?.isArray && (explicitKey(point, model) || model.answer(point).byMemberName)) {
        return refuse('no-equivalent', 'By type, an array collects beans where the name finds one.');
      }
      return obstacle(point, model) ?? [{ write: 'Autowired' }, ...qualifierFor(point, model), ...withoutLookup(point)];
    },
  },
};
