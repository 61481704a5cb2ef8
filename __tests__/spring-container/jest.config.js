const { transform } = require('../../jest.config');

module.exports = {
  rootDir: '../..',
  roots: ['<rootDir>/__tests__/spring-container'],
  testMatch: ['**/*.test.ts'],
  // The first run waits for Maven's downloads.
  testTimeout: 600_000,
  maxWorkers: 1,
  transform,
};
