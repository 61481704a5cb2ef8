// Starting the command costs ten times as much as most tests' runs of it. So one process runs the built command again
// and again. Tests wait for it synchronously, over two named pipes with one line of JSON for each message.
const { execFileSync, spawn } = require('node:child_process');
const { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

function send(descriptor, message) {
  writeFileSync(descriptor, `${JSON.stringify(message)}\n`);
}

/** Undefined once the other side has ended. */
function receive(descriptor) {
  const chunks = [];
  while (chunks.at(-1)?.at(-1) !== 0x0a) {
    const chunk = Buffer.allocUnsafe(65_536);
    const size = readSync(descriptor, chunk);
    if (size === 0) return undefined;
    chunks.push(chunk.subarray(0, size));
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

function startServer() {
  const folder = mkdtempSync(join(tmpdir(), 'beanshift-pipes-'));
  execFileSync('mkfifo', ['requests', 'replies'], { cwd: folder });
  const line = 'exec "$0" "$1" 3<requests 4>replies';
  spawn('sh', ['-c', line, process.execPath, __filename], { cwd: folder, stdio: 'ignore' }).unref();
  const pipes = { requests: openSync(join(folder, 'requests'), 'w'), replies: openSync(join(folder, 'replies'), 'r') };
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return pipes;
}

let server;

/** As `spawnSync` of the script would. */
module.exports.runWarm = (script, args, cwd, env) => {
  server ??= startServer();
  send(server.requests, { script, args, cwd, env });
  const reply = receive(server.replies);
  if (reply) return reply;
  Object.values(server).forEach((descriptor) => closeSync(descriptor));
  server = undefined;
  throw new Error(`beanshift ${args.join(' ')} ended its process. COLD=1 runs each command in a process of its own.`);
};

function serve() {
  const [requests, replies] = [3, 4];
  const request = receive(requests);
  if (!request) return;
  const { script, args, cwd, env } = request;
  const chunks = { stdout: [], stderr: [] };
  for (const name of ['stdout', 'stderr']) {
    process[name].removeAllListeners('error');
    process[name].write = (chunk) => chunks[name].push(Buffer.from(chunk)) > 0;
  }
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  process.chdir(cwd);
  process.argv = [process.execPath, script, ...args];
  process.exitCode = undefined;
  process.once('beforeExit', () => {
    const [stdout, stderr] = [chunks.stdout, chunks.stderr].map((own) => Buffer.concat(own).toString());
    send(replies, { status: process.exitCode ?? 0, stdout, stderr });
    setImmediate(serve);
  });
  delete require.cache[script];
  require(script);
}

if (require.main === module) {
  // The command ends its process once its output is written. This one ends when the requests do.
  process.exit = () => {};
  serve();
}
