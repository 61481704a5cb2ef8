// One apply or undo in a process of its own, so that a test can kill it or limit it.
// Usage: driver.js apply|undo <folder> [options as JSON]
const fs = require('node:fs');
const { textPlan, THREE_PHASES } = require('../support/text-plan');
const { applyPlan } = require('../../dist/src/apply/apply');
const { undo } = require('../../dist/src/apply/undo');
const { openWorkspace } = require('../../dist/src/workspace/disk-workspace');

const [command, root, json = '{}'] = process.argv.slice(2);
const { signal, atCall, user, ...options } = JSON.parse(json);

/** Sends this process a real signal just before its nth call that changes the disk. */
async function signalAtCall() {
  let calls = 0;
  const watch = (owner, names) => {
    for (const name of names) {
      const real = owner[name];
      owner[name] = function (...args) {
        if (++calls === atCall) {
          fs.writeSync(1, 'signalled\n');
          process.kill(process.pid, signal);
        }
        return real.apply(this, args);
      };
    }
  };
  const handle = await fs.promises.open(process.argv[1]);
  await handle.close();
  watch(Object.getPrototypeOf(handle), ['writeFile']);
  watch(fs, ['renameSync', 'rmSync', 'rmdirSync', 'mkdirSync']);
}

async function main() {
  if (signal) await signalAtCall();
  if (user !== undefined && process.getuid() === 0) process.setuid(user);
  if (command === 'undo') return undo(root);
  const workspace = openWorkspace(root);
  const plan = textPlan(workspace, THREE_PHASES);
  return { ...(await applyPlan(workspace, plan, options)), problems: workspace.problems };
}

main().then(
  (result) => console.log(JSON.stringify(result)),
  (error) => {
    console.error(error.name === 'UserError' ? error.message : error);
    process.exitCode = error.name === 'UserError' ? 2 : 70;
  },
);
