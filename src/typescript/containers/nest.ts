import type { Container, InjectionPoint, MemberPoint, Model, Spelling } from '../model/model';
import type { Version } from '../packages/packages';
import { isObstacle, newObstacle, type Obstacle } from '../symbols/obstacle';
import { identityOf } from '../symbols/origins';
import { nullProviderObstacle } from './null-providers';
import { outdatedTypes, unsetToken } from './shared-obstacles';
import { resolveToken } from './tokens';

/** The first versions whose decorators TypeScript 5 accepts on a parameter. */
const TYPED_FOR_PARAMETERS: Readonly<Record<string, Version>> = {
  '@nestjs/common': [9, 3, 0],
  '@nestjs/mongoose': [9, 2, 2],
  '@nestjs/sequelize': [9, 0, 2],
};

/** Whether the recorded type of a parameter asks for just what `@Inject` asks for. */
function typeSuffices(point: MemberPoint, model: Model): boolean {
  const { owner, main, variable } = point;
  const { file } = owner;
  const { hierarchy, layout, origins } = model;
  const name = variable.type?.isArray ? undefined : variable.type?.name;
  const [token] = main.args ?? [];
  if (main.name !== 'Inject' || !name || (token && token.text !== name.join('.'))) return false;
  const { config, emitsMetadata } = layout.settingsOf(file.path);
  if (!config || !emitsMetadata || !model.seesTypeAtRunTime(point) || owner.typeParameters.includes(name[0]!)) {
    return false;
  }
  if (/\/[/*]/.test(main.text)) return false;
  // The decorator of a base class's parameter would take a bare parameter in the same position over.
  const ancestors = hierarchy.ancestorsOf(owner);
  const hasPlainBase =
    !hierarchy.hasForeignBase(ancestors.at(-1) ?? owner) && ancestors.every((one) => model.pointsOf(one).length === 0);
  if (!hasPlainBase || hierarchy.familyFrom(owner).some((one) => model.beanOf(one)?.container !== nest)) return false;
  const origin = origins.of(file, name);
  if (origin.kind === 'project') return !model.loadOrder.mayBeUnset(name, owner);
  // A library may export a constant and an interface of one name, whose recorded type is Object.
  const isTypeOf = (one: InjectionPoint): boolean => !one.main && model.answer(one).wanted.id === identityOf(origin);
  return (
    origin.kind === 'package' && (!token || origin.module.startsWith('@nestjs/') || model.pointsIn(nest).some(isTypeOf))
  );
}

function parameterSpelling(point: MemberPoint, model: Model): Spelling | Obstacle {
  const { main, decorators, owner, variable } = point;
  if (typeSuffices(point, model)) return decorators.filter((one) => one !== main);
  const version = model.layout.packages.versionOf(owner.file.path, ['@nestjs/common', '@nestjs/core'])?.[0];
  const isNew =
    version === undefined
      ? model.layout.packages.rangesOf(owner.file.path, ['@nestjs/common']).length === 0
      : version >= 11;
  if (main.name !== 'Inject' || main.args?.length || isNew) return decorators;
  // Earlier versions do not read the type of a parameter that has an empty @Inject().
  const type = variable.type?.isArray ? undefined : variable.type?.name;
  if (!type || !model.seesTypeAtRunTime(point)) {
    return newObstacle('container-version', 'Before version 11, NestJS needs a token in @Inject() on a parameter.');
  }
  return decorators.map((one) => (one === main ? { write: 'Inject', argument: { code: type.join('.') } } : one));
}

function asParameter(point: MemberPoint, model: Model): Spelling | Obstacle {
  const spelling = unsetToken(point, model) ?? nullProviderObstacle(point, model) ?? parameterSpelling(point, model);
  if (isObstacle(spelling)) return spelling;
  const decorators = spelling.map((one) => ('write' in one ? point.main : one));
  const outdated = Object.entries(TYPED_FOR_PARAMETERS)
    .filter(([library]) => library === '@nestjs/common' || library === point.main.origin.module)
    .flatMap(([library, since]) => outdatedTypes({ ...point, decorators }, library, since, model) ?? []);
  return outdated[0] ?? spelling;
}

export const nest: Container = {
  id: 'nestjs',
  title: 'NestJS',
  modules: [
    '@nestjs/common',
    '@nestjs/typeorm',
    '@nestjs/mongoose',
    '@nestjs/sequelize',
    '@nestjs/bullmq',
    '@nestjs/graphql',
    '@nestjs/websockets',
  ],
  decorators: {
    Inject: 'inject',
    // These work out a token and call Inject with it.
    InjectRepository: 'inject',
    InjectEntityManager: 'inject',
    InjectDataSource: 'inject',
    InjectConnection: 'inject',
    InjectModel: 'inject',
    InjectQueue: 'inject',
    InjectFlowProducer: 'inject',
    Optional: 'modifier',
    Injectable: 'bean',
    Controller: 'implied-bean',
    Catch: 'implied-bean',
    Resolver: 'implied-bean',
    WebSocketGateway: 'implied-bean',
  },
  bindings: /^use/,
  needsLegacyDecorators: true,
  injectsBareParameters: 'always',
  // Since version 12.
  demandsSurplusParameters: true,

  register: ({ owner }, model) => ({ keys: [model.keys.ofClass(owner)], traits: [] }),

  resolve(point, model) {
    const { main, owner } = point;
    if (main && main.name !== 'Inject') {
      const label = `${main.name}(${main.args?.map((argument) => model.keys.of(owner.file, argument).label).join(', ')})`;
      return resolveToken(point, model, { token: { id: label, label } });
    }
    return resolveToken(point, model, { token: main?.args?.[0] });
  },

  asParameter,

  afterMoving: ({ main, owner }) =>
    main.text.includes('forwardRef') && owner.members.some((member) => member.holdsFunction)
      ? `${owner.name} has function-valued fields and a forwardRef. On a cycle NestJS hides injected properties from such functions, which will now see the dependency.`
      : undefined,
};
