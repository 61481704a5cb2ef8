import { spawnSync } from 'node:child_process';
import { BEANSHIFT, ENVIRONMENT, tempProject } from '../support/cli';
import { SHOP } from '../support/shop';

const underLimit = (args: string[], env: object = {}) =>
  spawnSync('sh', ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, ...args], {
    env: { ...ENVIRONMENT, ...env },
    encoding: 'utf8',
  });

// Other systems do not enforce the limit, and a newer Node reserves less when it meets one.
const isLimited =
  process.platform === 'linux' &&
  /could not allocate/.test(underLimit(['-e', 'new WebAssembly.Memory({ initial: 1 })']).stderr);

(isLimited ? test : test.skip)('too little address space is named, with a way out that works', () => {
  const { root } = tempProject(SHOP);
  const plan = (env: object) => underLimit([BEANSHIFT, 'plan', root], env);
  const { status, stderr } = plan({});
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*too little address space.*ulimit -v.*\n$/)]);
  const NODE_OPTIONS = /NODE_OPTIONS=([\w-]+)/.exec(stderr)![1];
  expect(plan({ NODE_OPTIONS }).status).toBe(0);
});
