import { countOnModel, onModel, type RegisteredCodemod } from '../../src/plan/codemod';
import { reasons } from './reasons';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');
const typescript = (): typeof import('./typescript') => require('./typescript');

export const fieldToConstructor = {
  name: 'field-to-constructor',
  title: 'Inject through the constructor',
  demand: 'can be a constructor parameter',
  commitSubject: 'Inject dependencies through constructors',
  scope: 'It changes injected fields and setters only.',
  reasons,
  byDefault: true,
  extent: 'points',
  java: onModel(() => java().fieldToConstructor),
  typescript: onModel(() => typescript().fieldToConstructor),
  pending: {
    rank: 1,
    java: countOnModel(() => java().pending),
    typescript: countOnModel(() => typescript().pending),
  },
} as const satisfies RegisteredCodemod;
