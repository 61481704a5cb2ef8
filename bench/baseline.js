// The yardstick: one thread reads and parses every Java file of a folder, and does nothing else.
const { readFileSync } = require('node:fs');
const { Language, Parser } = require('web-tree-sitter');
const { javaFiles } = require('./folders');

async function parseAll(folder) {
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(require.resolve('tree-sitter-java/tree-sitter-java.wasm')));
  for (const file of javaFiles(folder)) parser.parse(readFileSync(file, 'utf8')).delete();
}

parseAll(process.argv[2]);
