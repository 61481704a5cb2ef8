export type * from './apply';
export type * from './check';
export type * from './explain';
export type * from './plan';
export type * from './result';
export type * from './scan';
export type * from './undo';
export type * from './verify';
