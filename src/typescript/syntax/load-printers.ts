import type { JSCodeshift } from 'jscodeshift';

/* eslint-disable @typescript-eslint/no-require-imports -- both are slow to load, and many runs need neither */
export const loadJscodeshift = (): JSCodeshift => require('jscodeshift');
export const loadRecast = (): typeof import('recast') => require('recast');
