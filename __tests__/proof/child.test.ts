import { existsSync, readFileSync } from 'node:fs';
import { type Command, runCommand } from '../../src/apply/processes/run-command';
import { tempProject } from '../support/cli';
import { isRunning, until } from './processes';

const run = (command: Command, signal = new AbortController().signal) => runCommand(command, signal);

function scene() {
  const project = tempProject();
  const hasStarted = () => existsSync(project.path('pid')) && readFileSync(project.path('pid'), 'utf8').endsWith('\n');
  return { folder: project.root, hasStarted, isAlive: () => isRunning(Number(project.read('pid'))) };
}

test('a command is ended at its time limit, even if it ignores the request', async () => {
  const { folder, isAlive } = scene();
  const program = 'trap "" TERM; sleep 60 & echo $! > pid; wait';
  expect(await run({ program, folder, timeout: 1 })).toBe('did not end within 1 second');
  expect(isAlive()).toBe(false);
});

test('a command that is done passes, and its children end with it', async () => {
  const { folder, hasStarted, isAlive } = scene();
  expect(await run({ program: 'sleep 60 & echo $! > pid; wait', folder, isDone: hasStarted })).toBeUndefined();
  expect(isAlive()).toBe(false);
});

test('what a finished command left running is ended only on request', async () => {
  const { folder, isAlive } = scene();
  const program = 'sleep 60 & echo $! > pid';
  await run({ program, folder, endsLeftovers: true });
  expect(isAlive()).toBe(false);
  await run({ program, folder });
  expect(isAlive()).toBe(true);
  process.kill(Number(readFileSync(`${folder}/pid`, 'utf8')));
});

(process.platform === 'linux' ? test : test.skip)('an abort also ends a child in a session of its own', async () => {
  const { folder, hasStarted, isAlive } = scene();
  const controller = new AbortController();
  const running = run({ program: `setsid sh -c 'echo $$ > pid; exec sleep 60' & wait`, folder }, controller.signal);
  await until(hasStarted);
  controller.abort(new Error('stop'));
  await expect(running).rejects.toThrow('stop');
  expect(isAlive()).toBe(false);
});
