import type { Container } from '../model/model';
import { newObstacle } from '../symbols/obstacle';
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
  asParameter: ({ main: { name, origin } }) =>
    newObstacle(
      'unknown-container',
      origin.module
        ? `@${name} comes from ${origin.module}, whose rules are not known.`
        : `@${name} is not imported, so nothing says which container it belongs to.`,
    ),
};
