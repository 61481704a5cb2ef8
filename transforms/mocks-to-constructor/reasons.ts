import type { Reason } from '../../src/plan/reasons/reason';

export const reasons = {
  mockito: {
    title: 'A Mockito test would behave differently',
    next: 'Add mocks-to-constructor to --phases, or have the test call the constructor itself.',
  },
  'still-field-injected': {
    title: 'The class under test has no constructor to call',
    next: 'Move its fields to a constructor first, or mend what holds that class back.',
  },
} as const satisfies Record<string, Reason>;

declare module '../../src/plan/reasons' {
  interface ReasonsByCodemod {
    'mocks-to-constructor': typeof reasons;
  }
}
