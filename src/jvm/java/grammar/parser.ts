import { compileFunction } from 'node:vm';
import type * as TreeSitter from 'web-tree-sitter';
import { packageFile } from '../../../support/assets';

let loading: Promise<TreeSitter.Parser> | undefined;

export function loadJavaParser(): Promise<TreeSitter.Parser> {
  return (loading ??= createParser());
}

async function createParser(): Promise<TreeSitter.Parser> {
  const { Parser, Language } = loadUncompiled(packageFile('web-tree-sitter').toString());
  await Parser.init({ wasmBinary: packageFile('web-tree-sitter/web-tree-sitter.wasm') });
  return new Parser().setLanguage(await Language.load(packageFile('tree-sitter-java/tree-sitter-java.wasm')));
}

/** Stock jscodeshift passes every `require` through Babel, which dies on this module without a word. */
function loadUncompiled(text: string): typeof TreeSitter {
  const loaded = { exports: {} };
  const filename = 'web-tree-sitter.cjs';
  const names = ['module', 'exports', 'require', '__filename', '__dirname'];
  compileFunction(text, names, { filename })(loaded, loaded.exports, require, filename, '.');
  return loaded.exports as typeof TreeSitter;
}
