import type { Reason } from './reason';

/** Reasons that hold in every language. */
export const SHARED_REASONS = {
  cycle: {
    title: 'On a dependency cycle',
    next: 'Move the shared work into a bean of its own or, in Spring, run with --cycles lazy.',
  },
  'static-member': {
    title: 'Static member',
    next: 'The container does not inject static members: make it an instance member or drop the annotation.',
  },
  ignored: {
    title: 'Marked with beanshift-ignore, or with a suppression',
    next: 'Remove the comment or the suppression to migrate it.',
    nothingToDo: true,
  },
  'excluded-file': {
    title: 'Needs an edit in a file that this run may not change',
    next: 'Run the beanshift command with that file included.',
  },
  'broken-file': {
    title: 'Mentioned in a file that cannot be read or parsed',
    next: 'Mend that file and run again.',
  },
  'unwritable-file': {
    title: 'The file cannot be written back safely',
    next: 'Declare its encoding in the build or save it as UTF-8, and keep it inside the project.',
  },
  'instantiated-by-hand': {
    title: 'Created by code that a new constructor would break',
    next: 'Let the container create it, or pass the dependencies at that place yourself.',
  },
  'read-during-construction': {
    title: 'Read before it is injected',
    next: 'That code sees an empty field today: move it to a method that runs after injection.',
  },
  'several-constructors': {
    title: 'The class has several constructors',
    next: 'Reduce them to one, or add the parameter yourself.',
  },
  subclass: {
    title: 'A subclass cannot pass the dependency on',
    next: 'Mend what holds that subclass back, then run again.',
  },
  'name-clash': {
    title: 'The name is taken',
    next: 'Rename one of the two, then run again.',
  },
  'parameter-limit': {
    title: 'The constructor would have too many parameters',
    next: 'Split the class, or raise --max-parameters.',
  },
  disproved: {
    title: 'Withdrawn by the proof run',
    next: 'Migrate it yourself, or mark it with beanshift-ignore to keep it out of later plans.',
  },
  'self-check': {
    title: 'Withdrawn by the self-check',
    next: 'Nothing was changed. Migrate it yourself, and please report the case.',
  },
} as const satisfies Record<string, Reason>;
