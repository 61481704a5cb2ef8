import { readFileSync, symlinkSync } from 'node:fs';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { openRevision } from '../../src/workspace/reading/revision-workspace';
import type { Workspace } from '../../src/workspace/workspace';
import { gitProject, tempProject } from '../support/cli';
import { SPELLINGS } from '../support/spellings';

const textsOf = (workspace: Workspace) =>
  Object.fromEntries(workspace.paths.map((path) => [path, workspace.read(path)]));

test('a revision reads as the folder did then, and neither tree nor index is touched', () => {
  const project = tempProject({
    ...Object.fromEntries(
      SPELLINGS.map(({ name, save, comment }) => [`shop/src/build/${name}.java`, save(`// ${comment}\n`)]),
    ),
    'shop/pom.xml': '<project/>',
    'shop/Empty.java': '',
    'shop/target/Generated.java': '',
    'other/Other.java': '',
  });
  symlinkSync('pom.xml', project.path('shop/link.xml'));
  const then = textsOf(openWorkspace(project.initGit().path('shop')));
  project.write({ 'shop/pom.xml': 'later', 'shop/New.java': '' }).commit('Later').write({ 'shop/Empty.java': 'dirty' });
  const state = () => [project.snapshot(), readFileSync(project.path('.git/index'))];
  const before = state();

  const revision = openRevision(project.path('shop'), 'HEAD~1');
  expect(revision.paths).toHaveLength(SPELLINGS.length + 2);
  expect(textsOf(revision)).toEqual(then);
  expect(revision.read('pom.xml')).toBe('<project/>');
  expect(state()).toEqual(before);
});

test('a submodule is read at the commit that the revision names', () => {
  const project = gitProject();
  project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', gitProject({ 'A.java': 'old' }).root, 'library');
  project.commit('Add the library').write({ 'library/A.java': 'new' });
  expect(openRevision(project.root, 'HEAD').read('library/A.java')).toBe('old');
});

test('says what is wrong with the folder or the revision', () => {
  const project = gitProject({ 'A.java': '' }).write({ 'new/B.java': '' });
  expect(() => openRevision(tempProject().root, 'HEAD')).toThrow('not in a git repository');
  expect(() => openRevision(project.path('new'), 'main')).toThrow('has no files in');
  for (const revision of ['nope', '--all', '', 'HEAD~9', 'HEAD:A.java', 'HEAD..main']) {
    expect(() => openRevision(project.root, revision)).toThrow('Unknown git revision');
  }
});
