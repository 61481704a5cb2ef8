import type { Reason } from './reason';

export const TYPESCRIPT_REASONS = {
  'unsupported-container': {
    title: 'This container treats the two forms differently',
    next: 'Keep the property, or convert it yourself and test what it receives.',
    nothingToDo: true,
  },
  'unknown-container': {
    title: 'The decorator comes from a module that beanshift does not know',
    next: 'If it is a known container behind another name, say so with --decorator-source container=module.',
  },
  'container-version': {
    title: 'This version of the container has no constructor injection',
    next: 'Upgrade it, or state its version in package.json.',
  },
  'parameter-decorators': {
    title: 'The decorator cannot stand on a parameter',
    next: "Turn on experimentalDecorators (in Babel, a plugin for parameter decorators), or widen the decorator's type.",
  },
  'missing-decorator': {
    title: 'The container lacks a decorator that the rewrite needs',
    next: 'Add it to the container and export it beside the others.',
  },
  'other-decorator': {
    title: 'The property has a decorator that may not work on a parameter',
    next: 'Remove that decorator, or migrate the property yourself.',
  },
  'not-a-parameter': {
    title: 'No parameter can take the place of this member',
    next: 'Make it a plain instance property, then run again.',
  },
  'redeclared-property': {
    title: 'A base class and its subclass both set the property',
    next: 'Inject it in one of them, and narrow its type in the other with `declare`.',
  },
  'unknown-base': {
    title: "The base class's constructor is not in the source",
    next: 'Write a constructor that calls super(...) as it should be called, then run again.',
  },
  'constructor-shape': {
    title: 'The constructor cannot take another parameter',
    next: 'Give it plain, decorated parameters and one plain super(...) call, then run again.',
  },
  'provider-kind': {
    title: 'The provider gives a parameter another value than a property',
    next: 'Provide a class or an object under that token, or keep the property.',
  },
} as const satisfies Record<string, Reason>;
