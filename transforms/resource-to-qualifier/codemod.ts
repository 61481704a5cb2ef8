import { onModel, type RegisteredCodemod } from '../../src/plan/codemod';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');
const typescript = (): typeof import('./typescript') => require('./typescript');

export const resourceToQualifier = {
  name: 'resource-to-qualifier',
  title: 'Inject by type and qualifier',
  demand: 'can be injected by type',
  commitSubject: 'Replace @Resource with @Autowired',
  scope: 'It changes @Resource members only.',
  java: onModel(() => java().resourceToQualifier),
  typescript: onModel(() => typescript().resourceToQualifier),
} as const satisfies RegisteredCodemod;
