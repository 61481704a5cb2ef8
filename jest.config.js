module.exports = {
  roots: ['<rootDir>/__tests__'],
  testMatch: ['**/*.test.ts'],
  // Those need a JDK and Maven: `npm run test:spring` runs them.
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/__tests__/spring-container/'],
  globalSetup: '<rootDir>/__tests__/containers/install.js',
  testTimeout: 120_000,
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022', parser: { syntax: 'typescript' } } }] },
};
