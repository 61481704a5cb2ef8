import { countOnModel, onModel, type RegisteredCodemod } from '../../src/plan/codemod';
import { reasons } from './reasons';

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on first use */
const java = (): typeof import('./java') => require('./java');

export const mocksToConstructor = {
  name: 'mocks-to-constructor',
  title: 'Build the class under test',
  demand: 'can be built with its constructor',
  commitSubject: 'Pass mocks to constructors in tests',
  scope: 'It changes @InjectMocks fields only.',
  reasons,
  lifts: ['mockito'],
  java: onModel(() => java().mocksToConstructor),
  pending: { rank: 4, java: countOnModel(() => java().pending) },
} as const satisfies RegisteredCodemod;
