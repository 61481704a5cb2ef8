import { enclosingBuild } from '../../src/workspace/reading/enclosing-build';
import { gitProject, tempProject } from '../support/cli';

const FILES = Object.fromEntries(
  [
    'pom.xml',
    'core/pom.xml',
    'core/src/main/java/A.java',
    'core/src/test/resources/sample/pom.xml',
    'services/billing/pom.xml',
    'ui/package.json',
    'ui/src/app/a.ts',
  ].map((path) => [path, '']),
);
const [inGit, outside] = [gitProject(FILES), tempProject(FILES)];

test.each([
  ['.', undefined, undefined],
  ['core', '.', '.'],
  ['core/src/main/java', '.', '.'],
  ['core/src/test/resources/sample', undefined, undefined],
  ['services/billing', '.', undefined],
  ['ui', undefined, undefined],
  ['ui/src/app', 'ui', 'ui'],
])('%s belongs to %s in git, and to %s outside', (folder, withGit, withoutGit) => {
  expect(enclosingBuild(inGit.path(folder))).toBe(withGit && inGit.path(withGit));
  expect(enclosingBuild(outside.path(folder))).toBe(withoutGit && outside.path(withoutGit));
});

test('a repository of its own is no part of the build above', () => {
  const project = tempProject({ ...FILES, 'core/.git/HEAD': '' });
  expect(enclosingBuild(project.path('core/src'))).toBe(project.path('core'));
});
