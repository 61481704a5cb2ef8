const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const BEANSHIFT = join(__dirname, '../dist/bin/beanshift.js');

/** Medians of whole processes. The commands take turns, so that a busy moment slows all of them alike. */
function measure(folder, { runs, jars }, planFlags) {
  const variants = [{ suffix: '', flags: ['--no-classpath'] }, ...(jars ? [{ suffix: ' + jars', flags: [] }] : [])];
  const commands = [
    { name: 'baseline', args: [join(__dirname, 'baseline.js'), folder] },
    ...variants.flatMap(({ suffix, flags }) => [
      { name: `scan${suffix}`, args: [BEANSHIFT, 'scan', folder, ...flags] },
      { name: `plan${suffix}`, args: [BEANSHIFT, 'plan', folder, ...flags, ...planFlags] },
    ]),
  ];
  // Not counted: it fills the file cache.
  runOnce(commands[0]);
  const rounds = Array.from({ length: runs }, () => commands.map(runOnce));
  return commands.map(({ name }, index) => ({
    name,
    seconds: median(rounds.map((round) => round[index].seconds)),
    megabytes: median(rounds.map((round) => round[index].megabytes)),
  }));
}

function runOnce({ name, args }) {
  const start = performance.now();
  const result = spawnSync(process.execPath, ['--require', join(__dirname, 'report-memory.js'), ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== 0) {
    throw new Error(`${name} failed (${result.error ?? result.signal ?? `exit ${result.status}`}):\n${result.stderr}`);
  }
  return { seconds, megabytes: (Number(result.output[3]) * 1024) / 1e6 };
}

function median(values) {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

module.exports = { measure };
