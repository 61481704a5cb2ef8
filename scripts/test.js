// Builds, and starts jest with the settings that make this suite cheaper, which a running process cannot change.
const { spawnSync } = require('node:child_process');
const { build } = require('./build');

const GARBAGE_COLLECTOR = ['--min-semi-space-size=64', '--max-semi-space-size=64', '--single-threaded-gc'];
// The tests start git thousands of times, and each start copies jest's page tables. Huge pages keep those small.
const HUGE_PAGES = { GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1' };

const args = [...GARBAGE_COLLECTOR, require.resolve('jest/bin/jest'), ...process.argv.slice(2)];
build();
const env = { ...HUGE_PAGES, ...process.env, DIST_IS_FRESH: '1' };
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env });
process.exitCode = status ?? 1;
