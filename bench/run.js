const { mkdtempSync, rmSync, statSync } = require('node:fs');
const { availableParallelism, cpus, tmpdir } = require('node:os');
const { join, resolve } = require('node:path');
const yargs = require('yargs');
const { copyAsApplications, javaFiles, writeFiles } = require('./folders');
const { measure } = require('./measure');
const { generate, SHAPE_NAMES } = require('./shapes');

function readOptions() {
  return yargs(process.argv.slice(2))
    .parserConfiguration({ 'populate--': true, 'parse-positional-numbers': false })
    .scriptName('npm run bench --')
    .command('$0 [folder]', 'Times scan and plan beside a bare parse. Flags after a second -- go to plan.')
    .options({
      shape: { choices: SHAPE_NAMES, conflicts: 'folder', describe: 'Without a folder: generate only this project' },
      size: { type: 'number', conflicts: 'folder', describe: 'Beans, or levels of inheritance, to generate' },
      times: { type: 'number', default: 1, describe: 'Also measure this many copies, as separate applications' },
      jars: { type: 'boolean', default: false, describe: "Also measure with the build's jars" },
      runs: { type: 'number', default: 5, describe: 'Runs of each command' },
    })
    .check((options) => {
      const wrong = ['size', 'times', 'runs'].find(
        (key) => key in options && !(Number.isInteger(options[key]) && options[key] > 0),
      );
      return wrong ? `--${wrong} needs a positive whole number` : true;
    })
    .version(false)
    .strict()
    .parseSync();
}

/** Prints one table. `single` is the result for one copy, when this folder holds several. */
function report(title, folder, options, single) {
  const files = javaFiles(folder);
  if (files.length === 0) throw new Error(`${folder} has no Java files.`);
  const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
  console.log(`\n${title}: ${files.length} Java files, ${(bytes / 1e6).toFixed(1)} MB`);
  const results = measure(folder, options, options['--'] ?? []);
  const printRow = (cells) => console.log(cells.map((cell) => cell.padStart(12)).join(''));
  printRow(['', 'seconds', 'peak MB', 'x baseline', ...(single ? ['x one copy'] : [])]);
  for (const [index, { name, seconds, megabytes }] of results.entries()) {
    const ratios = [results[0], ...(single ? [single[index]] : [])].map((other) =>
      (seconds / other.seconds).toFixed(2),
    );
    printRow([name, seconds.toFixed(2), megabytes.toFixed(0), ...ratios]);
  }
  return results;
}

function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'beanshift-bench-'));
  try {
    work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function bench(title, folder, options) {
  const single = report(title, folder, options);
  if (options.times === 1) return;
  inTemporaryFolder((copies) => {
    copyAsApplications(folder, options.times, copies);
    report(`${title}, ${options.times} times`, copies, options, single);
  });
}

function main(options) {
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model}), medians of ${options.runs} runs`,
  );
  // npm runs scripts in the package's root, and tells in INIT_CWD where the user is.
  if (options.folder) {
    return bench(options.folder, resolve(process.env.INIT_CWD ?? '.', String(options.folder)), options);
  }
  for (const shape of options.shape ? [options.shape] : SHAPE_NAMES) {
    inTemporaryFolder((folder) => {
      writeFiles(folder, generate(shape, options.size));
      bench(`Generated ${shape}`, folder, options);
    });
  }
}

try {
  main(readOptions());
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
