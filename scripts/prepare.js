// Builds after `npm ci`, and in the clone that npm makes of a git URL.
//
// For a git URL, npm first runs `npm install` in the clone, which runs this script, and then runs the script again.
// Under --global that inner install is global too. So it brings no compiler, and it replaces the folder that the outer
// install is filling with a link to the clone, which is soon deleted. The first run takes the link away, and the
// second puts back the dependencies that were lost with the folder.
const fs = require('node:fs');
const { join } = require('node:path');
const { name } = require('../package.json');
const { build, ROOT } = require('./build');
const { installLocked } = require('./npm');

const NOTE = join(ROOT, '.global-folder');

function strayLink() {
  const { _PACOTE_NO_PREPARE_: isInnerInstall, npm_config_global_prefix: prefix } = process.env;
  if (!isInnerInstall || !prefix) return undefined;
  const path = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  return fs.existsSync(path) && fs.realpathSync(path) === fs.realpathSync(ROOT) ? path : undefined;
}

function restoreDependencies(folder) {
  installLocked(ROOT, '--omit=dev');
  const modules = join(folder, 'node_modules');
  fs.rmSync(modules, { recursive: true, force: true, maxRetries: 3 });
  fs.cpSync(join(ROOT, 'node_modules'), modules, { recursive: true, verbatimSymlinks: true });
}

const link = strayLink();
if (link) {
  fs.unlinkSync(link);
  fs.mkdirSync(link);
  fs.writeFileSync(NOTE, link);
} else {
  if (!fs.existsSync(join(ROOT, 'node_modules/typescript'))) installLocked(ROOT, '--include=dev');
  build();
  if (fs.existsSync(NOTE)) restoreDependencies(fs.readFileSync(NOTE, 'utf8'));
}
