import type { JSCodeshift } from 'jscodeshift';

/* eslint-disable @typescript-eslint/no-require-imports -- they are slow to load, and many runs need none */
export const loadParser = (): typeof import('@babel/parser') => require('@babel/parser');
export const loadJscodeshift = (): JSCodeshift => require('jscodeshift');
export const loadRecast = (): typeof import('recast') => require('recast');
