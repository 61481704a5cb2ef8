import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, tempProject } from '../support/cli';
import { INVERSIFY, pathOf, SHOP } from '../support/shop';
import { published, succeed } from './support';

const repository = published();

test('npm install --global from a git URL gives the command, with all that it reads and nothing of the tests', () => {
  const prefix = tempProject();
  succeed(prefix.root, ['npm', 'install', '--global', '--prefix', prefix.root, `git+file://${repository.root}`]);
  const shop = tempProject({ ...SHOP, ...INVERSIFY });
  const { stdout } = succeed(shop.root, [prefix.path('bin/beanshift'), 'plan', '--json']);
  expect(JSON.parse(stdout)).toEqual(shop.json('plan'));

  const installed = prefix.path('lib/node_modules/beanshift');
  const recorderIn = (root: string) => readdirSync(join(root, 'recorder'), { recursive: true }).sort();
  expect(recorderIn(installed)).toEqual(recorderIn(REPOSITORY));
  expect(['inversify', 'jest'].filter((name) => existsSync(join(installed, 'node_modules', name)))).toEqual([]);

  // As the docs start it: in a worker, with jscodeshift's Babel hook.
  const transform = ['-t', join(installed, 'dist/transforms/field-to-constructor.js'), '.', '--extensions=java,ts'];
  succeed(shop.root, [join(installed, 'node_modules/.bin/jscodeshift'), ...transform, '--fail-on-error', '--cpus=1']);
  expect(shop.read(pathOf('orders.Orders'))).toContain('public Orders(Stock stock) {');
  expect(shop.read('web/cart.ts')).toContain('constructor(');
});

test('in a clone, npm ci builds without a conflict, and npm test installs the containers and does not build again', () => {
  const { stdout, stderr } = succeed(repository.root, ['npm', 'ci']);
  expect(stdout + stderr).not.toContain('ERESOLVE');
  expect(existsSync(repository.path('__tests__/containers/node_modules'))).toBe(false);
  const builtAt = () => statSync(repository.path('dist/bin/beanshift.js')).mtimeMs;
  const first = builtAt();

  const tests = succeed(repository.root, ['npm', 'test', '--', 'typescript-fixtures']);
  expect(tests.stdout + tests.stderr).not.toContain('ERESOLVE');
  expect([existsSync(repository.path('__tests__/containers/node_modules/inversify')), builtAt()]).toEqual([
    true,
    first,
  ]);

  repository.write({ 'src/support/added.ts': 'export const added = true;\n' });
  succeed(repository.root, ['npm', 'run', 'build']);
  expect(existsSync(repository.path('dist/src/support/added.js'))).toBe(true);
});
