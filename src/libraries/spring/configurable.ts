import type { Library } from '../definition/library';
import { SPRING } from './framework';

/** AspectJ has Spring fill such a class wherever `new` creates it. */
export const configurable: Library = {
  name: 'its own callers',
  instantiates: [`${SPRING}.beans.factory.annotation.Configurable`],
};
