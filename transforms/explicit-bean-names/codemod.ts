import { countOnModel, onModel, type RegisteredCodemod } from '../../src/plan/codemod';
import { reasons } from './reasons';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');
const typescript = (): typeof import('./typescript') => require('./typescript');

export const explicitBeanNames = {
  name: 'explicit-bean-names',
  title: 'Give beans explicit names',
  demand: 'can state its bean name',
  scope: 'It changes bean declarations, not injection points.',
  reasons,
  byDefault: true,
  extent: 'names',
  java: onModel(() => java().explicitBeanNames),
  typescript: onModel(() => typescript().explicitBeanNames),
  pending: {
    rank: 3,
    java: countOnModel(() => java().pending),
    typescript: countOnModel(() => typescript().pending),
  },
} as const satisfies RegisteredCodemod;
