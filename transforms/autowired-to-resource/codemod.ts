import { onModel, type RegisteredCodemod } from '../../src/plan/codemod';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');
const typescript = (): typeof import('./typescript') => require('./typescript');

export const autowiredToResource = {
  name: 'autowired-to-resource',
  title: 'Use @Resource for unqualified points',
  demand: 'can use @Resource',
  commitSubject: 'Replace @Autowired with @Resource',
  scope: 'It changes @Autowired and @Inject members without a qualifier only.',
  java: onModel(() => java().autowiredToResource),
  typescript: onModel(() => typescript().autowiredToResource),
} as const satisfies RegisteredCodemod;
