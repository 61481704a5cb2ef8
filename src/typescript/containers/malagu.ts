import { decapitalize } from '../../support/identifiers';
import type {
  Container,
  Conversion,
  MemberPoint,
  Model,
  NewDecorator,
  ResolvedDecorator,
  Spelling,
} from '../model/model';
import { newObstacle, type Obstacle } from '../symbols/obstacle';
import type { Value } from '../syntax/facts';
import { clashOver, interchangeableName } from './class-or-name';
import { earlyVersionObstacle } from './inversify';
import { resolveToken } from './tokens';

/** An id is given on its own or as an option. */
function idsOf(decorator: ResolvedDecorator | undefined): Value[] {
  return (decorator?.args ?? []).flatMap((argument) => {
    const id = argument.properties ? argument.properties.id : argument;
    return id ? (id.elements ?? [id]) : [];
  });
}

function option(decorator: ResolvedDecorator | undefined, name: string): Value | undefined {
  return decorator?.args?.[0]?.properties?.[name];
}

function convert(
  point: MemberPoint,
  model: Model,
  argument: (name: string) => NewDecorator['argument'],
): Spelling | Obstacle {
  const { main, decorators } = point;
  if (main.args?.[0]?.properties || decorators.some(({ name }) => name === 'Named' || name === 'Tagged')) {
    return newObstacle('no-equivalent', 'Its options, name or tag narrow the lookup in a way that an id does not.');
  }
  const name = interchangeableName(point, model);
  if (typeof name !== 'string') return name;
  return decorators.map((decorator) =>
    decorator === main ? { write: 'Autowired', argument: argument(name) } : decorator,
  );
}

const toName: Conversion = (point, model) =>
  point.main.name === 'Autowired' && model.answer(point).wanted.string === undefined
    ? convert(point, model, (name) => ({ name }))
    : undefined;

export const malagu: Container = {
  id: 'malagu',
  title: 'Malagu / Cell',
  modules: ['@malagu/core', '@celljs/core'],
  decorators: {
    Autowired: 'inject',
    Inject: 'inject',
    Named: 'modifier',
    Tagged: 'modifier',
    Optional: 'modifier',
    TargetName: 'modifier',
    Unmanaged: 'unmanaged',
    Component: 'bean',
    Service: 'bean',
  },
  bindings: /^to/,
  needsLegacyDecorators: true,
  injectsBareParameters: 'always',

  register({ owner, main }, { keys }) {
    const ids = idsOf(main).map((id) => keys.of(owner.file, id));
    const name = option(main, 'name');
    const replaces = option(main, 'rebind') !== undefined;
    return {
      keys: replaces && ids.length > 0 ? ids : [keys.ofClass(owner), ...ids],
      named: name && keys.of(owner.file, name),
      traits: replaces ? ['rebind'] : [],
    };
  },

  resolve: (point, model) =>
    resolveToken(point, model, {
      token: idsOf(point.main)[0],
      isMulti: point.variable.type?.isArray || option(point.main, 'multi')?.text === 'true',
      qualifier: 'Named',
    }),

  asParameter: (point, model) =>
    option(point.main, 'detached') || point.main.origin.module.includes('/detached')
      ? newObstacle('unsupported-container', 'A detached @Autowired is a lazy getter, which a parameter cannot be.')
      : (earlyVersionObstacle(point, model) ?? point.decorators),

  miscountsParameters: () => true,

  naming: {
    nameFor({ owner, main }, model) {
      if (idsOf(main).length > 0) return undefined;
      if (main.args?.length) {
        return newObstacle('no-equivalent', 'Its options may restrict a binding that a name would add.');
      }
      const name = decapitalize(owner.name);
      // The name is a new token here, so a request that finds nothing today would begin to find this class.
      if (model.isRequested(malagu, name)) return newObstacle('name-clash', `Something already asks for '${name}'.`);
      return clashOver(name, { container: malagu, owner }, model) ?? name;
    },
    qualifiedToName: toName,
    unqualifiedToName: toName,
    nameToType: (point, model) =>
      point.main.name === 'Autowired' && model.answer(point).wanted.string !== undefined
        ? convert(point, model, () => ({ code: point.variable.type!.name!.join('.') }))
        : undefined,
  },
};
