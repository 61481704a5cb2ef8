// Makes one file that runs with plain node. Usage: npm run bundle [-- FILE]
const { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join, resolve } = require('node:path');
const { brotliCompressSync } = require('node:zlib');
const esbuild = require('esbuild');
const { bin } = require('../../package.json');
const { filesUnder, ROOT } = require('../build');
const { ownFiles, packageFile } = require('../../dist/src/support/assets');

const DIST = join(ROOT, 'dist');
const ASSETS = join(DIST, 'src/support/assets.js');
const scripts = filesUnder(DIST).filter((file) => file.endsWith('.js'));
const code = scripts.map((file) => readFileSync(file, 'utf8')).join('\n');
const pack = (bytes) => brotliCompressSync(bytes).toString('base64');

/** Everything that the code asks src/support/assets.ts for. */
function assets() {
  const each = (name, read) => {
    const calls = [...code.matchAll(new RegExp(`\\.${name}\\)\\((?:'([^']+)')?`, 'g'))];
    if (calls.some(([, argument]) => !argument)) throw new Error(`The argument of ${name} must be a literal string.`);
    return Object.fromEntries(calls.map(([, argument]) => [argument, read(argument)]));
  };
  const packAll = (files) => Object.fromEntries([...files].map(([path, bytes]) => [path, pack(bytes)]));
  return {
    packageFiles: each('packageFile', (specifier) => pack(packageFile(specifier))),
    folders: each('ownFiles', (folder) => packAll(ownFiles(folder))),
  };
}

function entry() {
  const workers = scripts.filter((file) => file.endsWith('-worker.js'));
  if (workers.length !== 1) throw new Error(`The bundle can start one kind of worker, not ${workers.length}.`);
  const [main, worker] = [join(ROOT, bin.beanshift), workers[0]].map((file) => JSON.stringify(file));
  return `if (require('node:worker_threads').isMainThread) require(${main}); else require(${worker});`;
}

const carryEverything = {
  name: 'carry-everything',
  setup(build) {
    build.onResolve({ filter: /^bundled-assets$/ }, ({ path }) => ({ path, namespace: 'assets' }));
    build.onLoad({ filter: /.*/, namespace: 'assets' }, () => ({ contents: JSON.stringify(assets()), loader: 'json' }));
    build.onLoad({ filter: /\.js$/ }, ({ path }) => {
      if (!path.startsWith(DIST)) return undefined;
      const text = readFileSync(path === ASSETS ? join(__dirname, 'assets.js') : path, 'utf8');
      // esbuild follows a computed name only if it has its extension.
      return { contents: text.replace(/(require\(`\.[^`]*\})`/g, '$1.js`') };
    });
    // The parser of .editorconfig files reads its WebAssembly from beside itself.
    build.onLoad({ filter: /one_ini\.js$/ }, ({ path }) => {
      const wasm = readFileSync(join(dirname(path), 'one_ini_bg.wasm'), 'base64');
      const text = readFileSync(path, 'utf8');
      const contents = text.replace("require('fs').readFileSync(wasmPath)", `Buffer.from('${wasm}', 'base64')`);
      if (contents === text) throw new Error(`${path} no longer reads its WebAssembly in the way that is expected.`);
      return { contents };
    });
  },
};

/** The licences ask that their text goes with each copy. */
function licences(inputs) {
  const carried = [...code.matchAll(/\.packageFile\)\('([^']+)'/g)].map(([, specifier]) => require.resolve(specifier));
  const packageOf = (file) => /.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? ROOT;
  const folders = new Set([...inputs.map((input) => resolve(ROOT, input)), ...carried].map(packageOf));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const texts = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map((file) => readFileSync(join(folder, file), 'utf8'))];
  });
  return notices.flat().join('\n').replace(/^/gm, '// ');
}

async function main(file = 'bundle/beanshift.cjs') {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: entry(), resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    // Its main file hides its imports from bundlers.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    logLevel: 'error',
    metafile: true,
    write: false,
    plugins: [carryEverything],
  });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `#!/usr/bin/env node\n${outputFiles[0].text}\n${licences(Object.keys(metafile.inputs))}\n`);
  chmodSync(file, 0o755);
  console.log(`Wrote ${file}`);
}

main(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
