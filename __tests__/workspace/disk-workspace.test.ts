import { execFileSync } from 'node:child_process';
import { rmSync, truncateSync, utimesSync } from 'node:fs';
import iconv from 'iconv-lite';
import { UserError } from '../../src/support/user-error';
import { MAX_FILE_BYTES } from '../../src/workspace/reading/decoding-workspace';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { REPOSITORY, tempProject } from '../support/cli';

test('a missing folder or a file is the user’s mistake', () => {
  const project = tempProject({ 'A.java': '' });
  expect(() => openWorkspace(project.path('nowhere'))).toThrow(
    new UserError(`The folder ${project.path('nowhere')} does not exist.`),
  );
  expect(() => openWorkspace(project.path('A.java'))).toThrow('is a file');
});

test('reads files of any size up to the limit', () => {
  const texts = { 'Big.java': '// 订单\n'.repeat(500_000), 'Empty.java': '', 'my app/订单.java': 'class 订单 {}' };
  const workspace = openWorkspace(tempProject(texts).root);
  expect(Object.fromEntries(workspace.paths.map((path) => [path, workspace.read(path)]))).toEqual(texts);
});

test('a file that is too large, gone or a pipe is reported once', () => {
  const project = tempProject({ 'Gone.java': '', 'Huge.java': '' });
  truncateSync(project.path('Huge.java'), MAX_FILE_BYTES + 1);
  execFileSync('mkfifo', [project.path('Pipe.java')]);
  const workspace = openWorkspace(project.root);
  rmSync(project.path('Gone.java'));

  for (const path of [...workspace.paths, ...workspace.paths]) expect(workspace.read(path)).toBeUndefined();
  expect(workspace.problems).toEqual([
    { file: 'Gone.java', message: 'It cannot be read: it does not exist.' },
    { file: 'Huge.java', message: 'It has 21 MB, and the limit is 20 MB.' },
    { file: 'Pipe.java', message: 'It is not a regular file.' },
  ]);
});

test('a character that the file cannot spell, or might spell wrongly, is an obstacle', () => {
  const project = tempProject({ 'Ascii.java': 'a', 'Declared.java': 'a', 'Gbk.java': iconv.encode('// 订单', 'gbk') });
  const workspace = openWorkspace(project.root);
  workspace.read('Ascii.java');
  expect(workspace.obstacleToWriting('Ascii.java', '库存')).toBeUndefined();

  workspace.read('Gbk.java');
  workspace.read('Declared.java', 'UTF-8');
  expect(workspace.obstacleToWriting('Gbk.java', '库存')).toBeUndefined();
  expect(workspace.obstacleToWriting('Gbk.java', '😀')).toBe('Its encoding, GBK, has no "😀".');
  expect(workspace.obstacleToWriting('Ascii.java', '库存')).toContain('UTF-8 or GBK');
  expect(workspace.obstacleToWriting('Declared.java', '库存')).toBeUndefined();
});

test('knows which files changed after they were read', () => {
  const project = tempProject({ 'Gone.java': '', 'Same.java': '', 'Saved.java': '' });
  const workspace = openWorkspace(project.root);
  for (const path of workspace.paths) workspace.read(path);
  rmSync(project.path('Gone.java'));
  utimesSync(project.path('Saved.java'), 1, 1);
  expect(workspace.changedSinceRead()).toEqual(['Gone.java', 'Saved.java']);
});

test('a UTF-8 project does not load the tables of other encodings', () => {
  const script = `
    const workspace = require('./dist/src/workspace/reading/disk-workspace').openWorkspace(process.argv[1]);
    workspace.bytesOf('A.java', workspace.read('A.java', 'UTF-8'));
    console.log(Object.keys(require.cache).join());`;
  const { root } = tempProject({ 'A.java': '// 订单' });
  const loaded = execFileSync(process.execPath, ['-e', script, root], { cwd: REPOSITORY, encoding: 'utf8' });
  expect(loaded).toContain('charsets');
  expect(loaded).not.toContain('iconv-lite');
});
