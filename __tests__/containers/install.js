// jest's globalSetup. The containers are a package of their own, so that only those who run the tests install them.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { installLocked } = require('../../scripts/npm');
const { packages } = require('./package-lock.json');

function isInstalled(name) {
  const manifest = module.paths.map((folder) => join(folder, name, 'package.json')).find(existsSync);
  return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version === packages[`node_modules/${name}`].version;
}

module.exports = function installContainers() {
  if (!Object.keys(packages[''].dependencies).every(isInstalled)) installLocked(__dirname);
};
