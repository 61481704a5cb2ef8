import type { Reason } from '../../src/plan/reasons/reason';

export const reasons = {
  'annotation-needed': {
    title: 'The annotation on the constructor has an effect',
    next: 'Keep it.',
    nothingToDo: true,
  },
} as const satisfies Record<string, Reason>;

declare module '../../src/plan/reasons' {
  interface ReasonsByCodemod {
    'redundant-autowired': typeof reasons;
  }
}
