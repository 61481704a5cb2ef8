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
    title: 'This version of the container cannot inject it as a parameter',
    next: 'Upgrade it, or state its version in package.json.',
  },
  'parameter-decorators': {
    title: 'The decorator cannot stand on a parameter',
    next: "Turn on experimentalDecorators (in Babel, a plugin for parameter decorators), or widen the decorator's type.",
  },
  'compiler-settings': {
    title: 'A compiler setting rules the rewrite out, or is not known',
    next: 'Install the dependencies so that every tsconfig can be read, or set the option in your own tsconfig.',
  },
  'unconfirmed-container': {
    title: "Nothing shows that the project's own container fills constructor parameters",
    next: 'If it does, say so with --decorator-source spring-style=PATH, where PATH declares the decorators.',
  },
  'wrapped-decorator': {
    title: "The decorator is the project's own wrapper of an injection decorator",
    next: "Use the container's decorator in its place, or move the property yourself.",
  },
  'import-cycle': {
    title: 'The token may be undefined while the modules load',
    next: 'Move the token to a file that imports none of its users.',
  },
  'constructor-type': {
    title: 'The class is used where the type of its constructor matters',
    next: 'Widen that type to `new (...args: any[]) => T`, then run again.',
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
    title: 'The provider may give a parameter another value than a property',
    next: 'Give the token a provider that treats both alike, or keep the property.',
  },
} as const satisfies Record<string, Reason>;
