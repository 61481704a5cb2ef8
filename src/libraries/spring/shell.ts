import type { Library } from '../definition/library';
import { SPRING } from './framework';

export const shell: Library = {
  name: 'Spring Shell',
  stereotypes: { [`${SPRING}.shell.standard.ShellComponent`]: '' },
};
