import { spawnSync } from 'node:child_process';
import { BEANSHIFT, ENVIRONMENT, tempProject } from '../support/cli';
import { SHOP } from '../support/shop';

// Other systems do not enforce the limit, or do not reserve the space.
const isLimited = process.platform === 'linux' && process.arch === 'x64';

(isLimited ? test : test.skip)('too little address space is named, with a way out that works', () => {
  const { root } = tempProject(SHOP);
  const plan = (env: object) =>
    spawnSync('sh', ['-c', 'ulimit -v 4000000; exec "$@"', 'sh', process.execPath, BEANSHIFT, 'plan', root], {
      env: { ...ENVIRONMENT, ...env },
      encoding: 'utf8',
    });
  const { status, stderr } = plan({});
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*too little address space.*ulimit -v.*\n$/)]);
  const NODE_OPTIONS = /NODE_OPTIONS=([\w-]+)/.exec(stderr)![1];
  expect(plan({ NODE_OPTIONS }).status).toBe(0);
});
