import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import type * as TreeSitter from 'web-tree-sitter';

let loading: Promise<TreeSitter.Parser> | undefined;

export function loadJavaParser(): Promise<TreeSitter.Parser> {
  return (loading ??= createParser());
}

async function createParser(): Promise<TreeSitter.Parser> {
  const { Parser, Language } = loadUncompiled(require.resolve('web-tree-sitter'));
  await Parser.init();
  const grammar = join(dirname(require.resolve('tree-sitter-java/package.json')), 'tree-sitter-java.wasm');
  return new Parser().setLanguage(await Language.load(readFileSync(grammar)));
}

/** Stock jscodeshift passes every `require` through Babel, which dies on this module without a word. */
function loadUncompiled(path: string): typeof TreeSitter {
  const loaded = { exports: {} };
  const names = ['module', 'exports', 'require', '__filename', '__dirname'];
  compileFunction(readFileSync(path, 'utf8'), names, { filename: path })(
    loaded,
    loaded.exports,
    require,
    path,
    dirname(path),
  );
  return loaded.exports as typeof TreeSitter;
}
