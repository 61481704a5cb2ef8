import { buildOf, moduleIn } from './summary';

test('a folder without build files is one module that knows nothing', () => {
  const files = { 'a/A.java': '' };
  expect(buildOf(files).modules).toHaveLength(1);
  expect(moduleIn(files)).toMatchObject({
    hasKnownDependencies: false,
    springVersion: undefined,
    folder: '',
    dependencies: [],
    testDependencies: [],
    compileDependencies: [],
    libraries: [],
    testLibraries: [],
    resourceNamespaces: [],
  });
});

test.each([
  ['src/test/java/a/A.java', true],
  ['src/test/a/A.java', true],
  ['shop/src/it/java/A.java', true],
  ['src/integrationTest/kotlin/A.kt', true],
  ['src/integration-test/java/A.java', true],
  ['src/testFixtures/java/A.java', true],
  ['test/java/a/A.java', true],
  ['src/main/java/a/test/A.java', false],
  ['src/main/java/a/src/test/A.java', false],
  ['src/it/roma/A.java', false],
  ['src/testimonials/java/A.java', false],
  ['src/test-service/src/main/java/A.java', false],
  ['A.java', false],
])('is %s a test? %s', (path, answer) => expect(buildOf({}).isTest(path)).toBe(answer));
