import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type * as Babel from '@babel/core';

/** Strips types and turns imports into calls of `require`, with the Babel presets that jscodeshift uses. */
export function toCommonJs(code: string, filename: string): string {
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  if (!isTypeScript && isCommonJs(code)) return code;
  /* eslint-disable @typescript-eslint/no-require-imports -- plain JavaScript does not pay for loading Babel */
  const { transformSync }: typeof Babel = require('@babel/core');
  return transformSync(code, {
    filename,
    configFile: false,
    babelrc: false,
    highlightCode: false,
    // The line in an error is then that of the source.
    retainLines: true,
    compact: false,
    presets: [isTypeScript ? require('@babel/preset-typescript') : require('@babel/preset-flow')],
    plugins: [
      (babel: typeof Babel) => esModuleHabits(babel, filename),
      require('@babel/plugin-transform-modules-commonjs'),
    ],
  })!.code!;
}

function isCommonJs(code: string): boolean {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}

/** Keeps `import.meta` working, and an import of ./helper.js that means ./helper.ts. */
function esModuleHabits({ types }: typeof Babel, filename: string): Babel.PluginObj {
  const findSource = ({ node: { source } }: { node: { source?: { value: string } | null } }): void => {
    if (!source?.value.startsWith('.')) return;
    const exists = (specifier: string): boolean => existsSync(resolve(dirname(filename), specifier));
    const typed = source.value.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
    if (!exists(source.value) && exists(typed)) source.value = typed;
  };
  return {
    visitor: {
      ImportDeclaration: findSource,
      ExportAllDeclaration: findSource,
      ExportNamedDeclaration: findSource,
      MetaProperty(path) {
        if (path.node.meta.name !== 'import') return;
        path.replaceWith(
          types.valueToNode({ url: pathToFileURL(filename).href, filename, dirname: dirname(filename) }),
        );
      },
    },
  };
}
