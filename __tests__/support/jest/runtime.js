const { default: Runtime } = require('jest-runtime');

/** Large, and without state that a test could spoil. None throws an error that beanshift tells by `instanceof`. */
const SHARED = /^(?:typescript|jscodeshift|recast|fast-check|playwright-core|ajv|iconv-lite|@babel\/(?:core|types))$/;

const loaded = {};

/** Loads those libraries once, where jest would load and warm them up again for each test file. */
module.exports = class extends Runtime {
  requireModuleOrMock(from, name) {
    if (!SHARED.test(name) || /node_modules|__tests__.containers/.test(from)) {
      return super.requireModuleOrMock(from, name);
    }
    // Lazy imports come here at each use.
    return (loaded[name] ??= require(name));
  }
};
