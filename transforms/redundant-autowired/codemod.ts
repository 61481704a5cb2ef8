import { onModel, type RegisteredCodemod } from '../../src/plan/codemod';
import { reasons } from './reasons';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');

export const redundantAutowired = {
  name: 'redundant-autowired',
  title: 'Drop @Autowired from sole constructors',
  demand: 'needs no @Autowired on its constructor',
  scope: 'It changes the annotation of a constructor, not injection points.',
  reasons,
  java: onModel(() => java().redundantAutowired),
} as const satisfies RegisteredCodemod;
