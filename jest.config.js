module.exports = {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.ts'],
  // Those need more than Node: `npm run test:spring` and `npm run test:install` run them.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/__tests__/(spring-container|install)/'],
  globalSetup: '<rootDir>/__tests__/containers/install.js',
  testEnvironment: '<rootDir>/__tests__/support/jest/environment.js',
  runtime: '<rootDir>/__tests__/support/jest/runtime.js',
  testTimeout: 120_000,
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
};
