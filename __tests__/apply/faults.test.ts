import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, renameSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { interruptedApply } from '../../src/apply/interrupted';
import { undo } from '../../src/apply/undo';
import { ENVIRONMENT, gitProject, tempProject, type TempProject } from '../support/cli';
import { addHook, AFTER, apply, BEFORE, CHANGED, FAILS_AT_LAST_PHASE, HALFWAY, planned, subjects } from './support';

const DRIVER = join(__dirname, 'driver.js');
const NOBODY = 65534;

function drive(command: string, project: TempProject, options = {}) {
  const args = [DRIVER, command, project.root, JSON.stringify(options)];
  return spawnSync(process.execPath, args, { encoding: 'utf8', env: ENVIRONMENT });
}

/** In the script, `drive` runs the driver and $ROOT is the project. */
function shell(project: TempProject, script: string, launcher: string[] = []) {
  const [program, ...args] = [...launcher, 'sh', '-c', `drive() { "$NODE" "$DRIVER" "$@"; }\n${script}`];
  const env = { ...ENVIRONMENT, NODE: process.execPath, DRIVER, ROOT: project.root };
  return spawnSync(program!, args, { encoding: 'utf8', env });
}

/** Starts an apply whose check waits in the last phase, until notes.txt is removed. */
async function startWaitingApply(project: TempProject, options = {}) {
  const run = `${FAILS_AT_LAST_PHASE} || { echo waiting; while [ -e notes.txt ]; do sleep 0.1; done; }`;
  const child = spawn(process.execPath, [DRIVER, 'apply', project.root, JSON.stringify({ run, ...options })], {
    env: ENVIRONMENT,
  });
  await once(child.stderr, 'data');
  return child;
}

function expectWholeFiles(project: TempProject) {
  for (const file of CHANGED as (keyof typeof BEFORE)[]) {
    expect([BEFORE[file], HALFWAY[file], AFTER[file]]).toContain(project.read(file));
  }
}

/** Runs the command again and again, signalled one disk call later each time, until it ends unsignalled. */
async function atEveryCall(
  command: string,
  options: object,
  prepare: () => Promise<TempProject>,
  inspect: (project: TempProject, status: number | null) => Promise<void>,
) {
  for (let atCall = 1; ; atCall++) {
    const project = await prepare();
    const { stdout, status } = drive(command, project, { ...options, atCall });
    if (!stdout.startsWith('signalled')) return expect([status, atCall > 10]).toEqual([0, true]);
    expectWholeFiles(project);
    await inspect(project, status);
  }
}

/** Inspects the folder as it was before each disk call of one run. */
async function asKilledAtEveryCall(
  command: string,
  options: object,
  project: TempProject,
  inspect: (project: TempProject) => Promise<void>,
) {
  const copies = tempProject();
  expect(drive(command, project, { ...options, copies: copies.root }).status).toBe(0);
  const calls = readdirSync(copies.root);
  expect(calls.length).toBeGreaterThanOrEqual(10);
  for (const call of calls) {
    const left = tempProject();
    renameSync(copies.path(call), left.root);
    expectWholeFiles(left);
    await inspect(left);
  }
}

/** Whatever state a kill left, a half-done one is announced, and undo leads back to the start. */
async function expectRecovery(project: TempProject) {
  if (interruptedApply(project.root)) await expect(apply(project)).rejects.toThrow('Run `beanshift undo`');
  else expect([BEFORE, AFTER]).toContainEqual(project.snapshot());
  await undo(project.root).catch((error) => expect(error.message).toContain('no apply to undo'));
  expect([project.snapshot(), interruptedApply(project.root)]).toEqual([BEFORE, undefined]);
}

describe('kill -9', () => {
  const signal = 'SIGKILL';

  test('at any moment of an apply', async () => {
    await asKilledAtEveryCall('apply', {}, tempProject(BEFORE), async (project) => {
      await expectRecovery(project);
      expect((await apply(project)).files).toEqual(CHANGED);
    });
  });

  test('at any moment of an apply that commits', async () => {
    await asKilledAtEveryCall('apply', { commit: true }, gitProject(BEFORE), async (project) => {
      await expectRecovery(project);
      expect([subjects(project), project.git('status', '--porcelain')]).toEqual([['Start'], '']);
    });
  });

  test('at any moment of an undo', async () => {
    const project = tempProject(BEFORE);
    await apply(project);
    await asKilledAtEveryCall('undo', {}, project, expectRecovery);
  });

  test('at any moment of trials', async () => {
    await asKilledAtEveryCall('try', {}, tempProject(BEFORE), expectRecovery);
  });

  test('just after a formatter has written', async () => {
    const project = tempProject(BEFORE);
    expect(drive('apply', project, { formatter: 'sed -i "s/ /  /" {files}; kill -9 $PPID' }).signal).toBe(signal);
    const { warnings } = await undo(project.root);
    expect([project.snapshot(), warnings]).toEqual([BEFORE, [expect.stringContaining('were copied to')]]);
  });

  test('while the check runs', async () => {
    const project = tempProject(BEFORE);
    const child = await startWaitingApply(project);
    child.kill(signal);
    await once(child, 'exit');
    expect(interruptedApply(project.root)).toContain('was interrupted');
    await expectRecovery(project);
  });
});

