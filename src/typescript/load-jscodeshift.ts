import type { JSCodeshift } from 'jscodeshift';

export function loadJscodeshift(): JSCodeshift {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and many runs never need it
  return require('jscodeshift');
}
