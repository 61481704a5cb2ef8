import { countOnModel, onModel, type RegisteredCodemod } from '../../src/plan/codemod';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');
const typescript = (): typeof import('./typescript') => require('./typescript');

export const qualifierToResource = {
  name: 'qualifier-to-resource',
  title: 'Look up qualified beans by name',
  demand: 'can look its bean up by name',
  commitSubject: 'Look up qualified dependencies by name',
  scope: 'It changes fields and setters with a qualifier only.',
  byDefault: true,
  java: onModel(() => java().qualifierToResource),
  typescript: onModel(() => typescript().qualifierToResource),
  pending: {
    rank: 2,
    java: countOnModel(() => java().pending),
    typescript: countOnModel(() => typescript().pending),
  },
} as const satisfies RegisteredCodemod;
