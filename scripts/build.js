// Compiles into dist/, unless dist/ was made from these very sources.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { bin } = require('../package.json');
const { include, compilerOptions } = require('../tsconfig.json');

const ROOT = join(__dirname, '..');
const OUTPUT = join(ROOT, compilerOptions.outDir);
const STAMP = join(OUTPUT, '.digest');

function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => path !== STAMP && statSync(path).isFile()).sort();
}

/** The output counts too, since anything else may have written there. */
function digest() {
  const hash = createHash('sha256');
  const settings = ['tsconfig.json', 'package-lock.json'].map((name) => join(ROOT, name)).filter(existsSync);
  for (const file of [...settings, ...include.flatMap((name) => filesUnder(join(ROOT, name))), ...filesUnder(OUTPUT)]) {
    hash.update(`${file.slice(ROOT.length)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function build() {
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest()) return;
  // The compiler would leave the output of a source that has moved.
  rmSync(OUTPUT, { recursive: true, force: true });
  try {
    execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  } catch (error) {
    if (!error.status) throw error;
    process.exit(error.status);
  }
  // The link that `npm link` made outlives the file.
  chmodSync(join(ROOT, bin.beanshift), 0o755);
  writeFileSync(STAMP, digest());
}

if (require.main === module) build();
module.exports = { build, filesUnder, ROOT };
