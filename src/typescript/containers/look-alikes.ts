import type { Container } from '../model/model';
import { newObstacle } from '../symbols/obstacle';
import type { Origin } from '../symbols/origins';
import { describedContainer } from './described';

// These containers are recognised only so that they are not taken for another.

export const openSumi = describedContainer({
  id: 'opensumi',
  title: 'OpenSumi',
  modules: ['@opensumi/di'],
  decorators: { Autowired: 'inject', Inject: 'inject' },
  whyKeep: () =>
    "OpenSumi's @Autowired resolves on first use, so a parameter could get another instance or close a cycle.",
});

export const typeDi = describedContainer({
  id: 'typedi',
  title: 'TypeDI',
  modules: ['typedi'],
  decorators: { Inject: 'inject', InjectMany: 'inject', Service: 'bean' },
  whyKeep: () => "TypeDI can build a class twice on a cycle of constructors, and lets a base class's parameters win.",
});

export const agGrid = describedContainer({
  id: 'ag-grid',
  title: 'ag-grid',
  modules: ['@ag-grid-community/core', 'ag-grid-community'],
  decorators: { Autowired: 'inject', Optional: 'inject', Qualifier: 'inject', Bean: 'bean' },
  whyKeep: () =>
    'ag-grid passes null to a constructor for any bean that is listed later, and createBean fills only properties.',
});

export const unknownContainer: Container = {
  ...describedContainer({
    id: 'unknown',
    title: 'an unknown container',
    modules: [],
    decorators: { inject: 'inject', Inject: 'inject', Autowired: 'inject', Resource: 'inject' },
  }),
  asParameter: ({ main: { origin } }) =>
    newObstacle(
      'unknown-container',
      origin.module
        ? `It is not known what @${origin.name.join('.')} from ${origin.module} gives a parameter.`
        : `@${origin.name.join('.')} is not imported, so nothing says which container it belongs to.`,
    ),
};

/** For a decorator of the project's own that calls a library's injection decorator. */
export const wrappedContainer: Container = {
  ...unknownContainer,
  asParameter: ({ main: { name, origin } }) =>
    newObstacle(
      'wrapped-decorator',
      `@${name} in ${origin.module} wraps an injection decorator, and may do more than that.`,
    ),
};

/** Decorators that inject although their names do not say so, by the start of their package's name. */
const UNTELLING_NAMES: readonly (readonly [string, RegExp])[] = [
  ['@loopback/', /^(?:service|repository|config|extensions)$/],
  ['@midwayjs/', /^(?:Config|Logger|Plugin|App|MainApp|ApplicationContext)$/],
  ['@nestjs/microservices', /^Client$/],
  ['inversify-inject-decorators', /^default$/],
  ['@malagu/', /^Value$/],
  ['@celljs/', /^Value$/],
];

/** Going by its name, such as `lazyInject`, `InjectEntityModel` or `inject.getter`. */
export function looksLikeInjection({ module, name }: Origin): boolean {
  const isListed = UNTELLING_NAMES.some(([start, names]) => module.startsWith(start) && names.test(name[0] ?? ''));
  return isListed || name.some((part) => /inject(?!able|From)|autowire/i.test(part));
}
