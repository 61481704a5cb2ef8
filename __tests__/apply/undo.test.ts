import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { undo } from '../../src/apply/undo';
import { gitProject, tempProject, type TempProject } from '../support/cli';
import { SPELLINGS } from '../support/spellings';
import { AFTER, apply, BEFORE, CHANGED, planned, subjects } from './support';

const JOURNAL = '.beanshift/journal.json';
const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

test('restores every spelling byte for byte without git, and leaves no trace', async () => {
  const project = tempProject(
    Object.fromEntries(
      SPELLINGS.map(({ name, comment, save }) => [`${name}.java`, save(`@Service class A {} // ${comment}`)]),
    ),
  );
  const before = project.snapshot();
  await apply(project);
  expect((await undo(project.root)).files).toEqual(Object.keys(before).sort());
  expect(project.snapshot()).toEqual(before);
  expect(existsSync(project.path('.beanshift'))).toBe(false);
  await expect(undo(project.root)).rejects.toThrow('no apply to undo');
});

test('touches nothing while a file is edited or deleted, and passes over one that is restored already', async () => {
  const project = tempProject(BEFORE);
  await apply(project);
  rmSync(project.write({ 'c/C.java': 'mine' }).path('A.java'));
  const edited = project.snapshot();
  await expect(undo(project.root)).rejects.toThrow('edited since the apply: A.java (deleted), c/C.java.');
  expect(project.snapshot()).toEqual(edited);

  project.write({ 'A.java': BEFORE['A.java'], 'c/C.java': AFTER['c/C.java'] });
  expect((await undo(project.root)).files).toEqual(CHANGED.slice(1));
  expect(project.snapshot()).toEqual(BEFORE);
});

describe('a damaged journal', () => {
  const withPath = (path: string) => () => {
    const files = [{ path, written: [sha256(AFTER['A.java'])], original: '' }];
    return JSON.stringify({ version: 1, checksum: sha256(JSON.stringify({ files })), files });
  };

  test.each<[string, (text: string) => string, string]>([
    ['cut short', (text) => text.slice(0, 100), 'not valid JSON'],
    ['null', () => 'null', 'no version'],
    ['without files', () => '{"version":1}', 'checksum'],
    ['with one letter changed', (text) => text.replace('"original":"Q', '"original":"R'), 'checksum'],
    ['of a later version', (text) => text.replace('"version":1', '"version":2'), 'has version 2'],
    ['with a path that leaves the project', withPath('c/../../A.java'), 'no file of the project'],
    ['with an absolute path', withPath('/A.java'), 'no file of the project'],
    ['with a path into .git', withPath('.git/config'), 'no file of the project'],
  ])('%s is refused and kept', async (_, damage, message) => {
    const project = tempProject(BEFORE);
    await apply(project);
    const damaged = damage(project.read(JOURNAL));
    await expect(undo(project.write({ [JOURNAL]: damaged }).root)).rejects.toThrow(message);
    expect([project.snapshot(), project.read(JOURNAL)]).toEqual([AFTER, damaged]);
  });
});

describe('after --commit', () => {
  test.each(['.', 'c'])('in the folder %s takes the commits off the branch', async (folder) => {
    const project = gitProject(BEFORE);
    const { commits } = await planned(project.path(folder))({ commit: true });
    expect((await undo(project.path(folder))).commits).toEqual({ removed: commits.map(({ id }) => id), kept: [] });
    expect([project.snapshot(), subjects(project), project.git('status', '--porcelain')]).toEqual([
      BEFORE,
      ['Start'],
      '',
    ]);
  });

  test.each<[string, (project: TempProject) => unknown]>([
    ['built on', (project) => project.commit('Mine')],
    ['pushed', (project) => project.git('update-ref', 'refs/remotes/origin/main', 'HEAD~')],
    ['tagged', (project) => project.git('tag', 'v1')],
  ])('restores the files but keeps commits that were %s', async (_, use) => {
    const project = gitProject(BEFORE);
    const { commits } = await apply(project, { commit: true });
    use(project);
    const history = subjects(project);
    expect((await undo(project.root)).commits).toEqual({ removed: [], kept: commits.map(({ id }) => id) });
    expect([project.snapshot(), subjects(project)]).toEqual([BEFORE, history]);
  });
});
