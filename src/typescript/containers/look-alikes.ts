import { type MemberPoint, type Refusal, refuse } from '../wiring/types';
import type { Container } from './container';
import { resolveToken } from './tokens';

type Description = Pick<Container, 'id' | 'title' | 'modules' | 'decorators'>;

/** A container that is recognised only so that it is not taken for another. */
function leftAlone(description: Description, why: (point: MemberPoint) => Refusal): Container {
  return {
    ...description,
    resolve: (point, model) => resolveToken(point, model, { token: point.main?.args?.[0] }),
    asParameter: why,
  };
}

const because = (cause: string) => (): Refusal => refuse('unsupported-container', cause);

export const openSumi = leftAlone(
  {
    id: 'opensumi',
    title: 'OpenSumi',
    modules: ['@opensumi/di'],
    decorators: { Autowired: 'inject', Inject: 'inject' },
  },
  because("OpenSumi's @Autowired resolves on first use, so a parameter could get another instance or close a cycle."),
);

export const typeDi = leftAlone(
  {
    id: 'typedi',
    title: 'TypeDI',
    modules: ['typedi'],
    decorators: { Inject: 'inject', InjectMany: 'inject', Service: 'bean' },
  },
  because("TypeDI can build a class twice on a cycle of constructors, and lets a base class's parameters win."),
);

export const agGrid = leftAlone(
  {
    id: 'ag-grid',
    title: 'ag-grid',
    modules: ['@ag-grid-community/core', 'ag-grid-community'],
    decorators: { Autowired: 'inject', Optional: 'inject', Qualifier: 'inject', Bean: 'bean' },
  },
  because(
    'ag-grid passes null to a constructor for any bean that is listed later, and createBean fills only properties.',
  ),
);

export const unknownContainer = leftAlone(
  {
    id: 'unknown',
    title: 'an unknown container',
    modules: [],
    decorators: { inject: 'inject', Inject: 'inject', Autowired: 'inject', Resource: 'inject' },
  },
  ({ main: { name, origin } }) =>
    refuse(
      'unknown-container',
      origin.module
        ? `@${name} comes from ${origin.module}, whose rules are not known.`
        : `@${name} is not imported, so nothing says which container it belongs to.`,
    ),
);
