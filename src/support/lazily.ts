/* eslint-disable @typescript-eslint/no-require-imports -- import() would make every caller asynchronous */

/** Dependencies that many runs never need, and that would slow the start of each. */
export const lazily = {
  arrayDiff: (): Pick<typeof import('diff'), 'diffArrays'> => require('diff/lib/diff/array.js'),
  childProcess: (): typeof import('node:child_process') => require('node:child_process'),
  editorConfig: (): typeof import('editorconfig') => require('editorconfig'),
  iconv: (): typeof import('iconv-lite') => require('iconv-lite'),
  jsonc: (): typeof import('jsonc-parser') => require('jsonc-parser'),
  levenshtein: (): typeof import('fastest-levenshtein') => require('fastest-levenshtein'),
  picomatch: (): typeof import('picomatch') => require('picomatch'),
  toml: (): { parse(text: string): unknown } => require('smol-toml'),
  workerpool: (): typeof import('workerpool') => require('workerpool'),
  xml: (): typeof import('@rgrove/parse-xml') => require('@rgrove/parse-xml'),
  yaml: (): typeof import('js-yaml') => require('js-yaml'),
};