describe('Ctrl-C', () => {
  test('at any moment leaves everything or nothing', async () => {
    await atEveryCall(
      'apply',
      { signal: 'SIGINT' },
      async () => tempProject(BEFORE),
      async (project, status) => {
        expect([status, project.snapshot()]).toEqual(status === 0 ? [0, AFTER] : [2, BEFORE]);
        expect(existsSync(project.path('.beanshift'))).toBe(status === 0);
      },
    );
  });

  test.each(['SIGINT', 'SIGTERM'] as const)('as %s ends the check and takes back files and commits', async (signal) => {
    const project = gitProject(BEFORE);
    const child = await startWaitingApply(project, { commit: true });
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([2, null]);
    expect([project.snapshot(), subjects(project), project.git('status', '--porcelain')]).toEqual([
      BEFORE,
      ['Start'],
      '',
    ]);
  });

  test('just after git has committed takes that commit back too', async () => {
    const project = addHook(gitProject(BEFORE), 'post-commit', `${FAILS_AT_LAST_PHASE} || { echo waiting; sleep 5; }`);
    const child = await startWaitingApply(project, { commit: true, run: undefined });
    child.kill('SIGINT');
    await once(child, 'exit');
    expect([project.snapshot(), subjects(project), project.git('status', '--porcelain')]).toEqual([
      BEFORE,
      ['Start'],
      '',
    ]);
  });
});

describe('a second run in the same folder', () => {
  test('is stopped while the first one runs', async () => {
    const project = tempProject(BEFORE);
    const child = await startWaitingApply(project);
    const busy = `is running in this folder (process ${child.pid})`;
    await expect(apply(project)).rejects.toThrow(busy);
    await expect(undo(project.root)).rejects.toThrow(busy);
    child.kill('SIGINT');
    await once(child, 'exit');
  });

  test('of many that start at once, one writes', async () => {
    const project = tempProject(BEFORE);
    const writers = Array.from({ length: 6 }, () => planned(project.root));
    const results = await Promise.allSettled(writers.map((write) => write()));
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    expect(project.snapshot()).toEqual(AFTER);
    await undo(project.root);
    expect(project.snapshot()).toEqual(BEFORE);
  });

  test('on another machine cannot be seen to end, so the message names its lock', async () => {
    const lock = `.beanshift/lock.1.1.a.not-${hostname()}`;
    await expect(apply(tempProject({ ...BEFORE, [lock]: '' }))).rejects.toThrow(`If it is not, delete ${lock}`);
  });
});

describe('a failing disk', () => {
  test('a limit on file size', () => {
    const project = tempProject({ ...BEFORE, 'Big.java': '@Autowired\n'.repeat(10_000) });
    const before = project.snapshot();
    const { status, stderr } = shell(project, 'ulimit -f 16; drive apply "$ROOT"');
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('larger than the system allows. Nothing was changed.'),
    ]);
    expect([project.snapshot(), existsSync(project.path('.beanshift'))]).toEqual([before, false]);
  });

  const OWN_MOUNTS = ['unshare', '--mount', '--map-root-user'];
  const canMount = shell(tempProject(), 'mount -t tmpfs none "$ROOT"', OWN_MOUNTS).status === 0;

  (canMount ? test : test.skip).each([
    ['{}', 'Nothing was changed'],
    ['{"run":"true"}', 'Every file was restored'],
  ])('a disk that fills up at any point, with options %s', (options, outcome) => {
    const files = { ...BEFORE, 'c/C.java': '@Autowired\n'.repeat(1500) };
    const sources = Object.entries(files).map(([file, text]) => [`start/${file}`, text]);
    const project = tempProject({ ...Object.fromEntries(sources), 'disk/.keep': '' });
    const { stdout, stderr } = shell(
      project,
      `cd "$ROOT"
      for size in $(seq 1 100); do
        mount -t tmpfs -o nr_blocks=$size none disk || exit
        if cp -r start/. disk 2>/dev/null; then
          drive apply disk '${options}' >/dev/null && echo applied && exit
          diff -r start disk && echo restored
        fi
        umount disk
      done`,
      OWN_MOUNTS,
    );
    expect(stdout).toMatch(/^(restored\n){3,}applied\n$/);
    expect(stderr).toMatch(/^(Cannot write .*: the disk is full\. .*\n)+$/);
    expect(stderr).toContain(`C.java: the disk is full. ${outcome}.`);
  });
});

describe('as an ordinary user', () => {
  function openProject() {
    const project = tempProject(BEFORE);
    for (const path of ['.', ...readdirSync(project.root, { recursive: true, encoding: 'utf8' })]) {
      chmodSync(project.path(path), 0o777);
    }
    return project;
  }

  test('a folder that cannot be written stops the apply', () => {
    const project = openProject();
    chmodSync(project.path('c'), 0o555);
    const { stderr } = drive('apply', project, { user: NOBODY });
    chmodSync(project.path('c'), 0o777);
    expect(stderr).toBe('Cannot write c/C.java: permission denied. Nothing was changed.\n');
    expect(project.snapshot()).toEqual(BEFORE);
  });

  test('a file or folder that cannot be read is reported, and the run goes on', () => {
    const project = openProject();
    for (const path of ['A.java', 'c']) chmodSync(project.path(path), 0);
    const { stdout } = drive('apply', project, { user: NOBODY });
    chmodSync(project.path('c'), 0o777);
    expect(JSON.parse(stdout)).toMatchObject({
      files: ['b [1]/B.java'],
      problems: [
        { file: 'c', message: 'The folder cannot be read: permission denied.' },
        { file: 'A.java', message: 'It cannot be read: permission denied.' },
      ],
    });
  });
});
