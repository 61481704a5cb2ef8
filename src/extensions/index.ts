import type { Options } from '../config/options';
import { CODEMODS } from '../languages/codemods';
import type { RegisteredCodemod } from '../plan/codemod';
import type { Plugin } from './plugin';
import type { TransformContext } from './transform';

/** The built-in codemods, and what the user's plug-ins and transforms add. */
export interface Extensions extends Plugin {
  readonly codemods: readonly RegisteredCodemod[];
}

/* eslint-disable @typescript-eslint/no-require-imports -- most runs load no code of the user's */
export async function loadExtensions(
  { plugins = [], transforms = [], transformOptions: options = {} }: Options,
  project: Pick<TransformContext, 'root' | 'languages'>,
): Promise<Extensions> {
  const codemods = [...CODEMODS];
  const loaded: Plugin[] = [];
  for (const given of plugins) {
    const { loadPlugin }: typeof import('./plugin') = require('./plugin');
    const plugin = await loadPlugin(given, codemods);
    codemods.push(...plugin.codemods);
    loaded.push(plugin);
  }
  for (const given of transforms) {
    const { loadTransform }: typeof import('./transform') = require('./transform');
    codemods.push(await loadTransform(given, { ...project, options, taken: codemods.map(({ name }) => name) }));
  }
  return {
    codemods,
    containers: loaded.flatMap(({ containers = [] }) => containers),
    libraries: loaded.flatMap(({ libraries = [] }) => libraries),
  };
}
