import {
  chmodSync,
  chownSync,
  existsSync,
  linkSync,
  readdirSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { writePatches } from '../../src/apply/patches';
import { interruptedApply } from '../../src/apply/interrupted';
import { undo } from '../../src/apply/undo';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { gitProject, tempProject } from '../support/cli';
import { textPlan, THREE_PHASES } from '../support/text-plan';
import { addHook, AFTER, apply, BEFORE, CHANGED, FAILS_AT_LAST_PHASE, HALFWAY, planned, subjects } from './support';

let stderr: jest.SpyInstance;
beforeEach(() => (stderr = jest.spyOn(process.stderr, 'write').mockReturnValue(true)));
afterEach(() => stderr.mockRestore());
const shownOutput = () => stderr.mock.calls.map(([chunk]) => chunk).join('');

describe('apply', () => {
  test('writes every phase, and its journal hides from git', async () => {
    const project = gitProject(BEFORE);
    expect(await apply(project)).toEqual({ files: CHANGED, commits: [] });
    expect(project.snapshot()).toEqual(AFTER);
    expect(project.git('status', '--porcelain')).not.toContain('beanshift');
    expect(interruptedApply(project.root)).toBeUndefined();
  });

  test('a second run changes nothing, though the tree is dirty, and keeps the journal', async () => {
    const project = gitProject(BEFORE);
    await apply(project);
    expect(await apply(project)).toEqual({ files: [], commits: [] });
    await undo(project.root);
    expect(project.snapshot()).toEqual(BEFORE);
  });

  test('keeps modes and owners, and leaves another name of the file alone', async () => {
    const project = tempProject(BEFORE);
    linkSync(project.path('A.java'), project.path('A.backup'));
    if (process.getuid?.() === 0) chownSync(project.path('A.java'), 1234, 5678);
    [0o755, 0o600, 0o666].forEach((mode, index) => chmodSync(project.path(CHANGED[index]!), mode));
    const attributes = () =>
      CHANGED.map((file) => statSync(project.path(file))).map(({ mode, uid, gid }) => [mode, uid, gid]);
    const before = attributes();
    await apply(project);
    expect(attributes()).toEqual(before);
    expect(project.read('A.backup')).toBe(BEFORE['A.java']);
    await undo(project.root);
    expect(attributes()).toEqual(before);
  });

  test('one read-only file stops it before any write', async () => {
    const project = tempProject(BEFORE);
    chmodSync(project.path('c/C.java'), 0o444);
    await expect(apply(project)).rejects.toThrow('Cannot write c/C.java: it is read-only. Nothing was changed.');
    expect(project.snapshot()).toEqual(BEFORE);
    expect(existsSync(project.path('.beanshift'))).toBe(false);
  });

  test('stops when a file that it only read has changed', async () => {
    const project = tempProject({ ...BEFORE, 'D.java': 'class D {}' });
    utimesSync(project.path('D.java'), 1, 1);
    const write = planned(project.root);
    project.write({ 'D.java': 'class D extends C {}' });
    await expect(write()).rejects.toThrow('D.java changed after beanshift read it');
    expect(project.snapshot()).toMatchObject(BEFORE);
  });

  test('an edit that shows only in the bytes is kept, and the files written before it are restored', async () => {
    const project = tempProject(BEFORE);
    utimesSync(project.path('c/C.java'), 1, 1);
    const write = planned(project.root);
    utimesSync(project.write({ 'c/C.java': 'mine' }).path('c/C.java'), 1, 1);
    await expect(write()).rejects.toThrow('c/C.java changed after beanshift read it. Every file was restored.');
    expect(project.snapshot()).toEqual({ ...BEFORE, 'c/C.java': 'mine' });
    expect(existsSync(project.path('.beanshift'))).toBe(false);
  });

  test('does not write through a link that appeared after reading', async () => {
    const [project, outside] = [tempProject(BEFORE), tempProject()];
    const write = planned(project.root);
    renameSync(project.path('c'), outside.path('c'));
    symlinkSync(outside.path('c'), project.path('c'));
    await expect(write()).rejects.toThrow('c/C.java: it is reached through a symbolic link');
    expect(outside.snapshot()).toEqual({ 'c/C.java': BEFORE['c/C.java'] });
  });

  test('does not keep its journal behind a link', async () => {
    const [project, outside] = [tempProject(BEFORE), tempProject()];
    symlinkSync(outside.root, project.path('.beanshift'));
    await expect(apply(project)).rejects.toThrow('must be a plain folder');
    expect(readdirSync(outside.root)).toEqual([]);
  });
});

describe('a dirty tree', () => {
  test.each(['notes.txt', 'new/untracked.txt'])('is refused for %s, unless allowed', async (file) => {
    const project = gitProject(BEFORE).write({ [file]: 'mine' });
    await expect(apply(project)).rejects.toThrow(
      `uncommitted changes: ${file}. Commit or stash them, or pass --allow-dirty.`,
    );
    expect(project.snapshot()).toEqual({ ...BEFORE, [file]: 'mine' });
    await apply(project, { allowDirty: true });
    expect(project.snapshot()).toEqual({ ...AFTER, [file]: 'mine' });
  });

  test('is not made so by reports, or by changes outside the folder', async () => {
    const project = gitProject(BEFORE).write({ 'notes.txt': 'mine', 'c/plan.html': '', 'beanshift.config.json': '' });
    const workspace = openWorkspace(project.path('c'));
    writePatches(workspace, textPlan(workspace, THREE_PHASES), project.path('c/patches'));
    expect((await planned(project.path('c'))()).files).toEqual(['C.java']);
  });
});

describe('--run', () => {
  test('runs in the folder after each phase that changed something, with its output on stderr', async () => {
    const project = tempProject(BEFORE);
    expect((await apply(project, { run: 'cat b*/B.java' })).failed).toBeUndefined();
    expect(shownOutput()).toBe(HALFWAY['b [1]/B.java'] + AFTER['b [1]/B.java']);
  });

  test('a failure takes that phase back and stops, and undo takes back the rest', async () => {
    const project = tempProject(BEFORE);
    expect(await apply(project, { run: FAILS_AT_LAST_PHASE })).toEqual({
      files: ['A.java', 'b [1]/B.java'],
      commits: [],
      failed: { phase: 'field-to-constructor', index: 2, message: expect.stringContaining('exit code 1') },
    });
    expect(project.snapshot()).toEqual(HALFWAY);
    await undo(project.root);
    expect(project.snapshot()).toEqual(BEFORE);
  });

  test('a failure in the first phase keeps the journal of the apply before', async () => {
    const project = tempProject(BEFORE);
    await planned(project.root, THREE_PHASES.slice(0, 1))();
    expect((await apply(project, { run: 'no-such-command' })).failed?.message).toContain('exit code 127');
    expect(project.snapshot()).toEqual(HALFWAY);
    await undo(project.root);
    expect(project.snapshot()).toEqual(BEFORE);
  });

  test('what was saved during a failing check is copied aside before the file is restored', async () => {
    const project = tempProject(BEFORE);
    const { failed } = await apply(project, { run: 'echo mine > A.java; false' });
    expect(project.snapshot()).toEqual(BEFORE);
    expect(project.read(`${/copied to (.*)\.$/.exec(failed!.message)![1]}/A.java`)).toBe('mine\n');
  });

  test('does not wait for a daemon that the check leaves running', async () => {
    const project = tempProject(BEFORE);
    await apply(project, { run: '(while [ -e notes.txt ]; do sleep 0.1; done) &' });
    expect(project.snapshot()).toEqual(AFTER);
  });
});

describe('--commit', () => {
  const FIRST = 'Give beans explicit names (explicit-bean-names)';
  const LAST = 'Inject dependencies through constructors (field-to-constructor)';

  test('makes one commit for each phase that changed something', async () => {
    const project = gitProject(BEFORE);
    expect((await apply(project, { commit: true })).commits).toEqual([
      { phase: 'explicit-bean-names', id: project.git('rev-parse', 'HEAD~') },
      { phase: 'field-to-constructor', id: project.git('rev-parse', 'HEAD') },
    ]);
    expect(subjects(project)).toEqual(['Start', FIRST, LAST]);
    expect(project.git('show', 'HEAD~:b [1]/B.java')).toBe(HALFWAY['b [1]/B.java'].trim());
    expect(project.git('log', '-1', '--format=%b')).toContain('Files changed: 2');
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('leaves the user’s staged and unstaged work out, and as it was', async () => {
    const project = gitProject(BEFORE).write({ 'staged.txt': 'mine', 'notes.txt': 'mine' });
    project.git('add', 'staged.txt');
    const status = project.git('status', '--porcelain');
    await apply(project, { commit: true, allowDirty: true });
    expect(project.git('diff', '--name-only', 'HEAD~2', 'HEAD').split('\n')).toEqual(CHANGED);
    expect(project.git('status', '--porcelain')).toBe(status);
    await undo(project.root);
    expect(project.git('status', '--porcelain')).toBe(status);
  });

  test('refuses when a file to change holds uncommitted work', async () => {
    const project = gitProject(BEFORE).write({ 'c/C.java': `${BEFORE['c/C.java']} // mine` });
    const write = planned(project.path('c'));
    await expect(write({ commit: true, allowDirty: true })).rejects.toThrow('your own uncommitted work in C.java');
    project.git('update-index', '--assume-unchanged', 'c/C.java');
    await expect(write({ commit: true })).rejects.toThrow('cannot commit');
    expect(subjects(project)).toEqual(['Start']);
  });

  test('does not commit what was saved while the check ran', async () => {
    const project = gitProject(BEFORE);
    const run = `${FAILS_AT_LAST_PHASE} || echo mine >> c/C.java`;
    await expect(apply(project, { commit: true, run })).rejects.toThrow(/C\.java changed .* copied to/);
    expect(subjects(project)).toEqual(['Start']);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('a hook that refuses takes that phase back, and the earlier commit stays', async () => {
    const project = addHook(gitProject(BEFORE), 'pre-commit', `${FAILS_AT_LAST_PHASE} || { echo Not today; exit 1; }`);
    const { failed } = await apply(project, { commit: true });
    expect(failed).toMatchObject({ phase: 'field-to-constructor', message: expect.stringContaining('git commit') });
    expect(shownOutput()).toContain('Not today');
    expect(subjects(project)).toEqual(['Start', FIRST]);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  test('needs a repository and an author', async () => {
    await expect(apply(tempProject(BEFORE), { commit: true })).rejects.toThrow('not in a git repository');
    const project = gitProject(BEFORE);
    project.git('config', 'user.name', '');
    await expect(apply(project, { commit: true })).rejects.toThrow('user.name');
    expect(project.snapshot()).toEqual(BEFORE);
  });
});
