const { dirname, join, relative, resolve } = require('node:path');
const { default: Runtime } = require('jest-runtime');

const ROOT = join(__dirname, '../../..');

/** Large, and without state that a test could spoil. None throws an error that beanshift tells by `instanceof`. */
const SHARED = /^(?:typescript|jscodeshift|recast|fast-check|playwright-core|ajv|iconv-lite|@babel\/(?:core|types))$/;

const loaded = {};

function builtModule(from, name) {
  const path = name.startsWith('.') ? relative(ROOT, resolve(dirname(from), name)) : '';
  return /^(?:src|transforms)\b/.test(path) ? join(ROOT, 'dist', path) : undefined;
}

/** Loads those libraries and beanshift itself once, where jest would load and warm them up again for each test file. */
module.exports = class extends Runtime {
  constructor(config, environment, ...rest) {
    super(config, environment, ...rest);
    this.usesBuild = environment.usesBuild;
  }

  requireModuleOrMock(from, name) {
    const shared = SHARED.test(name) ? name : this.usesBuild && builtModule(from, name);
    if (!shared || /node_modules|__tests__.containers/.test(from)) return super.requireModuleOrMock(from, name);
    // Lazy imports come here at each use.
    return (loaded[shared] ??= require(shared));
  }
};
