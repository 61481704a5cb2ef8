// jest's globalSetup. The containers are a package of their own, so that only those who run the tests install them.
const { execSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { packages } = require('./package-lock.json');

function isInstalled(name) {
  const manifest = module.paths.map((folder) => join(folder, name, 'package.json')).find(existsSync);
  return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version === packages[`node_modules/${name}`].version;
}

module.exports = function installContainers() {
  if (Object.keys(packages[''].dependencies).every(isInstalled)) return;
  // `npm test` hands its settings down, and with them its own folder.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== 'npm_config_local_prefix'));
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: __dirname, env, stdio: ['ignore', 2, 2] });
};
