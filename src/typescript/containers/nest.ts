import type { Container } from '../model/model';
import { newObstacle } from '../symbols/obstacle';
import { resolveToken } from './tokens';

export const nest: Container = {
  id: 'nestjs',
  title: 'NestJS',
  modules: ['@nestjs/common', '@nestjs/typeorm', '@nestjs/mongoose', '@nestjs/sequelize'],
  decorators: {
    Inject: 'inject',
    // These work out a token and call Inject with it.
    InjectRepository: 'inject',
    InjectEntityManager: 'inject',
    InjectDataSource: 'inject',
    InjectConnection: 'inject',
    InjectModel: 'inject',
    Optional: 'modifier',
    Injectable: 'bean',
    Controller: 'implied-bean',
  },
  bindings: /^use/,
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

  asParameter(point, model) {
    const { main, decorators, owner, variable } = point;
    const empty = model.answer(point).candidates.find(({ label }) => label === 'null');
    if (empty) {
      return newObstacle('provider-kind', 'Its provider gives null, which only a parameter would receive.', empty.at);
    }
    const version = model.layout.packages.majorVersion(owner.file.path, ['@nestjs/common', '@nestjs/core']);
    if (main.name !== 'Inject' || main.args?.length || (version ?? 11) >= 11) return decorators;
    // Earlier versions do not read the type of a parameter that has an empty @Inject().
    if (!variable.type?.name || variable.type.isArray) {
      return newObstacle('container-version', `NestJS ${version} needs a token in @Inject() on a parameter.`);
    }
    return decorators.map((decorator) =>
      decorator === main ? { write: 'Inject', argument: { code: variable.type!.name!.join('.') } } : decorator,
    );
  },

  afterMoving: ({ main, owner }) =>
    main.text.includes('forwardRef') && owner.members.some((member) => member.holdsFunction)
      ? `${owner.name} has function-valued fields and a forwardRef. On a cycle NestJS hides injected properties from such functions, which will now see the dependency.`
      : undefined,
};
