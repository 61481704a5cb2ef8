import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { apply } from '../../src';
import { createStyle } from '../../src/report/style';
import { proofText } from '../../src/report/text/proof';
import { BEANSHIFT, ENVIRONMENT, gitProject } from '../support/cli';
import { isRunning, until } from './processes';

const NAMES = ['Basket', 'Billing', 'Orders', 'Reports', 'Returns'];
const fileOf = (name: string) => `src/${name.toLowerCase()}.ts`;
const NEST = `import { Inject, Injectable } from '@nestjs/common';\n`;
const serviceOf = (name: string) =>
  `${NEST}import { Clock } from './clock';\n\n@Injectable()\nexport class ${name} {\n  @Inject(Clock) private clock: Clock;\n}\n`;

const shop = () =>
  gitProject({
    'package.json': '{ "dependencies": { "@nestjs/common": "^11.0.0" } }',
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
    'src/clock.ts': `import { Injectable } from '@nestjs/common';\n\n@Injectable()\nexport class Clock {}\n`,
    ...Object.fromEntries(NAMES.map((name) => [fileOf(name), serviceOf(name)])),
  });

const ifChanged = (name: string, then: string) => `if grep -q constructor ${fileOf(name)}; then ${then}; fi`;

test('the change that fails is withdrawn, the others are committed, and undo takes them back', async () => {
  const project = shop();
  const start = project.snapshot();
  const prove = ifChanged('Orders', `echo "src/orders.ts(6,3): error TS2554: Expected 1 arguments."; exit 2`);
  const result = await apply(project.root, { prove, commit: true });

  expect(result.phases.flatMap(({ skipped }) => skipped)).toMatchObject([
    {
      class: 'Orders',
      member: 'clock',
      code: 'disproved',
      message: 'It does not compile: orders.ts(6,3): error TS2554: Expected 1 arguments.',
    },
  ]);
  expect(result.proof).toMatchObject({ runs: 4, contexts: 0, changed: 4, seen: 0, disproved: 1 });
  expect(project.git('diff', '--name-only', 'HEAD~').split('\n')).toEqual(
    NAMES.filter((name) => name !== 'Orders').map(fileOf),
  );
  const text = proofText(result, createStyle(false));
  expect(text).toContain('No Spring context started, so only the exit status was compared.');
  expect(text).toMatch(/\/\/ beanshift-ignore.*\n {2}src\/orders.ts:6 {2}Orders.clock/);

  expect(project.run('undo').status).toBe(0);
  expect(project.snapshot()).toEqual(start);
});

test('the command line shows each run and exits 0, although the command leaves files and names nothing', () => {
  const project = shop();
  const { status, stdout, stderr } = project.run(
    'apply',
    '--prove',
    `date > log.txt; ${ifChanged('Returns', 'exit 1')}`,
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/^Run 1, before any change: .*\nRun 1 \(\d+ s\) passed.*\nRun 2, with 5 changes/);
  expect(stdout).toContain('1 change was disproved and withdrawn. The command passes with the rest.');
  expect(project.read(fileOf('Returns'))).toBe(serviceOf('Returns'));
  expect(project.read(fileOf('Reports'))).toContain('constructor');
});

test('what is tried has been through the formatter, so a command that checks the format passes', async () => {
  const project = shop();
  const start = project.snapshot();
  const formatter = `sed -i 's/constructor(/constructor (/; s/Clock {}/Clock { }/' src/clock.ts`;
  const prove = `! grep -r 'constructor(' src && ${ifChanged('Orders', 'echo Orders failed; exit 1')}`;
  const { proof } = await apply(project.root, { prove, formatter, commit: true });

  expect(proof).toMatchObject({ changed: 4, disproved: 1 });
  expect(project.read(fileOf('Basket'))).toContain('constructor (');
  expect(project.git('status', '--short', '--ignored')).toBe('!! .beanshift/');
  expect(project.run('undo').status).toBe(0);
  expect(project.snapshot()).toEqual(start);

  await expect(apply(project.root, { prove, formatter: 'false' })).rejects.toThrow(
    /formatter `false` failed.*restored/,
  );
  expect(project.snapshot()).toEqual(start);
});

test('a change with which the command hangs is withdrawn', async () => {
  const project = shop();
  const result = await apply(project.root, {
    prove: ifChanged('Basket', 'echo Waiting for Basket; sleep 60'),
    timeout: 1,
    include: ['src/b*.ts'],
  });
  expect(result.phases.flatMap(({ skipped }) => skipped)).toMatchObject([
    { class: 'Basket', message: expect.stringContaining('did not end within 1 second') },
  ]);
});

test.each([
  ['fails from the start', 'echo no database; exit 4', /exit code 4 before any change[^]*no database/],
  ['passes only once', 'mkdir .git/once', /does not repeat.*without any change/],
  ['fails only once', 'echo >> .git/runs; test $(wc -l < .git/runs) -ne 2', /does not repeat.*failed once/],
])('a command that %s changes nothing', async (_, prove, message) => {
  const project = shop();
  await expect(apply(project.root, { prove })).rejects.toThrow(message);
  expect(project.git('status', '--short', '--ignored')).toBe('');
});

test('nothing runs if the tree is dirty or the plan is empty', async () => {
  const project = shop().write({ 'notes.txt': 'mine' });
  await expect(apply(project.root, { prove: 'touch ran' })).rejects.toThrow('uncommitted changes');
  expect((await apply(project.root, { prove: 'touch ran', include: ['src/clock.ts'] })).proof).toBeUndefined();
  await expect(apply(project.root, { timeout: 5 })).rejects.toThrow('--timeout needs --prove.');
  expect(existsSync(project.path('ran'))).toBe(false);
});

test.each(['SIGINT', 'SIGKILL'] as const)('%s during a run leaves no process, and loses nothing', async (signal) => {
  const project = shop();
  const start = project.snapshot();
  const prove = ifChanged('Orders', 'sleep 60 & echo $! > .git/new; mv .git/new .git/pid; wait');
  const child = spawn(process.execPath, [BEANSHIFT, 'apply', '--prove', prove], {
    cwd: project.root,
    env: ENVIRONMENT,
  });
  await until(() => existsSync(project.path('.git/pid')));
  child.kill(signal);
  const [status] = await once(child, 'exit');
  await until(() => !isRunning(Number(project.read('.git/pid'))));
  if (signal === 'SIGKILL') expect(project.run('undo').status).toBe(0);
  else expect(status).toBe(2);
  expect(project.snapshot()).toEqual(start);
});
