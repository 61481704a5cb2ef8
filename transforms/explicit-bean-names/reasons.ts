import type { Reason } from '../../src/plan/reasons/reason';

export const reasons = {
  'imported-bean': {
    title: 'Named by its import',
    next: 'Keep it, or choose the name yourself and update what looks it up.',
    nothingToDo: true,
  },
  'no-name-attribute': {
    title: 'The annotation cannot name the bean',
    next: 'Keep it, or add a stereotype that takes a name.',
    nothingToDo: true,
  },
} as const satisfies Record<string, Reason>;

declare module '../../src/plan/reasons' {
  interface ReasonsByCodemod {
    'explicit-bean-names': typeof reasons;
  }
}
