const { transform } = require('../../jest.config');

module.exports = {
  rootDir: '../..',
  roots: ['<rootDir>/__tests__/install'],
  testMatch: ['**/*.test.ts'],
  // Each install fetches the dependencies and compiles the sources.
  testTimeout: 900_000,
  maxWorkers: 1,
  transform,
};
