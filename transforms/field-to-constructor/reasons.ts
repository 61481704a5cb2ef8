import type { Reason } from '../../src/plan/reasons/reason';

export const reasons = {
  'setter-logic': {
    title: 'The setter does more than store its argument',
    next: 'Move the extra work into a @PostConstruct method, then run again.',
  },
  'base-class-limit': {
    title: 'A base class with many dependencies',
    next: 'Split the base class, or raise --max-inherited.',
  },
  'bean-method-signature': {
    title: 'Its @Bean method cannot get new parameters',
    next: 'Have callers take the bean as a parameter instead of calling the method.',
  },
  'constructor-form': {
    title: 'The constructor cannot take more parameters',
    next: 'Add the parameter yourself, or simplify the constructor.',
  },
  'inaccessible-type': {
    title: 'The parameter cannot be written where it is needed',
    next: 'Make the type or annotation visible there, import it by name, or give the type arguments.',
  },
  'absent-module': {
    title: 'A module of the build is not on the disk',
    next: "Check that module out, or take it off the build's list, and run again.",
  },
} as const satisfies Record<string, Reason>;

declare module '../../src/plan/reasons' {
  interface ReasonsByCodemod {
    'field-to-constructor': typeof reasons;
  }
}
