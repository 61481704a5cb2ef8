// Migrates a git repository one module at a time, with one commit for each phase of each module.
//
//   node examples/phased-migration.mjs <repository> <module>...
//
// Set CHECK to a command, such as "mvn -q compile", to have it run after each phase.
import { fileURLToPath } from 'node:url';
import { apply, plan, scan } from 'beanshift';

const [repository, ...modules] = process.argv.slice(2);
if (modules.length === 0) {
  console.error('Usage: node phased-migration.mjs <repository> <module>...');
  process.exit(2);
}

// A UserError, such as a dirty tree, is complete without its stack.
process.on('uncaughtException', (error) => {
  console.error(error.name === 'UserError' ? error.message : error);
  process.exit(2);
});

async function injectedFields() {
  const { languages } = await scan(repository);
  return languages.reduce((sum, { byStyle }) => sum + byStyle.field, 0);
}

const fieldsBefore = await injectedFields();

for (const module of modules) {
  const options = {
    include: [module],
    // Our own transform works on the constructors that the phase before it writes.
    transforms: [fileURLToPath(new URL('readonly-dependencies.ts', import.meta.url))],
    phases: [{ name: 'explicit-bean-names', onlyReferenced: true }, 'field-to-constructor', 'readonly-dependencies'],
  };

  // A module with a cycle needs a person's decision first.
  const preview = await plan(repository, options);
  const { cycle } = preview.phases.flatMap(({ skipped }) => skipped).find(({ code }) => code === 'cycle') ?? {};
  if (cycle) {
    console.log(`${module}: left alone because of ${cycle.join(' -> ')}`);
    continue;
  }

  const { summary, failed } = await apply(repository, { ...options, commit: true, run: process.env.CHECK });
  if (failed) {
    console.error(`${module}: ${failed.message}`);
    process.exit(1);
  }
  console.log(`${module}: ${summary.changed} changed, ${summary.skipped} skipped`);
}

console.log(`Injected fields: ${fieldsBefore} before, ${await injectedFields()} now`);
