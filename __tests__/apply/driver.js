// One apply or undo in a process of its own, so that a test can kill it or limit it.
// Usage: driver.js apply|try|undo <folder> [options as JSON]
const fs = require('node:fs');
const { textPlan, THREE_PHASES } = require('../support/text-plan');
const { applyPlan } = require('../../dist/src/apply/apply');
const { withTrials } = require('../../dist/src/apply/trials');
const { undo } = require('../../dist/src/apply/undo');
const { openWorkspace } = require('../../dist/src/workspace/reading/disk-workspace');

const [command, root, json = '{}'] = process.argv.slice(2);
const { signal, atCall, copies, user, ...options } = JSON.parse(json);

/** Calls `act` with the number of each call that changes the disk, just before it. */
async function beforeEachCall(act) {
  let isActing = false;
  let calls = 0;
  const watch = (owner, names) => {
    for (const name of names) {
      const real = owner[name];
      owner[name] = function (...args) {
        if (!isActing) {
          isActing = true;
          act(++calls);
          isActing = false;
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

function sendSignal(call) {
  if (call !== atCall) return;
  fs.writeSync(1, 'signalled\n');
  process.kill(process.pid, signal);
}

/** A copy of the folder holds what a kill at this moment would leave, since a killed process does nothing more. */
function copyFolder(call) {
  fs.cpSync(root, `${copies}/${call}`, { recursive: true });
}

async function main() {
  if (signal || copies) await beforeEachCall(signal ? sendSignal : copyFolder);
  if (user !== undefined && process.getuid() === 0) process.setuid(user);
  if (command === 'undo') return undo(root);
  const workspace = openWorkspace(root);
  const plan = textPlan(workspace, THREE_PHASES);
  if (command === 'try') {
    return withTrials(workspace, async ({ write }) => {
      for (const { files } of plan.phases) await write(new Map(files.map(({ path, after }) => [path, after])));
    });
  }
  return { ...(await applyPlan(workspace, plan, options)), problems: workspace.problems };
}

main().then(
  (result) => console.log(JSON.stringify(result)),
  (error) => {
    console.error(error.name === 'UserError' ? error.message : error);
    process.exitCode = error.name === 'UserError' ? 2 : 70;
  },
);
