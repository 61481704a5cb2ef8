import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { BEANSHIFT, beanshift, ENVIRONMENT, gitProject } from '../support/cli';
import { service, SHOP } from '../support/shop';

const shop = gitProject(SHOP);
const users = Array.from({ length: 400 }, (_, index) => service(`orders.User${index}`, 'Stock stock'));
const large = gitProject(Object.assign({}, SHOP, ...users));
const COMMAND = `"${process.execPath}" "${BEANSHIFT}"`;

function shell(line: string, cwd: string, env = {}) {
  return spawnSync('bash', ['-o', 'pipefail', '-c', line], { cwd, env: { ...ENVIRONMENT, ...env }, encoding: 'utf8' });
}

test('piped output is plain, also in CI, unless FORCE_COLOR is set', () => {
  expect(beanshift(['plan', shop.root], { env: { CI: 'true' } }).stdout).not.toContain('\x1b');
  expect(beanshift(['plan', shop.root], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[32m+');
});

test('--color and --no-color beat the environment', () => {
  expect(beanshift(['plan', shop.root, '--color'], { env: { NO_COLOR: '1' } }).stdout).toContain('\x1b[32m+');
  expect(beanshift(['plan', shop.root, '--no-color'], { env: { FORCE_COLOR: '1' } }).stdout).not.toContain('\x1b');
});

test('a slow reader gets the whole document', () => {
  const { stdout } = shell(`${COMMAND} plan --json | (head -c 1; sleep 1; cat)`, large.root);
  expect(stdout.length).toBeGreaterThan(4 * 65_536);
  expect(JSON.parse(stdout).summary.files).toBe(406);
});

test('"| head" ends quietly, and keeps the exit code', () => {
  expect(shell(`${COMMAND} plan | head -1`, large.root)).toMatchObject({ status: 0, stderr: '' });
  expect(shell(`${COMMAND} check --json | head -1`, large.root)).toMatchObject({ status: 1, stderr: '' });
});

(existsSync('/dev/full') ? test : test.skip)('output that cannot be written is a failure', () => {
  const { status, stderr } = shell(`${COMMAND} plan > /dev/full`, shop.root);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: Cannot write the output: .*\n$/);
});

// util-linux's `script` supplies the terminal.
(spawnSync('script', ['--version']).status === 0 ? describe : describe.skip)('on a terminal', () => {
  const onTerminal = (env = {}) => shell(`script -qec '${COMMAND} plan' /dev/null`, shop.root, env).stdout;

  test('progress shows and is erased, and the diff has colours', () => {
    const screen = onTerminal();
    expect(screen).toContain('Planning field-to-constructor (2/3)...');
    expect(screen).toContain('\r\x1b[K\x1b[1m== explicit-bean-names');
    expect(screen).toContain('\x1b[32m+');
  });

  test('NO_COLOR makes it as plain as a pipe', () => {
    expect(onTerminal({ NO_COLOR: '1' }).replaceAll('\r\n', '\n')).toBe(shop.run('plan').stdout);
  });
});
